class A:
    def __init__(s): s.x = 1
    def f(s): return 'A'
class B(A):
    def f(s): return super().f() + super(B, s).f()
    def g(s): return super().nope
    def __eq__(s, o): return NotImplemented
    def __repr__(s): return 'B' + str(len(super().__repr__()) > 0)
    def __ne__(s, o): return super().__ne__(o)
b = B(); print(b.f(), b == b, b != b, b == 1, b, b.f == b.f, b.f != B().f, B.f(b), A.f(1), callable(b), callable(B), callable(b.f), callable(len))
for t in [lambda: b.g(), lambda: {b: 1}, lambda: object(1), lambda: A(1), lambda: setattr(object(), 'a', 1), lambda: setattr(int, 'a', 1), lambda: setattr(1, 'a', 1), lambda: getattr(b, 1), lambda: list.append(1, 2), lambda: list.sort(()), lambda: dict.update(1), lambda: list.count((1,), 1), lambda: tuple.index([1], 1), lambda: len(x=1), lambda: sum(iterable=[]), lambda: type(len)(), lambda: setattr(len, 'a', 1), lambda: setattr(sum, 'a', 1)]:
    try: t(); print('ok')
    except Exception as e: print(type(e).__name__)
del b.x
try: del b.x
except AttributeError: print('AE')
b.f.__call__(); print(B.f.__call__(b), (1).__add__(2), int.__add__(1, 2), [1].__len__(), 'a'.__mul__(2), (5).__rsub__(1), b.__class__.__name__, __name__)
