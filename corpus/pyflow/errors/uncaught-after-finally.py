print("start")
try:
    [1][1]
finally:
    print("cleanup")
print("never")
