int say() { print('init'); return 1; }
int a = say();
int? b;
int get twice => a * 2;
set twice(int n) { a = n ~/ 2; }
void main() { a = 5; print(a); print(b); print(twice += 4); print(a); }
