void main() {
  var n = 0;
  switch (2) {
    first:
    case 1: print('one'); break;
    case 2: print('two ${n++}'); continue first;
  }
  print('end $n');
}
