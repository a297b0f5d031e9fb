void main() {
  var xs = List<int>.generate(5, (i) => i * i);
  xs..insert(1, 7)..removeAt(0)..remove(9)..addAll([2, 2]);
  print(xs.removeLast());
  print([xs.first, xs.last, xs.length, xs.sublist(1, 3), xs.reversed.toList(), xs.contains(16), xs + [0]]);
  xs.sort((a, b) => b.compareTo(a));
  print(xs);
  print([0, ...xs.take(2), if (xs.isEmpty) -1 else -2, for (var i = 0; i < 2; i++) i]);
  print([1] == [1]);
  try { List.filled(2, 0).add(1); } on UnsupportedError { print('fixed length'); }
  try { xs[xs.length]; } on RangeError { print('out of range'); }
}
