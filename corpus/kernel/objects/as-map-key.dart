class K {
  final int a, b;
  K(this.a, this.b);
  bool operator ==(Object o) => o is K && o.a == a && o.b == b;
  int get hashCode => Object.hash(a, b);
}
class Plain {}
void main() {
  var m = <Object, String>{K(1, 2): 'first', Plain(): 'plain'};
  m[K(1, 2)] = 'second';
  print('${m.length} ${m[K(1, 2)]} ${m[K(2, 1)]} ${m[Plain()]}');
  print([K(0, 0), K(3, 4)].indexOf(K(3, 4)));
}
