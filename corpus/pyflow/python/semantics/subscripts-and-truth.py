class A:
    def __getitem__(s, i): print(i); return 0
    def __setitem__(s, i, v): print(i, v)
    def __delitem__(s, i): print('del', i)
a = A(); a[1:2, ::3]; a[:] = 1; del a[1,]; a[1:] += 2; a[()]; a[*[1,2]]
class B:
    def __bool__(s): print('bool'); return False
    def __lt__(s, o): return s
    def __gt__(s, o): return 'gt'
b = B()
if b and 1 or b: pass
x = (b and 1) or 2
print(1 < b)
if b < 1 < 2: pass
while not not b: pass
assert not b
print(1 if b else 2, not b)
