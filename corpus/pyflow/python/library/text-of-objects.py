l = [1]; l.append(l); d = {}; d[1] = d; d[2] = d.values(); print(l, d, l == l)
class R:
    def __repr__(s): return 'R'
l = [R()]; l.append(l); l.append((l,)); d = {R(): l}; d[0] = d; print(l, d, d.items(), slice(R()))
print(repr('\x00\x7f\xa0\xad\u200b é\u0301\U0001F600\'"'), '\N{BULLET}', '\q', r'\n', 'a' 'b' f'{1}' '{}')
x = 3; print(f'{x=} {x = } {x=:>3} {x=!s} {"a"=} {{}} {x:} {x!r:^5}')
print(1, 2, sep=None, end=None); print(1, 2, sep='', end='|'); print()
print(type(1), type(type), type(None), type(NotImplemented), type(range(1)), type({}.keys()), map, zip, type(iter([])), object, type(reversed([])), type(reversed('a')))
