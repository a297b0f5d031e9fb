void main() {
  void Function() f = () {};
  try { f = () => throw 'later'; } catch (e) { print('maker'); }
  try { f(); } catch (e) { print('caller $e'); }
}
