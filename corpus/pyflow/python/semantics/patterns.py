a, (b, *c), [d] = 1, 'xyz', {5:6}; print(a,b,c,d)
*a, = range(3); print(a); [] = []; () = ''
for a, *b in [[1,2,3],[4]]: print(a,b)
i = iter(range(10))
try: a, b = i
except ValueError: print(next(i))
x = [0,0]; i = 0; i, x[i] = 1, 2; print(x)
a = b = a = [1]; a += [2]; print(b)
a, b = c = 1, 2; print(c)
print([*'ab', *[1], 2], (*range(2),), {**{1:2}, 3:4, **{1:5}})
del (a, b), [c]
x[:] = x; x[1:1] = 'ab'; x += x; x *= 2; del x[::2]; print(x)
