class Pair<_, _> {
  var _ = 'member';
  String read(_, _) => _;
}

void main() {
  var _ = 1;
  var _ = 2;
  print(Pair().read(1, 2));
  print([3].map((_) => _ + 1));
}
