def loud(x):
    print("at", x)
    return x * x
m = map(loud, [1, 2, 3])
print("made")
print(any(map(lambda v: v > 3, m)), list(m))
print(list(zip("abc", range(9), [0, 1])), list(enumerate("ab", 1)), list(filter(None, [0, 1, ""])), all([]))
