def unused(lock):
    with lock:
        pass
