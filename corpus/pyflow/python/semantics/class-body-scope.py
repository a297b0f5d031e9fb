x = "global"
def make():
    x = "function"
    y = "function y"
    class C:
        before = x
        x = "class"
        after = x, y
        letters = [c for c in x]
        def get(self):
            return x
    return C
C = make()
print(C.before, C.after, C.letters, C().get())
