void main() {
  for (var i = 0; i < 5; i++) {
    switch (i) {
      case 0: print('zero');
      case 1:
      case 2: print('small');
      case 3: break;
      default: print('other');
    }
  }
  switch ('q') { case 'a': print('no'); }
  print('end');
}
