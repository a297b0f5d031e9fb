f(a, [b]) => '$a$b';
g<A, B>(x) => x;
main() {
  var a = 1, b = 2, c = 3, d = 4;
  print(f(a < b, c > d));
  print(g<int, int>(3));
  print(f(a < b, c >= d));
  print(f(a < b, c >> 1));
  print(a < b >> a);
  print(f(a < (b), c > (d)));
  print(a < b ? c > (d) : 0);
  List<List<List<int>>> x = [[[1]]];
  Map<String, List<int>>? m = null;
  print(x is List<List<int>>);
  print(m is Map<int, List<int>?>? ? 1 : 2);
  d >>= 1;
  d >>>= 1;
  d <<= 2;
  print(d);
  var h = g<int, int>;
  print(h(2));
  print(List<int>);
  print(<int>[1].length > 0);
  print(f(a < b, c < d >> a));
}
