class Gauge {
  int _v = 0;
  int get v { print('get'); return _v; }
  set v(int n) { print('set $n'); if (n > 9) return; _v = n; }
  void operator []=(int i, int n) { _v = i + n; }
}
void main() {
  var g = Gauge();
  print(g.v = 50);
  print(g.v += 3);
  print(g[1] = 5);
  print(g.v);
}
