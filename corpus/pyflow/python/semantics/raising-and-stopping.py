try: raise 1
except TypeError: print('a')
try:
    try: 1//0
    except 1: pass
except TypeError: print('b')
try:
    try: 1//0
    except ((ZeroDivisionError,),): print('n')
except TypeError: print('c')
try: assert 0, ('x', 1)
except AssertionError as e: print(e.args)
try: {}[(1,2)]
except KeyError as e: print(e.args, e)
try: next(iter([]))
except StopIteration as e: print(e.args, e.value)
class I:
    def __iter__(s): return s
    def __next__(s): raise StopIteration(4)
print(list(I()), next(I(), 1), 1 in I(), ','.join(I()), dict(I()), sorted(I()), [*I()])
class M:
    def keys(s): return ['a']
    def __getitem__(s, k): return 1
print(dict(M()), {**M()}, (lambda **k: k)(**M()))
