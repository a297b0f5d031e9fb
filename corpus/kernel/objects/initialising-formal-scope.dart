class A {
  int x;
  final int twice;
  A(this.x) : twice = x * 2 { x++; }
}
class B {
  int x;
  B(int x) : this.x = x { x++; }
}
void main() { var a = A(4); print('${a.x} ${a.twice} ${B(4).x}'); }
