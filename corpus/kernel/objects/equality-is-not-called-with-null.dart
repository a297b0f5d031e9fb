class K {
  final int n;
  K(this.n);
  bool operator ==(Object o) { print('compare'); return o is K && o.n == n; }
  int get hashCode => n;
}
void main() {
  dynamic a = K(1), none;
  print(a == none); print(none == a); print(a == a); print(a != K(2)); print(identical(a, K(1)));
}
