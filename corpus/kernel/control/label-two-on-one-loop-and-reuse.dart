void main() {
  var n = 0;
  a: b: while (n < 5) { n++; if (n == 1) continue a; if (n == 2) continue b; print(n); if (n == 4) break a; }
  a: for (final c in ['x', 'y']) { do { print(c); continue a; } while (true); }
}
