int f() {
  try { return 1; } finally {
    try { throw 'inner'; } catch (e) { print('caught $e'); }
    for (;;) { try { return 2; } finally { break; } }
  }
}
void main() { print(f()); }
