int say(int n) { print(n); return n; }
void three(a, b, c) { print('called'); }
void main() {
  int? none;
  try { three(say(1), none ?? (throw 'stop'), say(3)); } catch (e) { print(e); }
}
