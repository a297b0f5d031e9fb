base class A {}

final class B {}

abstract interface class C {
  abstract int x;
  void m();
}

abstract base class D {}

sealed class E {}

class F<T extends List<T>, U> extends A implements C, D {
  covariant int x = 1;
  void m() {}
  void n(covariant final int a, var b, final c) {}
}

final a = 1, b = 2;
const int c = 3;
late int d;
var e, f = 1;
List<int> g = [], h = [];
void main([List<String>? args]) {
  print(args);
  var fs = [];
  for (var i = 0, f = () => i; i < 2; i++) {
    fs.add(f);
  }
  print(fs.map((f) => f()));
  for (int i = 0, j = 10; i < 2; i++, j--) {
    for (var k = 0; k < 2; k++) fs.add(() => i + j + k);
  }
  print(fs.skip(2).map((f) => f()));
  var i = 0;
  for (i++; i < 3; i++,) ;
  print(i);
  if (true) if (false) print(1);
  else print(2);
  do i++;
  while (i < 5);
  ;
  ;
  ;
  {}
  a: b: { break a; }
}
