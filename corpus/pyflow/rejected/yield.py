def count():
    yield 1
