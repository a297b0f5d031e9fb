s = "  The quick  fox "
print(s.split(), s.strip().split(" "), s.upper().strip(), s.find("q"), s.rfind("z"), s.count(" "))
print("-".join(["a", "b"]), "a,b,c".split(",", 1), "banana".replace("an", "AN", 1), "xxhixx".lstrip("x"))
print("42".isdigit(), "".isalpha(), "ab".startswith(("x", "a")), "ell" in "hello", ord("a"), chr(955), len("λx"))
