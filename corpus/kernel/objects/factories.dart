abstract class Animal { factory Animal(String n) = Cat; String get sound; }
class Cat implements Animal { final String n; Cat(this.n); String get sound => '$n purrs'; }
class Name {
  static final _all = <String, Name>{};
  Name._();
  factory Name(String s) => _all.putIfAbsent(s, () => Name._());
}
void main() {
  print(Animal('Tom').sound);
  print(identical(Name('a'), new Name('a')));
  print(Name('a') == Name('b'));
}
