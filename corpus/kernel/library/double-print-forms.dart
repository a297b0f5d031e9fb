void main() {
  print([1.0, -0.0, 0.1 + 0.2, 1 / 3, 1e20, 1e21, 1.5e-7, 0.000001, 123456789.125]);
  print([1 / 0, -1 / 0, 0 / 0]);
  print([2 * 1.5, 1 == 1.0, double.nan == double.nan, 3.toDouble()]);
  print([2.5.round(), (-2.5).round(), (-2.5).floor(), (-2.5).ceil(), (-2.9).toInt()]);
  print([3.14159.toStringAsFixed(2), 2.toStringAsFixed(1), 2.5.toStringAsFixed(0), 1.005.toStringAsFixed(2)]);
}
