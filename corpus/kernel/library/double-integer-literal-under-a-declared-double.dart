class Acct { double sum = 0; final double rate; Acct(this.rate); }
double one() => 1;
String show(double a, [double b = -2]) => '$a $b';
void main() {
  double d = 3;
  num n = 3;
  print('$d $n ${one()} ${show(4)} ${Acct(5).rate} ${Acct(5).sum}');
  d = 8;
  List<double> xs = [1, 2.5];
  print('$d $xs ${<double>[0]}');
}
