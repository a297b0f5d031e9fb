class A { int v = 1; int viaA() => v; }
class B extends A {
  int v = 2;
  String both() { super.v += 10; return '${super.v} $v ${viaA()}'; }
}
void main() { print(B().both()); }
