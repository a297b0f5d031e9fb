void main() {
  try { print('body'); } finally { print('finally'); }
  print('after');
}
