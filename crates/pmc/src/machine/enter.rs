//! Starting on a term: a rule without premises applies at once, and any other starts on its first premise.

use semlab_core::{Halt, Io};

use super::{Hole, Move, Pair, Single, State};
use crate::code::{Code, Id, Term};
use crate::rules::Rule;
use crate::value::Flag;

impl State {
    #[inline(always)]
    pub(super) fn enter(&mut self, at: Id, code: &Code, io: &mut Io) -> Result<Move, Halt> {
        Ok(match code[at] {
            Term::Var(_, x) => self.give(self.value_of(x), Rule::Var),
            Term::Cst(n) => self.give(n, Rule::Cst),
            Term::Str(k) => self.give(k, Rule::Str),
            Term::Idx(a, i) => self.premise(i, at, Hole::Right(Pair::Idx, a)),
            Term::Ptr(e) => self.premise(e, at, Hole::Operand(Single::Ptr)),
            Term::VarAddr(_, x) => self.give(self.address_of(x), Rule::VarAddr),
            Term::IdxAddr(a, i) => self.premise(i, at, Hole::Right(Pair::IdxAddr, a)),
            Term::PtrAddr(e) => self.premise(e, at, Hole::Operand(Single::PtrAddr)),
            Term::Neg(e) => self.premise(e, at, Hole::Operand(Single::Neg)),
            Term::Not(e) => self.premise(e, at, Hole::Operand(Single::Not)),
            Term::Binary(op, e1, e2) => self.premise(e2, at, Hole::Right(Pair::Op(op), e1)),
            Term::Set(op, a, e) => self.premise(e, at, Hole::Right(op.map_or(Pair::Set, Pair::Opset), a)),
            Term::Bump(bump, a) => self.premise(a, at, Hole::Operand(Single::Bump(bump))),
            Term::Tern(e, e1, e2) => self.premise(e, at, Hole::Tern(e1, e2)),
            Term::Seq(ref items) => match items.first() {
                Some(&first) => self.premise(first, at, Hole::Item(0)),
                None => self.give(0, Rule::Seq),
            },
            Term::Call(ref call) => self.next_argument(call, call.args.len() as u32, at, code, io)?,
            Term::Assert(e, _) | Term::VaStart(e, _) | Term::VaArg(e) | Term::Throw(_, e) => {
                self.premise(e, at, Hole::Operand(Single::Special))
            }

            Term::Expr(e) => self.premise(e, at, Hole::Operand(Single::Expr)),
            Term::If(e, c1, c2) => self.premise(e, at, Hole::If(c1, c2)),
            Term::Block(first, rest) => self.wait(at, Hole::Block(rest)).proceed(first, Rule::BlockNext),
            Term::EmptyBlock => self.give(0, Rule::BlockEnd),
            Term::Local { slot, init, others, .. } => self.premise(init, at, Hole::Local(slot, others)),
            Term::While(parts) => self.premise(parts.test, at, Hole::LoopTest),
            Term::Do(looped) => self.wait(looped, Hole::LoopBody).proceed(code.loop_at(looped).body, Rule::WhileDo),
            Term::Switch(ref switch) => self.premise(switch.subject, at, Hole::SwitchSubject),
            Term::Break => self.raise(Flag::Break, 0, Rule::Break),
            Term::Continue => self.raise(Flag::Continue, 0, Rule::Continue),
            Term::Return(None) => self.raise(Flag::Return, 0, Rule::ReturnNone),
            Term::Return(Some(e)) => self.premise(e, at, Hole::Operand(Single::Return)),
            Term::Try(ref parts) => self.premise(parts.body, at, Hole::TryBody),

            Term::Global(cell, init) => {
                let (v, rule) = match init.map(|init| &code[init]) {
                    Some(&Term::Cst(n)) => (n, Rule::DeclCst),
                    Some(&Term::Str(k)) => (k, Rule::DeclString),
                    _ => (0, Rule::DeclNone),
                };
                self.memory.set_global(cell as usize, v);
                self.give(0, rule)
            }
            Term::Fun(_) => self.give(0, Rule::Fun),
            Term::Program(_) => self.next_definition(0, at, code)?,
            Term::Comparison => self.call_comparator(code, io)?,
        })
    }
}
