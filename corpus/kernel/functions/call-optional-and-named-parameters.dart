const base = 7;
String p(int a, [int b = base + 1, int? c]) => '$a $b $c';
String n(int a, {String? s = 'dflt', required int k}) => '$a $s $k';
int say(int x) { print(x); return x; }
void main() {
  print(p(1)); print(p(1, 2)); print(p(1, 2, 3));
  print(n(1, k: 2)); print(n(1, s: null, k: 3));
  print(n(k: say(4), say(5)));
}
