def f():
    for outer in "ab":
        try:
            for inner in "xy":
                return outer + inner
        finally:
            print("leaving", outer)
            if outer == "a":
                continue
print(f())
