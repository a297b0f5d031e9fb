print(sum(x for x in [1]))
