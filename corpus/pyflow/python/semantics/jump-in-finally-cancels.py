def f():
    for i in range(3):
        try:
            if i == 0:
                raise ValueError
            return i
        finally:
            if i < 2:
                continue
            break
    return "fell out"
print(f())
