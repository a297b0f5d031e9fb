void main() { dynamic n = 1; if (n) print('yes'); else print('no'); }
