int check(int n) => n < 0 ? throw ArgumentError('negative') : n;
class A { A() { print('A body'); } }
class B extends A { final int n; B(int n) : n = check(n) { print('B body'); } }
void main() { try { B(-1); } on ArgumentError catch (e) { print(e); print(e.message); } }
