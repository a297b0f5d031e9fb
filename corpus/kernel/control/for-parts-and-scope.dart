void main() {
  var i = 100;
  for (var i = 0, j = 5; i < j; i++, j--) print('$i $j');
  for (i = 0; i < 2;) i++;
  print(i);
  for (i in [7, 8]) {}
  print(i);
}
