class Acc {
  int sum = 0;
  int Function(int) hook = (x) => -x;
  void add(int n) { sum += n; }
  int call(int k) => sum * k;
  static int square(int n) => n * n;
}
void main() {
  var a = Acc();
  [1, 2, 3].map(Acc.square).forEach(a.add);
  print('${a.sum} ${a(2)} ${a.hook(4)}');
  print('${a.add == a.add} ${a.add == Acc().add} ${main == main}');
  var twice = (int n) => n * 2;
  print(twice.call(4));
}
