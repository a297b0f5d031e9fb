class A {
  late int x = f();
  late final y = x + 1;
  late final z;
  int f() {
    print('f');
    return 1;
  }
  late int? n = g();
  g() {
    print('g');
    return null;
  }
  static late int s = 4;
  static late final t;
}

class B extends A {
  late int x = super.x + 10;
}

main() {
  var a = A();
  a.x = 5;
  print(a.y);
  a.z = 1;
  a.n;
  a.n;
  print(B().x);
  A.t = 1;
  print(A.s);
}
