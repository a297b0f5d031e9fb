class A {
  final int x;
  final double d;
  A(this.x, [this.d = 1]);
  A.n({required this.x, this.d = 2});
}

class B extends A {
  B(super.x, [super.d]);
  B.n({super.x = 3, super.d}) : super.n();
  B.m(super.x, int y) : z = x + y;
  var z;
}

class C extends B {
  C(super.q, [super.r]);
}

class F {
  F._();
  factory F([a]) = G;
  factory F.x() = G.y;
  factory F.z() = G<int>.y;
}

class G<T> extends F {
  var a;
  G([this.a = 4]) : super._();
  G.y() : super._();
  const factory G.c() = H;
}

class H implements G {
  const H();
  var a;
}

main() {
  print([B(1).d, B(1, 5).d, B.n().x, B.n().d, B.m(1, 2).z, C(1).d, C(1, 7).d, (F() as G).a,
      F.x(), F.z(), const G.c(), G<int>.y(), new G<int>.y(), const H()]);
}
