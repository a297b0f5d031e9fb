class A {
  operator +(o) => 'A+$o';
  operator -() => 'neg';
  operator ~() => 'not';
  operator [](i) => i;
  operator []=(i, v) {
    print('A[$i]=$v');
  }
  operator ==(o) => true;
  var f = 1;
  get g => () => 'g';
  m([a = 5]) => 'm$a';
  call() => 'call';
  int? n;
}

class B extends A {
  operator +(o) => 'B';
  operator [](i) => 0;
  operator ==(o) => false;
  var f = 10;
  m([a = 6]) => 'B';
  t() {
    print([super + 1, -super, ~super, super[3], super == 1, super != 1, super == null, super.g(),
        super.m(), (super.m)(), super()]);
    super[1] += 2;
    print(super[2]++);
    print(super.f++);
    print(++super.f);
    super.n ??= 4;
    print([f, super.f, n]);
    print((() => super.m(1))());
    print(super.toString());
    print(super[7] = 8);
  }
}

main() {
  B().t();
}
