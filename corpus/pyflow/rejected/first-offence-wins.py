print(1)
half = 0.5
if half
    pass
