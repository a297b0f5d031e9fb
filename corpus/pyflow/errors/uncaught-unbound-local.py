count = 0
def tick():
    count = count + 1
tick()
