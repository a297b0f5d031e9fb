class Box<T> {}

void main() {
  print([1] is List<String>);
  print(Box<int>());
}
