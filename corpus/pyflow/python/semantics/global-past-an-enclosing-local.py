x = "global"
def outer(x):
    def inner():
        global x, fresh
        print(x)
        x = fresh = "written"
        return lambda: x
    print(inner()(), x)
outer("local")
print(x, fresh)
