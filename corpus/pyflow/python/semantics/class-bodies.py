class A:
    x = 1
    y = [x for _ in range(2)] if False else x + 1
    def f(self): return __class__
    z = lambda self, k=x: k
    class B:
        q = 3
    class D(B):
        pass
    for i in range(3): pass
    del x
    try: 1//0
    except ZeroDivisionError as e: r = 1
print(A.y, A().f().__name__, A().z(), A.D.q, A.i, hasattr(A,'x'), hasattr(A,'e'), A().f.__name__)
