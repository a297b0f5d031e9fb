void main() {
  switch ('a') {
    case 'a':
      try { try { continue b; } finally { print('f1'); } } finally { print('f2'); }
    b:
    case 'b':
      try { print('b'); break; } finally { print('f3'); continue c; }
    c:
    case 'c': print('c');
  }
}
