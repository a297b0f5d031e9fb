void main() {
  switch (1) {
    case 1: print('one'); continue third;
    case 2: print('two');
    third:
    case 3: print('three'); continue rest;
    rest:
    default: print('default');
  }
}
