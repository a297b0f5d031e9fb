n = 4
print(n / 2)
