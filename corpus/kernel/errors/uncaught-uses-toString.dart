class Oops { final int n; Oops(this.n); String toString() => 'Oops($n)'; }
void main() {
  try { throw Oops(3); } on Exception { print('wrong'); }
}
