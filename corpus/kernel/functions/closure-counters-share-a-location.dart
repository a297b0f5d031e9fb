List<int Function()> make(int n) => [() => ++n, () => n];
void main() {
  var a = make(0), b = make(10);
  a[0](); a[0](); b[0]();
  print('${a[1]()} ${b[1]()}');
}
