void main() {
  var x = 'outer';
  a: {
    var x = 'inner';
    b: { print(x); if (x.isNotEmpty) break a; print('no'); }
    print('no');
  }
  print(x);
}
