f() {}
g(bool early) { if (early) return; }
void main() { print(f()); print(g(true)); print(g(false)); print((() {})()); }
