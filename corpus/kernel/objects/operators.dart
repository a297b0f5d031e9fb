class V {
  final int x, y;
  const V(this.x, this.y);
  V operator +(V o) => V(x + o.x, y + o.y);
  V operator -(V o) => this + -o;
  V operator -() => V(-x, -y);
  V operator *(int k) => V(x * k, y * k);
  bool operator <(V o) => x < o.x;
  int operator [](int i) => i == 0 ? x : y;
  @override
  String toString() => '<$x, $y>';
}
void main() {
  var v = V(1, 2);
  v += V(3, 4) * 2;
  print(v); print(-v - V(1, 1)); print(v[1]); print(v < V(8, 0)); print([v]); print({'v': v});
}
