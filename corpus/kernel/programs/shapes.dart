import 'dart:math';
abstract class Shape implements Comparable<Shape> {
  double get area;
  @override
  int compareTo(Shape other) => area.compareTo(other.area);
  @override
  String toString() => '$runtimeType(${area.toStringAsFixed(2)})';
}
class Circle extends Shape { final double r; Circle(this.r); double get area => pi * r * r; }
class Rect extends Shape { final double w, h; Rect(this.w, this.h); double get area => w * h; }
class Square extends Rect { Square(double side) : super(side, side); }
class Triangle extends Shape {
  final double a, b, c;
  Triangle(this.a, this.b, this.c) { if (a + b <= c) throw ArgumentError('flat: $a $b $c'); }
  double get area { final s = (a + b + c) / 2; return sqrt(s * (s - a) * (s - b) * (s - c)); }
}
void main() {
  final shapes = <Shape>[Circle(1.5), Rect(2, 4.5), Square(2), Triangle(3, 4, 5)]..sort();
  print(shapes);
  print(shapes.where((s) => s is Rect).map((s) => s.area).reduce(max));
  try { Triangle(1, 2, 3); } catch (e) { print(e); }
}
