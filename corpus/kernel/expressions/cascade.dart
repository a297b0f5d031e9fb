class P { int x = 0, y = 0; List<int> log = []; int move(int d) => x += d; }
void main() {
  var p = P()..move(2)..y = 5..log.add(1)..move(3);
  print('${p.x} ${p.y} ${p.log}');
  print([3, 1, 2]..sort()..add(0));
}
