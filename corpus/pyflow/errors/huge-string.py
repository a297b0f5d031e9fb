print("before")
print("ab" * 10**12)
