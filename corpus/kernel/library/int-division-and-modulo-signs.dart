void main() {
  for (final a in [7, -7]) {
    for (final b in [2, -2]) print('$a $b: ${a ~/ b} ${a % b} ${a.remainder(b)} ${a / b}');
  }
  print([-7.5 % 2, 7.5 ~/ 2, -7.5 ~/ 2, 6 / 3]);
  var zero = 0;
  try { print(1 ~/ zero); } on UnsupportedError { print('~/ by zero'); }
  try { print(1 % zero); } on UnsupportedError { print('% by zero'); }
}
