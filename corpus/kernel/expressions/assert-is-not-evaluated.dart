bool loud() { print('evaluated'); return false; }
class A { A(int n) : assert(n > 0); }
void main() { assert(loud(), 'message'); A(0); print('end'); }
