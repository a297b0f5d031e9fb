x = 'g'
def f():
    x = 'l'
    class A:
        print(x)
    class B:
        print(x)
        x = 2
        print(x)
    def g():
        global x
        x = 'g2'
        def h(): return x
        print(h())
        del x
        try: x
        except NameError: print('NE')
    g()
    class C:
        nonlocal x
        x = 5
    class D:
        global zz
        zz = 1
    print(x, zz)
f()
