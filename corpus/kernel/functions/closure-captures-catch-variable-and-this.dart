class Box {
  int n = 1;
  int Function(int) adder() => (k) => n += k;
}
void main() {
  var fs = <Object Function()>[];
  for (var i in [1, 2]) { try { throw i * 2; } catch (e) { fs.add(() => e); } }
  print('${fs[0]()} ${fs[1]()}');
  var b = Box();
  b.adder()(5);
  print(b.n);
  print('${b.adder()}'.startsWith('Closure'));
}
