void main() {
  var s = ' Hello, World ';
  var t = s.trim();
  print([t.length, t[1], t.substring(7), t.substring(1, 3), t.indexOf('o'), t.lastIndexOf('o'), t.indexOf('z')]);
  print([t.toUpperCase(), t.split(', '), 'abc'.split(''), t.replaceAll('l', ''), t.contains('lo,'), t.startsWith('He')]);
  print(['ab' * 2, '7'.padLeft(3, '0'), 'a'.codeUnitAt(0), String.fromCharCode(98), 'a'.compareTo('b'), 255.toRadixString(16)]);
  print([int.parse('-12'), int.tryParse('1x'), int.parse('ff', radix: 16), double.parse('2')]);
  print(StringBuffer('a')..write(1)..writeAll([2, 3], '-'));
}
