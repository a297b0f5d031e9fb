void main() {
  for (var i = 0; i < 6; i++) {
    try { if (i.isEven) continue; print('odd $i'); } finally { print('finally $i'); if (i == 2) i += 2; }
  }
}
