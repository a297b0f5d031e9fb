void main() {
  loop: for (var i = 0; ; i++) {
    switch (i) {
      case 0: continue;
      case 1: break;
      case 3: break loop;
    }
    print('tail $i');
  }
}
