class A {
  var x, y;
  A(a) : x = (a), y = (a) {
    print(x);
  }
  A.b(a) : x = a ? (1) : (2) {
    print(x);
  }
  A.c() : x = (() { return 1; })(), y = {} { print([x, y]); }
  A.d(a) : x = a as int? {
    print(x);
  }
  A.e() : x = [1]..add(2), y = {1: 2};
  A.f(a) : this.x = a is int, assert(a > 0, 'x',), super();
  A.g() : this.new(7);
  A.h(): x = <int>[] {}
}

main() {
  A(1);
  A.b(true);
  A.c();
  A.d(3);
  print(A.e().x);
  print(A.f(1).x);
  A.g();
  new A.new(2);
  A.new(3);
}
