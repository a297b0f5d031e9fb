void main() {
  for (var i = 0; i < 4; i++) {
    try { print(i); break; } finally { if (i < 2) continue; }
  }
  print('end');
}
