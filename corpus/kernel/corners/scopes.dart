var x = 'top';
class A {
  var x = 'a';
  var y = 1;
  static s() => 's';
}

class B extends A {
  m() => x;
  n() => y;
  o(y) {
    { var y = 3; }
    return y;
  }
  p(a) {
    var a = 2;
    return a;
  }
}

abstract class I {
  int get k;
  int q();
  r() => k + q();
}

abstract class J implements I {
  r() => k * q() + hashCode * 0;
}

class K extends J {
  final k = 2;
  q() => 4;
}

f(f) => f;
g([x = 1]) => x;
const d = 5;
h([d = d]) => d;
main() {
  print([B().m(), B().n(), B().o(1), B().p(1), K().r(), f(1), h()]);
  var _ = 1;
  var _ = 2;
  ((_, _) {})(1, 2);
  for (var x in [x]) print(x);
  try {
    throw 1;
  } catch (e) {
    var e = 2;
    print(e);
  }
  for (var i = 0; i < 1; i++) {
    var i = 9;
    print(i);
  }
  if (true) var z = 1;
  x: for (;;) {
    break x;
  }
  final int late1;
  late1 = 3;
  print(late1);
  late final l;
  l = 1;
  late int k;
  const c = 1, e = c + 1;
  const int ci = 2;
  const A2 = [1];
  const [1];
}
