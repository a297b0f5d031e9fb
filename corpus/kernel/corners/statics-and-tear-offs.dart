class A {
  static int x = 1;
  static set y(v) {
    x = v;
  }
  static get y => x;
  static m() => 2;
  static var f = () => 3;
  var g = (x) => x;
}

set only(v) {
  print(v);
}

main() {
  A.y += 2;
  A.y++;
  print([A.x, A?.x, A.m.call(), A.f(), A().g(4), (A).toString(), A == A, A.m == A.m, identical(A.m,
      A.m)]);
  only = 3;
  dynamic n;
  print(n?.a.b.c(print(1))[2]!.d);
  try {
    (n?.a).b;
  } on NoSuchMethodError {
    print('nsm');
  }
  const c = 3;
  f([x = c, y = const [c]]) => [x, y];
  print(f());
  g({a, b: 2}) => [a, b];
  print(g());
  print(f.call.call(1));
  print([1].add is Function);
  var p = print;
  p(A());
  var t = 1.toString;
  print(t());
  print(n == null ? 1 : n!);
  print(!true == false);
  print(-2.abs());
  print(1 + 2 << 1 & 7 | 8 ^ 1);
  print(null ?? false || true);
}
