int say(String s) { print(s); return 0; }
class A {
  int a = say('A field');
  int b;
  A(int _) : b = say('A list') { print('A body'); }
}
class B extends A {
  int c = say('B field 1'), d = say('B field 2');
  int e;
  B(int _) : e = say('B list'), super(say('super argument')) { print('B body'); }
}
void main() { B(say('argument')); }
