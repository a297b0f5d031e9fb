def gcd(a, b):
    while b:
        a, b = b, a % b
    return a

class Ratio:
    def __init__(self, top, bottom=1):
        if bottom == 0:
            raise ZeroDivisionError("empty bottom")
        g = gcd(top, bottom)
        self.top, self.bottom = top // g, bottom // g
    def __add__(self, other):
        if isinstance(other, int):
            other = Ratio(other)
        return Ratio(self.top * other.bottom + other.top * self.bottom, self.bottom * other.bottom)
    __radd__ = __add__
    def __lt__(self, other):
        return self.top * other.bottom < other.top * self.bottom
    def __repr__(self):
        return f"{self.top}/{self.bottom}"

print(sum([Ratio(1, n) for n in range(1, 51)]))
print(sorted([Ratio(2, 3), Ratio(3, -4), Ratio(10, 20)]))
