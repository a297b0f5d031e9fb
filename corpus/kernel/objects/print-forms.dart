class A {}
class E implements Exception {}
void main() {
  print(A()); print('${E()}!'); print(Object());
  print([A().runtimeType, 1.runtimeType, 1.5.runtimeType, ''.runtimeType, true.runtimeType, null.runtimeType, A]);
  print(A().runtimeType == A);
  print(#foo); print(#foo == Symbol('foo'));
}
