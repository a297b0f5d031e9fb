class A { A() { show(); } void show() { print('A'); } }
class B extends A {
  int x;
  int y = 2;
  int? z;
  B(this.x) { z = 3; show(); }
  void show() { print('$x $y $z'); }
}
void main() { B(1); }
