class K:
    def __init__(s, v): s.v = v
    def __lt__(s, o): print(s.v, o.v, end='; '); return s.v < o.v
    def __repr__(s): return 'K%d' % s.v
print(sorted([K(x) for x in [3,1,4,1,5,9,2,6]])); print(sorted([K(x) for x in [3,2,1,5]], reverse=True))
print(max(K(1), K(2)), min([K(2), K(1)]))
l = [(i*7919 % 13, None if i < 0 else i % 3) + (0,) * (i % 2) for i in range(300)]
print(sorted(l)[::17], sorted(l, key=lambda t: t[1], reverse=True)[::19])
l = [3, 'a', 1]
try: l.sort()
except TypeError: print(len(l))
print(max([], default=1), min(1,2,key=lambda x:-x), max('ab', key=None), sum([[1]], []), sum([1], start=2), sorted('ba', key=None))
print(list(enumerate(iterable='ab', start=2**70)), list(zip()), list(map(pow, [2,3], [2,2])), list(filter(None, [0,1])), dict([(1,2)], a=1), dict(self=1), dict(['ab']))
