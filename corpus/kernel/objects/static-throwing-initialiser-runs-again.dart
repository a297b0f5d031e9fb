int tries = 0;
int flaky() { if (++tries < 3) throw 'try $tries'; return 42; }
int v = flaky();
void main() {
  for (var i = 0; i < 4; i++) { try { print(v); } catch (e) { print(e); } }
  print(tries);
}
