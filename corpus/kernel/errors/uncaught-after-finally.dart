void main() {
  try { print('before'); throw StateError('broken'); } finally { print('finally'); }
}
