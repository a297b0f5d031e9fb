class N { N? next; int v = 3; List<int> xs = [4]; int plus(int k) => v + k; }
int say(int n) { print('say $n'); return n; }
N? pick(bool some) => some ? N() : null;
void main() {
  for (final n in [pick(false), pick(true)]) {
    print(n?.plus(say(1)).isEven);
    print(n?.v = say(2));
    print(n?.xs[0]);
    print(n?.next?.v ?? 'none');
  }
}
