@deprecated
library foo.bar;
import 'dart:core' as core;
import 'dart:core' hide print;
import "dart:math" show max;
import 'dart:math' as m hide min;
class Ann {
  const Ann([x]);
  const Ann.n();
}

@Ann(1) @Ann.n() class A<@Ann() T> {
  @override @Ann([1, (2)]) toString() => 'a';
  m(@Ann() int x, {@deprecated y}) {}
}

enum E { @Ann() a, b, }

print(x) => core.print('>$x');
main() {
  @Ann() var x = 1;
  core.int y = 2;
  print(y is core.int);
  print(max(1, 2) + m.max(3, 4));
  print(core.List<int>.filled(1, 0));
  print(new core.Object());
  print(core.int.parse('1'));
  for (@Ann() var i in [1]) print(i);
}
