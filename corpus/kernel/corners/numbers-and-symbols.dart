main() {
  print([0x10, 0XfF, 1e3, 1E-2, .5, 1.5e+2, 0x1e3, 0x8000000000000000, 007, - -1, 1e400, #a.b,
      #+, #[]=, #void, #a == #a, identical(#a, #a)]);
  double d = -0;
  print(d);
  double e = 0x10;
  double big = 100000000000000000000;
  print([e, big]);
}
