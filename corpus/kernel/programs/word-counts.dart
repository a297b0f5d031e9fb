void main() {
  const text = 'The rain in the hills and the rain on the sea and a ship';
  final counts = <String, int>{};
  for (final w in text.toLowerCase().split(' ')) counts.update(w, (n) => n + 1, ifAbsent: () => 1);
  final words = counts.keys.toList()
    ..sort((a, b) { final d = counts[b]! - counts[a]!; return d != 0 ? d : a.compareTo(b); });
  for (final w in words.take(5)) print('${w.padRight(6)}${'*' * counts[w]!}');
  final byLength = <int, List<String>>{};
  for (final w in words) (byLength[w.length] ??= []).add(w);
  print(byLength);
}
