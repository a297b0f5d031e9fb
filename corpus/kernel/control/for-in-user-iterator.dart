class Down implements Iterator<int> {
  int current;
  Down(this.current);
  bool moveNext() { print('move'); return --current > 0; }
}
class From extends Iterable<int> {
  final int n;
  From(this.n);
  Iterator<int> get iterator => Down(n);
}
void main() {
  for (final x in From(5)) { if (x == 3) continue; if (x == 2) break; print(x); }
  print(From(3).toList());
}
