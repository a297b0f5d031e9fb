d = {1:1, 2:2, 3:3}
print(list(reversed(d)), list(reversed(d.items())), (1,1) in d.items(), 2 in d.values(), d.keys() == d.keys(), d.popitem(), d)
d |= [(5,6)]; print(d | {1:0}, {1:1, True:2, (1,(2,)):3}[(True,(2,))], {range(0):1}[range(3,3)], {None:1}[None], {len:1, int:2}[int])
it = iter(d); next(it); d[9] = 1
for _ in range(2):
    try: next(it)
    except RuntimeError: print('RE')
d = {}
for i in range(100):
    d[i] = i
    if i % 3: del d[i - 1 if i % 3 == 1 else i]
print(d)
r = range(10**20); print(r[-1], r[5:8], 10**19 in r, r.stop, bool(r), next(reversed(r)), range(1,10,3)[::-1], slice(1).start, slice(1,2) == slice(1,2))
