typedef int F(int x);
typedef G<T> = T Function(T);
typedef void H<T>(T a, [int b]);
typedef L= List<int>;
typedef M<T>= Map<T, T>;
typedef AA = A;
typedef N = int?;
typedef Id<T> = T;
typedef K();
class A {
  static var s = 1;
  A();
  A.n();
}

class B extends AA {}

int Function(int) Function() mk() => () => (x) => x;
void Function({required int a, String? b})? cb;
T Function<T extends num>(T)? gen;
Function ff = print;
Function(int) Function(int)? zz;
void h(int f(int x), {void g()?, int k<T>(T y)?}) {}

main() {
  F f = (x) => x;
  print([f is F, f is G<int>, [] is L, AA() is A, AA.s, AA.n() is AA, B() is A, null is N,
      1 is Id<int>, f is int Function(int), null is void Function()?, mk()()(2)]);
  void Function() v = () {};
  int Function(int) k(int a) => (b) => a + b;
  print(k(1)(2));
  var id = <T>(T x) => x;
  print(id<int>(1));
  T loc<T extends Comparable<T>>(T x) => x;
  print(loc(1));
  Function() w = v;
  (() { print('iife'); })();
  () {
    print('b');
  }();
}
