def see(v):
    print(v, end=" ")
    return v
box = [0, 0]
see(box)[see(1)] = see(7)
d = {see("k"): see("v"), see("j"): see("w")}
x = see("a") if see(0) else see("b")
print(box)
