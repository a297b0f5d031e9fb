bool t(String s) { print(s); return true; }
bool f(String s) { print(s); return false; }
int? maybe(int? n) { print('maybe $n'); return n; }
void main() {
  print(f('a') && t('b') || t('c') || t('d'));
  print(!t('e') ? t('f') : f('g'));
  print(maybe(null) ?? maybe(0) ?? maybe(1));
}
