void main() {
  var none = <int>[];
  print(none.reduce((a, b) => a + b));
}
