class Cell { int v = 1; int? w; }
final cell = Cell();
final xs = [10, 20];
Cell theCell() { print('cell'); return cell; }
int at(int i) { print('index'); return i; }
void main() {
  print(theCell().v += 4);
  print(theCell().v++);
  print(--xs[at(1)]);
  print(theCell().w ??= at(8));
  print(theCell().w ??= at(9));
  var a = 1;
  a += a++ + ++a;
  print('${cell.v} $xs $a');
}
