class Stack<T extends Object> {
  final List<T> _items = <T>[];
  late String label;
  late final int firstSize = _measure();
  int _measure() { print('measuring'); return _items.length; }
  void push(T x) => _items.add(x);
  R top<R>(R Function(T) f) => f(_items.last);
}
void main() {
  final s = Stack<List<int>>()..push([1])..push([2, 3]);
  s.label = 'pile';
  print(s.top<int>((xs) => xs.length));
  print(s.firstSize);
  s.push([]);
  print('${s.label} ${s.firstSize}');
}
