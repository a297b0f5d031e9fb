void thrower() { throw 'x'; }
void middle() { thrower(); }
void main() {
  var seen = '';
  try {
    try { middle(); } catch (e, st) { seen = '$st'; rethrow; }
  } catch (e, st) {
    print('$st' == seen);
    print(seen.contains('thrower'));
    print(seen.indexOf('thrower') < seen.indexOf('middle'));
  }
  try {
    try { middle(); } catch (e) { throw e; }
  } catch (e, st) { print('$st'.contains('thrower')); }
}
