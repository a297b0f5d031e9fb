String f() {
  try { return 'body'; } finally { return 'finally'; }
}
void main() { print(f()); }
