print(frozenset([1]))
