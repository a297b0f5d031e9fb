void main() { dynamic n = 1; print('start'); n.fly(); }
