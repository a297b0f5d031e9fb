bool check(int n) { print('check $n'); return n < 3; }
void main() {
  var n = 0;
  do { n++; if (n != 2) continue; print('two'); } while (check(n));
  do { print('once'); } while (false);
}
