class A { A() { try { print('A'); return; } finally { print('A finally'); } } }
class B extends A { B() { print('B'); return; } }
void main() { print(B()); }
