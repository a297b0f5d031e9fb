class A {}
class B extends A {}
class C implements A {}
void test(Object o) {
  try { throw o; } on B { print('B'); } on A catch (e) { print('A $e'); } on num catch (e) { print('num $e'); } catch (e) { print('any $e'); }
}
void main() { test(B()); test(C()); test(A()); test(1); test(2.5); test('s'); test([1]); }
