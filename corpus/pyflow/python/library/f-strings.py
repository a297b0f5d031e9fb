name, n = "Ada", 1234567
print(f"{name} {name!r} {n + 1} {{braces}} {n=}")
print(f"[{name:>6}] [{name:*^7}] [{42:<5}] [{-42:06}] [{n:,}] [{255:x}] [{5:08b}] [{7:+d}]")
print(f"{[1, 'a']} {None} {'y' if n else 'n'}")
