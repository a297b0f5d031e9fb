//! `exec`, `scont`, `breakCont` and `switchCont` configurations.

use std::rc::Rc;

use super::Frame::*;
use super::frames::Thrown;
use super::{Cesk, FRAMES_FIT, Step};
use crate::rules::Rule;
use crate::syntax::{Case, CaseLabel, Cases, Expr, Label, Operand, Program, Stmt, StmtId};
use crate::value::Value;

impl Cesk {
    /// `⟨S, d, κS⟩exec`
    #[inline(always)]
    pub(super) fn execute(&mut self, p: &Program, at: StmtId) -> Step {
        match p[at] {
            Stmt::Expression(e) => self.push(ExpressionK(at)).eval(e, Rule::ExpressionStatement),
            Stmt::VarDeclaration(x, e) => self.push(VarDeclarationK(at, x)).eval(e, Rule::VarDeclaration),
            Stmt::FunctionDeclaration(x, f) => {
                self.extend(x, Value::Null);
                let closure = self.close_over(p, f);
                self.assign(x, closure);
                self.proceed(Rule::FunctionDeclaration)
            }
            Stmt::Block(ss) => match ss.first(p) {
                None => self.proceed(Rule::BlockEmpty),
                Some(s) => self.push(BlockSK(at, ss.rest())).exec(s, Rule::Block),
            },
            Stmt::If(e, s1, s2) => self.push(IfConditionK(e, s1, s2)).eval(e, Rule::If),
            Stmt::While(e, s) => self.push(WhileCondK(e, s)).eval(e, Rule::While),
            Stmt::Return(Some(e)) => self.push(Returning(at)).eval(e, Rule::Return),
            Stmt::Return(None) => self.give_back(Value::Null, Rule::ReturnNull),
            Stmt::Labeled(label, s) => self.push(Break(at, label)).exec(s, Rule::Labeled),
            Stmt::Break(label) => self.break_to(label, Rule::Break),
            Stmt::Switch(_, e, cases) => self.push(SwitchK(at, cases)).eval(e, Rule::Switch),
            Stmt::Continue(case) => self.continue_to(p, case, Rule::Continue),
            Stmt::TryCatch(s, cs) => self.push(Catch(at, cs)).exec(s, Rule::TryCatch),
            Stmt::TryFinally(s0, s1) => self.push(FinallySK(s1)).exec(s0, Rule::TryFinally),
        }
    }

    /// `⟨κS, ρ⟩scont`
    #[inline(always)]
    pub(super) fn apply_after_statement(&mut self, p: &Program) -> Step {
        match self.cont.pop().expect(FRAMES_FIT) {
            ExitSK(_, caller) => {
                self.leave(caller);
                self.give(Value::Null, Rule::ExitSK)
            }
            BlockSK(at, ss) => match ss.first(p) {
                Some(s) => self.push(BlockSK(at, ss.rest())).exec(s, Rule::BlockSKNext),
                None => self.proceed(Rule::BlockSKEnd),
            },
            WhileSK(e, s) => self.push(WhileCondK(e, s)).eval(e, Rule::WhileSK),

            InitSK(q, index) => self.init_sk(p, q, index),
            BodySK(q) => self.exec(p[q].body.expect("a constructor has a body"), Rule::BodySK),
            NewSK(_, o) => self.give(o, Rule::NewSK),

            FinallySK(s) => self.exec(s, Rule::FinallySK),
            RethrowSK(_, thrown) => {
                let Thrown { exception, trace } = Rc::unwrap_or_clone(thrown);
                self.throw(exception, trace, Rule::RethrowSK)
            }
            ReturnSK(_, v) => self.give_back(v, Rule::ReturnSK),
            BreakSK(_, label) => self.break_to(label, Rule::BreakSK),
            SwitchContinueSK(_, case) => self.continue_to(p, case, Rule::SwitchContinueSK),
            _ => unreachable!("{FRAMES_FIT}, and every case ends in a jump"),
        }
    }

    /// `⟨κB⟩breakCont`
    pub(super) fn apply_break(&mut self, label: Label) -> Step {
        match self.cont.pop() {
            Some(Break(..)) => self.proceed(Rule::BreakK),
            Some(FinallySK(s)) => self.push(BreakSK(s, label)).exec(s, Rule::FinallyBreak),
            _ => unreachable!("{FRAMES_FIT}"),
        }
    }

    /// `⟨κsw⟩switchCont`
    pub(super) fn apply_continue(&mut self, p: &Program, case: CaseLabel) -> Step {
        match self.cont.pop() {
            Some(ExitSwitchSK(at)) if let Stmt::Switch(.., cases) = p[at] => {
                self.push(ExitSwitchSK(at)).exec(p[cases][case.index as usize].body, Rule::SwitchContinueK)
            }
            Some(FinallySK(s)) => self.push(SwitchContinueSK(s, case)).exec(s, Rule::FinallyContinue),
            _ => unreachable!("{FRAMES_FIT}"),
        }
    }

    pub(super) fn switch_k(&mut self, p: &Program, at: StmtId, cases: Cases, v: Value) -> Step {
        match cases.first(p) {
            Some(case) if self.matches(p, case, &v) => self.push(ExitSwitchSK(at)).exec(case.body, Rule::SwitchKMatch),
            Some(_) => self.push(SwitchK(at, cases.rest())).give(v, Rule::SwitchKSkip),
            None => self.proceed(Rule::SwitchKEnd),
        }
    }

    fn matches(&self, p: &Program, case: Case, v: &Value) -> bool {
        let is_equal = |constant: &Operand| match p[constant.expr] {
            Expr::VarGet(t) => self.read(t).equals(v),
            _ => p.literal(constant.expr).is_some_and(|literal| literal.equals(v)),
        };
        case.is_default || p[case.constants].iter().any(is_equal)
    }
}
