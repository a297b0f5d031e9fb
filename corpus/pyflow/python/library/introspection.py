print((1).__class__, True.__class__.__name__, isinstance(int, type), issubclass(bool, (str, (int,))), isinstance(map(len, []), map), isinstance(reversed(()), reversed), isinstance(len, object), type(int) is type, int.__name__, len.__name__, sorted.__name__, [].append.__name__, [].sort.__name__, str(object=1), bool(), int(), str(), tuple(), 0o17, 0B1_1, 0xFf, 00, -0)
a = [1]; t = (1,); print(a is a[:], t is t[:], t is tuple(t), a.copy() is a)
def f(): pass
f.a = 1; print(f.a, getattr(f, 'b', 2), hasattr(f, '__call__'), hasattr(1, '__len__'), hasattr([], '__iter__'), hasattr(int, '__call__'))
print(range(5).index(2))
