main() {
  var x = 1, $y = 2;
  print('$x$x // ${x}/* */ $x.y ${'}'} ${{1: 2}[1]} ${() { return '${x}'; }()}');
  print(r'\');
  print(r'''a'b\n$x''');
  print("""  
a "b" ""c""");
  print('\q\b'.length);
  print('a' "b" r'$' '''c${x}''' '');
  print('${x
}');
  print('\u{1F600}'.runes.toList());
  print('\uD83D'.length);
  print(''''a''');
  print('\$x');
  print("$x'");
  print('é'.codeUnits);
  print('''\
x''');
  print('${$y}');
  print('{' '${x}{');
}
