v = list(range(8))
v[1:3] = "xyz"
print(v)
del v[::3]
print(v)
v[::2] = map(str, range(3))
print(v)
try:
    v[::2] = [1]
except ValueError:
    print("sizes differ")
