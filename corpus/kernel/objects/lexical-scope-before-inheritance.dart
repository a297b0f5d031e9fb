String who() => 'top level';
class A { String who() => 'inherited'; String own() => who(); }
class B extends A { String ask() => '${who()}, ${this.who()}, ${own()}'; }
void main() { print(B().ask()); }
