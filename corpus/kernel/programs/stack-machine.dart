enum Op { push, dup, swap, mul, dec, over, jumpIfZero, jump, drop, halt }
class Ins { final Op op; final int arg; const Ins(this.op, [this.arg = 0]); }
int run(List<Ins> code, int input) {
  final stack = [input];
  var pc = 0;
  machine: while (true) {
    final ins = code[pc++];
    switch (ins.op) {
      case Op.push: stack.add(ins.arg);
      case Op.dup: stack.add(stack.last);
      case Op.over: stack.add(stack[stack.length - 2]);
      case Op.swap: stack.add(stack.removeAt(stack.length - 2));
      case Op.mul: stack.add(stack.removeLast() * stack.removeLast());
      case Op.dec: stack[stack.length - 1]--;
      case Op.drop: stack.removeLast();
      case Op.jumpIfZero: if (stack.removeLast() == 0) continue jump;
      jump:
      case Op.jump: pc = ins.arg;
      case Op.halt: break machine;
    }
  }
  return stack.last;
}
void main() {
  const factorial = [Ins(Op.push, 1), Ins(Op.over), Ins(Op.jumpIfZero, 9), Ins(Op.over), Ins(Op.mul),
      Ins(Op.swap), Ins(Op.dec), Ins(Op.swap), Ins(Op.jump, 1), Ins(Op.halt)];
  for (final n in [0, 5, 21]) print('$n! = ${run(factorial, n)}');
  try { run([Ins(Op.drop), Ins(Op.dup)], 0); } on StateError catch (e) { print(e.message); }
}
