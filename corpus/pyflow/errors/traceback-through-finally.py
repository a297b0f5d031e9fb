def divide(a, b):
    return a // b


def mean(xs):
    try:
        return divide(sum(xs), len(xs))
    finally:
        print("leaving")


for size in map(mean, [[2, 4], []]):
    print(size)
