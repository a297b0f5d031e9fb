xs = [1, 2,
print(xs)
print(len(xs))
