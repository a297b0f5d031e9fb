int boom() => throw 'inside';
int f() { try { return boom(); } catch (e) { print('caught $e'); return -1; } }
void main() { print(f()); }
