a = 10**30
b = 10**30
print(a is b, "ab" * 2 is "abab", [] is [])
