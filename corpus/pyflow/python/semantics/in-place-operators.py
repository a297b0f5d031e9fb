class A:
    def __iadd__(s, o): return NotImplemented
    def __add__(s, o): return 'add'
    def __radd__(s, o): return 'radd'
    def __rmul__(s, o): return 'rmul'
    def __rmod__(s, o): return 'rmod'
    def __ror__(s, o): return 'ror'
    def __pow__(s, o): return 'pow'
    def __abs__(s): return 'abs'
    def __repr__(s): return 'A'
a = A(); a += 1; print(a); a = 1; a += A(); print(a, [1] + A(), 'a' * A(), '%s' % A(), {} | A(), pow(A(), 1), abs(A()))
l = [1]; l *= A(); print(l)
l = [1]; l += A(); print(l)
