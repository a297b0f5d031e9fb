class E(Exception):
    def __init__(self, a, b=2):
        self.a = a
e = E(1, b=3); print(e.args, repr(e), str(e))
class F(Exception):
    def __init__(self, a): super().__init__(a, a)
    def __str__(self): return 'F!' + super().__str__()
print(F(1), repr(F(1)), [F(2)], '%s %r' % (F(1), F(1)), f'{F(1)} {F(1)!r}')
try: Exception(a=1)
except TypeError: print('TE')
try: raise E
except TypeError: print('TE')
try: raise ValueError from KeyError
except ValueError as e: print(repr(e.__cause__))
try: raise ValueError from 1
except TypeError: print('TE')
print(StopIteration().value, StopIteration(1,2).value)
e = Exception(1); e.args = (2,3); print(e); e.x = 1
