void main() {
  var m = {'b': 1, 'a': 2};
  m['c'] = 3; m['b'] = 4; m.remove('a'); m['a'] = 5;
  m.update('z', (v) => v + 1, ifAbsent: () => 0);
  print(m); print(m.keys); print(m.values.toList()); print(m['q']); print(m.containsKey('c'));
  for (final e in m.entries.take(2)) print('${e.key}=${e.value}');
  var s = {3, 1};
  print([s.add(2), s.add(3), s, s.contains(1), {}, [1, 1, 2].toSet()]);
}
