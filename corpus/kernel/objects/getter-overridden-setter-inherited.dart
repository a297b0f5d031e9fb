abstract class A { int n = 1; int twice() => n * 2; String name(); }
class B extends A { int get n => super.n + 100; String name() => 'B'; }
abstract class C extends B { String name(); }
class D extends C {}
void main() { var d = D(); d.n = 5; print('${d.n} ${d.twice()} ${d.name()}'); }
