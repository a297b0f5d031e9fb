class Odd {
  String toString() => throw 'again';
}

void main() {
  throw Odd();
}
