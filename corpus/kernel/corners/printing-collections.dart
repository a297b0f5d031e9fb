class A {
  toString() => 'a';
}

main() {
  var l = <Object>[1];
  l.add(l);
  print(l);
  l.add(A());
  print(l);
  var m = {};
  m[1] = m;
  print(m);
  m[2] = A();
  print(m);
  print([1, 2].reversed);
  print({1: 2}.entries);
  print({1: 2}.values);
  print('ab'.runes);
  print([3, 1, 2].skip(1).take(1));
  print([[1], [2]].expand((x) => x));
  print([1].asMap());
  print({1: 'a'}[1.0]);
  print(main);
  print(null.hashCode == null.hashCode);
  print(null.toString());
  print(A().runtimeType.toString());
  print([1, 2, 3].takeWhile((x) => x < 3).skipWhile((x) => x < 2));
  print(Iterable.generate(3));
  print({1, 2}.union({3}).difference({1}).intersection({2}));
  print(String.fromCharCodes([97, 98]));
  print(dynamic);
}
