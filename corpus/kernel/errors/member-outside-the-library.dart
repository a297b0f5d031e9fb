void main() {
  [1, 2, 3].shuffle();
}
