void main() {
  for (final e in [Exception('m'), Exception(), FormatException('m'), StateError('m'), ArgumentError('m'),
      RangeError('m'), UnsupportedError('m'), UnimplementedError()]) {
    print('$e ${e is Error} ${e is Exception} ${e is ArgumentError}');
  }
  try { <int, int>{}[0]!; } on TypeError catch (e) { print(e); }
  try { int.parse('x'); } on FormatException { print('format'); }
}
