class N {
  var a, b;
  N? n;
  m() => this;
  operator [](i) => this;
  operator []=(i, v) {
    print('set $i $v');
  }
  call() => 5;
  toString() => 'N($a,$b)';
}

main() {
  var t = true;
  var x = t ? N() : N()..a = 1;
  print(x);
  x..a = t ? 2 : 3..b = 4;
  print(x);
  x..m().m().a = 7..[1] = 2..[1][2] = 3;
  N? z;
  z?..a = 1..b = print('no');
  print(z);
  x..n = (N()..a = 9)..n!.b = 1;
  print(x.n);
  print(5..abs());
  x..a += 1..b ??= 3..m()();
  print(x);
  var y;
  y = x..a = 0;
  print(y);
  x..a = y = 3..b = 0;
  print([x, y]);
  x..n?.a = 1..b = 2;
  print(x);
  try {
    throw x..a = 'e';
  } catch (e) {
    print(e);
  }
}
