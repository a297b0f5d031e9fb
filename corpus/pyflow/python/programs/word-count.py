text = """the rain in the hills and the wind in the pines
and the road down the hills in the rain"""
counts = {}
for line in text.split("\n"):
    for word in line.split():
        counts[word] = counts.get(word, 0) + 1
for rank, (word, n) in enumerate(sorted(counts.items(), key=lambda kv: (-kv[1], kv[0]))[:5], 1):
    print(f"{rank}. {word:<6}{n:>3} {'#' * n}")
