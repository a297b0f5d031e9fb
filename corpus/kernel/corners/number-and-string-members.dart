main() {
  print([0.5.toStringAsFixed(0), 1.25.toStringAsFixed(1), (-1.5).toStringAsFixed(0), 9.5.toStringAsFixed(0),
      0.125.toStringAsFixed(2), 1e21.toStringAsFixed(1), 5.clamp(1, 3), 12.gcd(18), (-255).toRadixString(16),
      0.0.compareTo(-0.0), double.nan.compareTo(1), 7.5.remainder(2), -0.0 % 5, 5 % -0.0, 1.5.sign,
      num.parse('1.5'), int.tryParse(' 0x1F '), double.tryParse('inf'), double.parse('.5'), true ^ true,
      identical(0.0, -0.0), identical(1, 1.0), 1 is double, 2.0 is int, 'abc'.replaceAll('',
      '-'), ''.split(','), ''.split(''), 'a'.padLeft(3, 'xy'), 'abc'.lastIndexOf(''), 'ab' * -1,
      1e-7, 123456789012345680000.0, 5e-324]);
}
