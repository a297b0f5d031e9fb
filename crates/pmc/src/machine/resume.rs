//! A premise has ended with `nil`: its rule applies, or goes on to the next premise.

use semlab_core::{Halt, Io, name};

use super::{Frame, Held, Hole, Move, Pair, Single, State, stuck};
use crate::code::{Code, Id, Term};
use crate::lower::FIRST_CURSOR;
use crate::memory::Fault;
use crate::rules::Rule;
use crate::value::{Bump, Flag, Op, WORD_BYTES, Word};

impl State {
    #[inline(always)]
    pub(super) fn resume(
        &mut self,
        Frame { at, hole }: Frame,
        v: Word,
        code: &Code,
        io: &mut Io,
    ) -> Result<Move, Halt> {
        Ok(match hole {
            Hole::Right(pair, left) => self.premise(left, at, Hole::Left(pair, Held::new(v))),
            Hole::Left(pair, v2) => self.apply_to_pair(pair, v, v2.word(), at, code)?,
            Hole::Operand(single) => self.apply_to_single(single, v, at, code)?,
            Hole::Tern(e1, _) if v != 0 => self.proceed(e1, Rule::TernTrue),
            Hole::Tern(_, e2) => self.proceed(e2, Rule::TernFalse),
            Hole::Item(index) => match code.sequence_at(at).get(index as usize + 1) {
                Some(&next) => self.premise(next, at, Hole::Item(index + 1)),
                None => self.give(v, Rule::Seq),
            },
            Hole::Argument(index) => {
                self.memory.locals.push(v);
                self.next_argument(code.call_at(at), index, at, code, io)?
            }
            Hole::Body { caller, .. } => self.leave(caller).give(0, Rule::CallReturn),
            Hole::Callback => self.continue_job(v, at, code)?,

            Hole::If(c1, _) if v != 0 => self.proceed(c1, Rule::IfTrue),
            Hole::If(_, c2) => self.proceed(c2, Rule::IfFalse),
            Hole::Block(rest) => Move::Enter(rest),
            Hole::Local(slot, others) => {
                self.declare(slot, v);
                match others {
                    Some(others) => self.proceed(others, Rule::Local),
                    None => self.give(0, Rule::Local),
                }
            }
            Hole::LoopTest if v != 0 => self.wait(at, Hole::LoopBody).proceed(code.loop_at(at).body, Rule::WhileTrue),
            Hole::LoopTest => self.give(0, Rule::WhileFalse),
            Hole::LoopBody => self.premise(code.loop_at(at).step, at, Hole::LoopStep),
            Hole::LoopStep => Move::Enter(at),
            Hole::SwitchSubject => {
                let switch = code.switch_at(at);
                let case = switch.cases.binary_search_by_key(&v, |&(label, _)| label);
                let arms = case.map_or(switch.default, |index| switch.cases[index].1);
                self.wait(at, Hole::SwitchArms).proceed(arms, Rule::Switch)
            }
            Hole::SwitchArms => self.give(0, Rule::SwitchEnd),
            Hole::TryBody => self.proceed(code.try_at(at).finally, Rule::TryNil),
            Hole::Catch => Move::Enter(code.try_at(at).finally),
            Hole::Finally => {
                let (flag, v) = self.kept.operand();
                self.raise(flag, v, Rule::TryPass)
            }
            Hole::Definition(index) => self.next_definition(index + 1, at, code)?,
        })
    }

    #[inline(always)]
    fn apply_to_pair(&mut self, pair: Pair, v1: Word, v2: Word, at: Id, code: &Code) -> Result<Move, Halt> {
        let element = || v1.wrapping_add(v2.wrapping_mul(WORD_BYTES as Word));
        let (result, rule) = match pair {
            Pair::Op(op) => {
                let result =
                    op.apply(v1, v2).ok_or_else(|| stuck::division_by_zero(rule_of(op, 0), v1, code.span(at)))?;
                return Ok(self.give(result, rule_of(op, result)));
            }
            Pair::Idx => (self.memory.load(element()), Rule::Idx),
            Pair::IdxAddr => (Ok(element()), Rule::IdxAddr),
            Pair::Set => (self.store(v1, v2), Rule::Set),
            Pair::Opset(op) => match self.memory.load(v1) {
                Ok(u) => {
                    let w = op.apply(u, v2).ok_or_else(|| stuck::division_by_zero(Rule::Opset, u, code.span(at)))?;
                    (self.store(v1, w), Rule::Opset)
                }
                fault => (fault, Rule::Opset),
            },
        };
        self.give_unless_fault(result, rule, at, code)
    }

    #[inline(always)]
    fn apply_to_single(&mut self, single: Single, v: Word, at: Id, code: &Code) -> Result<Move, Halt> {
        let (result, rule) = match single {
            Single::Ptr => (self.memory.load(v), Rule::Ptr),
            Single::PtrAddr => (Ok(v), Rule::PtrAddr),
            Single::Neg => (Ok(v.wrapping_neg()), Rule::Neg),
            Single::Not => (Ok(!v), Rule::Not),
            Single::Bump(Bump::PostInc) => (self.add_to(v, 1), Rule::PostInc),
            Single::Bump(Bump::PostDec) => (self.add_to(v, -1), Rule::PostDec),
            Single::Bump(Bump::PreInc) => (self.add_to(v, 1).map(|u| u.wrapping_add(1)), Rule::PreInc),
            Single::Bump(Bump::PreDec) => (self.add_to(v, -1).map(|u| u.wrapping_sub(1)), Rule::PreDec),
            Single::Expr => (Ok(0), Rule::Expr),
            Single::Return => return Ok(self.raise(Flag::Return, v, Rule::ReturnSome)),
            Single::Special => return self.apply_special(v, at, code),
        };
        self.give_unless_fault(result, rule, at, code)
    }

    fn apply_special(&mut self, v: Word, at: Id, code: &Code) -> Result<Move, Halt> {
        let (result, rule) = match code[at] {
            Term::Throw(exception, _) => return Ok(self.raise(Flag::Exception(exception), v, Rule::Throw)),
            Term::Assert(_, place) if v == 0 => {
                return Ok(self.raise(Flag::Exception(name!("AssertionFailure")), place, Rule::Assert));
            }
            Term::Assert(..) => (Ok(v), Rule::Assert),
            Term::VaStart(_, cursor) => (self.store(v, cursor).map(|_| 0), Rule::VaStart),
            Term::VaArg(_) => match self.add_to(v, 1) {
                Ok(cursor) => {
                    let number = cursor.wrapping_sub(FIRST_CURSOR);
                    let missing = || stuck::missing_argument(number, self.activation.passed, code.span(at));
                    (Ok(self.argument(number as usize).ok_or_else(missing)?), Rule::VaArg)
                }
                fault => (fault, Rule::VaArg),
            },
            _ => unreachable!("no other term pushes this frame"),
        };
        self.give_unless_fault(result, rule, at, code)
    }

    /// `μ[k ↦ v]`, giving `v`.
    #[inline(always)]
    fn store(&mut self, k: Word, v: Word) -> Result<Word, Fault> {
        self.memory.store(k, v).map(|()| v)
    }

    /// `μ[k ↦ u + n]`, giving the old word `u`.
    #[inline]
    fn add_to(&mut self, k: Word, n: Word) -> Result<Word, Fault> {
        let u = self.memory.load(k)?;
        self.memory.store(k, u.wrapping_add(n)).map(|()| u)
    }

    #[inline(always)]
    fn give_unless_fault(
        &mut self,
        result: Result<Word, Fault>,
        rule: Rule,
        at: Id,
        code: &Code,
    ) -> Result<Move, Halt> {
        match result {
            Ok(v) => Ok(self.give(v, rule)),
            Err(fault) => Err(stuck::access(fault, rule, &self.memory, code.span(at))),
        }
    }
}

/// The rule by which `op` gives `result`.
#[inline(always)]
fn rule_of(op: Op, result: Word) -> Rule {
    match (op, result != 0) {
        (Op::Mul, _) => Rule::Mul,
        (Op::Add, _) => Rule::Add,
        (Op::Sub, _) => Rule::Sub,
        (Op::Div, _) => Rule::Div,
        (Op::Mod, _) => Rule::Mod,
        (Op::Shl, _) => Rule::Shl,
        (Op::Shr, _) => Rule::Shr,
        (Op::And, _) => Rule::And,
        (Op::Ior, _) => Rule::Ior,
        (Op::Xor, _) => Rule::Xor,
        (Op::Eq, true) => Rule::EqTrue,
        (Op::Eq, false) => Rule::EqFalse,
        (Op::Lt, true) => Rule::LtTrue,
        (Op::Lt, false) => Rule::LtFalse,
        (Op::Le, true) => Rule::LeTrue,
        (Op::Le, false) => Rule::LeFalse,
    }
}
