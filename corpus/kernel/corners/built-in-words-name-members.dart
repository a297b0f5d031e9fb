class A {
  int get = 1;
  int set = 2;
  static int static = 3;
  var operator = 4;
  late int late;
  int factory() => 5;
  get on => 6;
}

class B {
  get(x) => x;
  set(x) => x;
  operator(x) => x;
  static static() => 1;
  factory() => 2;
  late() => 3;
  abstract() => 4;
  external() => 5;
}

class C {
  get get => 1;
  set set(x) {
    print(x);
  }
  int get set => 2;
  int get operator => 3;
  static get static => 7;
  T id<T>(T x) => x;
  void set get(int v) {}
}

class D {
  T get<T>(T x) => x;
  T operator<T>(T x) => x;
  set<T>(x) => x;
  bool operator <(o) => true;
  operator >(o) => 1;
  operator >=(o) => 2;
  operator >>(o) => 3;
  operator >>>(o) => 4;
  operator <<(o) => 5;
  operator <=(o) => 6;
}

get get => 9;
set(x) => x;
typedef(x) => x;
import() => 1;
mixin() => 2;
extension() => 3;
part() => 1;
var library = 1;
main() {
  var a = A(), b = B(), c = C(), d = D();
  print([a.get, a.set, A.static, a.operator, a.factory(), a.on, b.get(1), b.set(2), b.operator(3),
      B.static(), b.late(), c.get, c.set, c.operator, C.static, get, set(1), d.get<int>(1), d.operator<int>(2),
      d < 1, d > 1, d >= 1, d >> 1, d >>> 1]);
  c.set = 3;
}
