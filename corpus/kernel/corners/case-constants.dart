class A {
  const A();
}

const k = A();
enum E { name, index2, values2 }

main() {
  switch (1) {}
  switch (1) {
    default:
  }
  switch (2) {
    case 1: var x = 1;
    case 2: var x = 2;
    print(x);
  }
  l: switch (1) {
    case 1: for (;;) break l;
  }
  switch (k) {
    case k: print('k');
  }
  switch (1.0) {
    case 1: print('one');
  }
  switch (int) {
    case String: case int: print('t');
  }
  switch (#a) {
    case #a: print('s');
  }
  switch (3) {
    case const (1 + 2): print('c');
  }
  switch (1) {
    case 1: l: print('l');
    m: case 2:
  }
  print([E.name, E.name.name, E.values2.index, E.name is Enum, E.name == E.name]);
  switch (1) {
    case 1: { break; }
    case 2: print('no');
  }
  switch ('ab') {
    case 'a' 'b': print('adj');
  }
  switch (1) {
    case (1): print('p');
  }
}
