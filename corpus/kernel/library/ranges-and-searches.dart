enum Suit { clubs, hearts }

void fails(void Function() action) {
  try {
    action();
  } on RangeError {
    print('RangeError');
  } on StateError catch (error) {
    print(error);
  } on UnsupportedError {
    print('UnsupportedError');
  }
}

void main() {
  var list = [1, 2, 3, 2, 1];
  print([list.lastIndexOf(2), list.lastIndexOf(2, 2), list.lastIndexWhere((n) => n > 3)]);
  print([list.lastWhere((n) => n > 1), list.singleWhere((n) => n == 3), list.singleWhere((n) => n > 3, orElse: () => 0)]);
  print([list.firstOrNull, [].lastOrNull]);
  fails(() => list.singleWhere((n) => n == 2));

  print(list..removeRange(1, 3));
  print(list..insertAll(1, [7, 8]));
  print(list..replaceRange(0, 2, [9]));
  print(list..setRange(1, 4, list));
  print(list..fillRange(0, 2, 0));
  print(list..retainWhere((n) => n > 0));
  fails(() => list.removeRange(2, 1));
  fails(() => list.setRange(0, 2, [1]));
  fails(() => List.filled(2, 0).removeRange(0, 1));

  var squares = Map.fromIterable([1, 2, 3], value: (n) => n * n);
  print(squares..removeWhere((key, value) => value == 4));
  print(squares..updateAll((key, value) => key + value));
  print(squares..addEntries([MapEntry(0, 0)]));
  print({1, 2, 3}..retainAll([3, 1]));
  print(['hello'.replaceRange(1, 3, '-'), 'hello'.replaceRange(4, null, '!'), Suit.values.byName('hearts')]);
}
