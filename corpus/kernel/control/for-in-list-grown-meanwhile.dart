void main() {
  var xs = [1, 2];
  try { for (var x in xs) { print(x); xs.add(x); } } on ConcurrentModificationError { print('changed $xs'); }
}
