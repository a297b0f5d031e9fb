class N:
    def __init__(self, v):
        self.v = v
    def __add__(self, other):
        return N(self.v + other) if isinstance(other, int) else NotImplemented
    def __rsub__(self, other):
        return N(other - self.v)
    def __lt__(self, other):
        return self.v < other
    def __neg__(self):
        return N(-self.v)
    def __repr__(self):
        return f"N({self.v})"
n = old = N(1)
n += 4
print(n, old, 10 - n, -n, 9 > n, [n])
for bad in [lambda: n + "a", lambda: 1 + n, lambda: n <= 1]:
    try:
        bad()
    except TypeError:
        print("TypeError")
