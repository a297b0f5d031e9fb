int made = 0;
class P {
  final int id = ++made;
  final int x, y;
  P(this.x, {this.y = 9}) { print('P $x $y #$id'); }
  P.diagonal(int n) : this(n, y: n);
  P.origin() : this.diagonal(0);
}
class Q extends P {
  Q(super.x, {super.y});
  Q.zero() : super.origin();
}
void main() { P.origin(); Q(1); Q(2, y: 3); Q.zero(); }
