void main() {
  var n = 3, s = 'x';
  print('a$n$s.b ${n + 1} ${'in${"ner$n"}'} \$n ${null} ${[1, 'a']}');
  print(r'raw\n$n' " and" ' adjacent');
  print('''
two
lines''');
  print('\x41\u0042\u{43}\'\\ ${'\u{1F600}'.length}'); /* nested /* comment */ */
}
