void main() {
  try {
    l: try {
      try { break l; } catch (e) { print('wrong $e'); }
    } finally { throw 'f'; }
    print('not reached');
  } catch (e) { print('right $e'); }
}
