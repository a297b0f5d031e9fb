r = range(10, 0, -3)
print(r, list(r), len(r), r[-1], 4 in r, 5 in r, list(reversed(r)), range(0) == range(3, 1), r.step)
