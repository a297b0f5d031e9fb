class A {
  const A();
}

const a = A();

void main() {
  print(identical(const A(), const A()));
  print(identical(a, a));
}
