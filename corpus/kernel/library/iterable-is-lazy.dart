void main() {
  var it = [1, 2, 3, 4].map((x) { print('map $x'); return x * 3; }).where((x) => x.isEven);
  print('built');
  print(it.first);
  print(it.fold<int>(0, (a, b) => a + b));
  print([1, 2, 3].map((x) => x + 1));
  try { <int>[].reduce((a, b) => a + b); } catch (e) { print(e); }
}
