class Overdrawn implements Exception { final int by; Overdrawn(this.by); }
class Account {
  static int _next = 100;
  final int id = _next++;
  final String owner;
  int _cents;
  Account(this.owner, {int cents = 0}) : _cents = cents;
  int get floor => 0;
  void change(int d) { if (_cents + d < floor) throw Overdrawn(floor - _cents - d); _cents += d; }
  String toString() => '#$id ${owner.padRight(4)}${(_cents / 100).toStringAsFixed(2).padLeft(8)}';
}
class Credit extends Account {
  Credit(super.owner);
  @override
  int get floor => -5000;
}
int attempts = 0;
void transfer(Account from, Account to, int cents) {
  to.change(cents);
  try { from.change(-cents); } catch (_) { to.change(-cents); rethrow; } finally { attempts++; }
}
void main() {
  final ann = Account('Ann', cents: 2550), bo = Credit('Bo');
  for (final cents in [1000, 2000, -5500, -1000]) {
    try {
      cents > 0 ? transfer(ann, bo, cents) : transfer(bo, ann, -cents);
      print('moved $cents');
    } on Overdrawn catch (e) { print('short by ${e.by}'); }
  }
  [ann, bo, attempts].forEach(print);
}
