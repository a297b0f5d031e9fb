def f():
    try: print(x)
    except UnboundLocalError: print('U')
    for i in range(2):
        if i: print(x)
        x = i
    if False: y = 1
    def g(): return y
    try: g()
    except NameError as e: print(type(e).__name__)
    def h():
        nonlocal z
        z = 4
    h(); print(z); z = 0
x = y = z = 9
f(); print(z)
def p(): print('called'); return 1
try: nope + p()
except NameError: print('NE')
try: nope(p())
except NameError: print('NE')
def w(a):
    del a
    try: a
    except UnboundLocalError: print('U')
w(1)
print([[y for y in range(x)] for x in range(3) if x], {k: v for k, v in zip('ab', 'cd')}, [f() for f in [lambda: i for i in range(2)]])
