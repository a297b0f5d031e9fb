def f():
    for i in range(3):
        try:
            try:
                if i == 0: continue
                if i == 1: raise ValueError(i)
                return i
            except ValueError as e:
                print('e', e); continue
            finally: print('f1', i)
        finally: print('f2', i)
print(f())
def g():
    try: raise KeyError(1)
    except KeyError:
        try:
            try: raise IndexError(2)
            finally: raise
        except LookupError as e: print(repr(e))
        raise
try: g()
except KeyError as e: print(e.args, e.__cause__)
