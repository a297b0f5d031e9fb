abstract class Shape {}
class Sq implements Shape {}
class Big extends Sq {}
void main() {
  for (Object? o in [1, 1.5, 'a', null, Big(), [1], main]) {
    print([o is int, o is num, o is String?, o is Shape, o is! Object, o is List, o is Function].map((b) => b ? 1 : 0).join());
  }
  Object o = 'a';
  try { print(o as int); } on TypeError catch (e) { print(e); }
}
