void main() {
  switch (1) {
    case 1:
      switch (2) { case 2: print('inner'); continue there; }
      print('skipped');
    there:
    case 5: print('outer');
  }
}
