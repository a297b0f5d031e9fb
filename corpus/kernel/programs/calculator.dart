class ParseError implements Exception {
  final String what;
  final int at;
  ParseError(this.what, this.at);
  @override
  String toString() => '$what at $at';
}
class Parser {
  final String text;
  int pos = 0;
  Parser(String source) : text = source.replaceAll(' ', '');
  String get next => pos < text.length ? text[pos] : '';
  bool eat(String c) { if (next != c) return false; pos++; return true; }
  num all() { final v = sum(); if (next != '') throw ParseError('stray $next', pos); return v; }
  num sum() {
    var v = product();
    for (;;) {
      if (eat('+')) { v += product(); } else if (eat('-')) { v -= product(); } else { return v; }
    }
  }
  num product() {
    var v = atom();
    while (next == '*' || next == '/') v = text[pos++] == '*' ? v * atom() : v / atom();
    return v;
  }
  num atom() {
    if (eat('-')) return -atom();
    if (eat('(')) { final v = sum(); return eat(')') ? v : throw ParseError('missing )', pos); }
    final start = pos;
    while (next != '' && '0123456789'.contains(next)) pos++;
    if (start == pos) throw ParseError('number expected', pos);
    return int.parse(text.substring(start, pos));
  }
}
void main() {
  for (final s in ['1 + 2 * 3', '(1 + 2) * -3', '7 / 2 - 1', '2 * (3', '4 + ', '5 )']) {
    try { print('$s = ${Parser(s).all()}'); } on ParseError catch (e) { print('$s: $e'); }
  }
}
