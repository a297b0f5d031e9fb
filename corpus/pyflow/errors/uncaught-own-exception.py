class Overdrawn(Exception):
    pass
def spend():
    raise Overdrawn(5)
print("before")
spend()
