int say(String s, int n) { print(s); return n; }
int a = say('a', b + 1);
final b = say('b', 1);
int never = say('never', 0);
class C { static int n = say('C.n', 5); }
void main() { print('start'); C(); print(a); print(a + b); C.n++; print(C.n); }
