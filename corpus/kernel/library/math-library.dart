import 'dart:math' as math;
void main() { print([math.max(2, 3), math.min(2.5, 3), math.sqrt(16), math.pow(2, 10), math.pow(2, -1), math.pow(2.0, 3), math.pi]); }
