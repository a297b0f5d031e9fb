class MyE extends Error {
  var _message = 'mine';
}

class R extends RangeError {
  R() : super('r');
}

class It extends Iterable<int> {
  get iterator => [1, 2].iterator;
  var _source;
}

class S implements StateError {
  get message => 'x';
}

main() {
  print([MyE(), R(), R().message, It(), It().map((x) => x), It().length, S() is Error, ArgumentError.value(1,
      'a', 'b')]);
  try {
    throw null as dynamic;
  } on TypeError {
    print('te');
  }
  try {
    1 + ('a' as dynamic);
  } on TypeError catch (e) {
    print(e);
  }
  try {
    1 << -1;
  } on ArgumentError {
    print('ae');
  }
  try {
    double.nan.toInt();
  } on UnsupportedError {
    print('ue');
  }
  try {
    1 ~/ 0;
  } on IntegerDivisionByZeroException catch (e) {
    print(e);
  }
  try {
    [].first;
  } on StateError catch (e) {
    print(e);
  }
  try {
    throw 1;
  } on dynamic catch (e, s) {
    print(s is StackTrace);
  }
}
