class A { int m(int x) => x; }
void attempt(void Function() f) { try { f(); print('fine'); } on NoSuchMethodError { print('no such method'); } }
void main() {
  dynamic a = A(), f = (x) => x, nothing, n = 3;
  attempt(() => a.m(1)); attempt(() => a.m()); attempt(() => a.other); attempt(() => a.other = 1);
  attempt(() => f(1, y: 2)); attempt(() => nothing.length); attempt(() => n()); attempt(() => nothing.toString());
}
