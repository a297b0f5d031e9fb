var log = '';
t(x) {
  log += '$x';
  return x;
}

main() {
  var a = [0, 0, 0], x = 0;
  print(a[x++] = x++);
  a[x--] += x++;
  print([a, x]);
  print(a[t(0)] = a[t(1)] = t(2));
  print(log);
  var m = {t('k'): t('v'), t('k'): t('w')};
  print([m, log]);
  x = 1;
  print([x, x = 5, x]);
  x = 1;
  x += x = 3;
  print(x);
  print('$x${x++}$x');
  var l = [1];
  var l2 = l;
  l[(l = [5]).length - 1] = 7;
  print([l, l2]);
}
