def f(a, b=1, *c, d, e=2, **k): print(a,b,c,d,e,k)
f(1,d=2); f(1,2,3,4,d=5,z=1,c=3,k=4); f(*[1,2],*(3,),**{'d':1},**{'q':2}); f(d=1,a=2); f(*range(3), d=0)
for g in [lambda: f(), lambda: f(1), lambda: f(1,a=1,d=1), lambda: f(1,**{1:2}), lambda: f(*1), lambda: f(**[]), lambda: f(1,d=1,**{'d':2})]:
    try: g()
    except TypeError: print('TE')
def g(goto, catch=1, *undefined): return goto, catch, undefined
print(g(goto=3), g(1,2,3), g.__name__, (lambda: 0).__name__)
def catch(): pass
print(catch.__name__)
class goto: pass
print(goto, goto.__name__)
