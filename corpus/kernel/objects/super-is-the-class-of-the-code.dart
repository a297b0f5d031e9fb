class A { String m() => 'A' + tag; String get tag => 'a'; }
class B extends A { String m() => 'B' + super.m(); }
class C extends B { String get tag => 'c' + super.tag; }
class D extends C { String m() => 'D' + super.m(); }
void main() { A x = D(); print(x.m()); print(C().m()); print(B().m()); }
