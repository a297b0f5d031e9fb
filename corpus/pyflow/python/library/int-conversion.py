print(int("  -42 "), int("ff", 16), int(True), int(), str(-7) + "!", abs(-9))
for text in ["", "4x", "1 2"]:
    try:
        int(text)
    except ValueError:
        print("bad", repr(text))
