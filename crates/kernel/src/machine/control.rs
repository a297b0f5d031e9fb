//! The right sides of the rules: each function sets up one kind of configuration, and gives back the rule's name.

use std::mem;

use super::Frame::{self, *};
use super::{Cesk, Config, Env, Step};
use crate::rules::Rule;
use crate::syntax::{CaseLabel, ExprId, Exprs, Label, Program, Stmt, StmtId};
use crate::value::{Trace, Value};

impl Cesk {
    #[inline(always)]
    pub(super) fn push(&mut self, frame: Frame) -> &mut Self {
        self.cont.push(frame);
        self
    }

    #[inline(always)]
    fn go(&mut self, config: Config, rule: Rule) -> Step {
        self.config = config;
        Ok(rule)
    }

    /// `⟨E, c, κE⟩`
    #[inline(always)]
    pub(super) fn eval(&mut self, e: ExprId, rule: Rule) -> Step {
        self.go(Config::Eval(e), rule)
    }

    /// `⟨Es, c, κA⟩`
    #[inline(always)]
    pub(super) fn eval_list(&mut self, es: Exprs, rule: Rule) -> Step {
        self.go(Config::EvalList(es), rule)
    }

    /// `⟨S, d, κS⟩`
    #[inline(always)]
    pub(super) fn exec(&mut self, s: StmtId, rule: Rule) -> Step {
        self.go(Config::Exec(s), rule)
    }

    /// `⟨κE, v⟩`
    #[inline(always)]
    pub(super) fn give(&mut self, v: Value, rule: Rule) -> Step {
        self.v = v;
        if matches!(self.cont.top(), Some(Returning(_))) {
            self.unwind_to_return();
        }
        self.go(Config::Cont, rule)
    }

    /// `⟨κE, v⟩`, for the `κE` of `d`.
    pub(super) fn give_back(&mut self, v: Value, rule: Rule) -> Step {
        self.v = v;
        self.unwind_to_return();
        self.go(Config::Cont, rule)
    }

    /// `⟨κA, vs⟩`, with `vs` as it is.
    #[inline(always)]
    pub(super) fn give_values(&mut self, rule: Rule) -> Step {
        self.go(Config::ACont, rule)
    }

    /// `⟨κS, ρ⟩`
    #[inline(always)]
    pub(super) fn proceed(&mut self, rule: Rule) -> Step {
        while matches!(self.cont.top(), Some(Break(..) | Catch(..) | Caught(..) | BodyReturnK(..))) {
            self.drop_frame();
        }
        self.go(Config::SCont, rule)
    }

    /// `⟨H, v, st⟩`
    pub(super) fn throw(&mut self, v: Value, st: Trace, rule: Rule) -> Step {
        (self.v, self.thrown_at) = (v, st);
        self.unwind(|frame| matches!(frame, Catch(..) | FinallySK(_)));
        self.go(Config::Throw, rule)
    }

    /// `⟨κB⟩`, for the `κB` that `lbls` has for `label`.
    pub(super) fn break_to(&mut self, label: Label, rule: Rule) -> Step {
        self.unwind(|frame| matches!(frame, FinallySK(_)) || matches!(*frame, Break(_, other) if other == label));
        self.go(Config::BreakCont(label), rule)
    }

    /// `⟨κsw⟩`, for the `κsw` that `clbls` has for `case`.
    pub(super) fn continue_to(&mut self, p: &Program, case: CaseLabel, rule: Rule) -> Step {
        self.unwind(|frame| match *frame {
            ExitSwitchSK(s) => matches!(p[s], Stmt::Switch(label, ..) if label == case.switch),
            _ => matches!(frame, FinallySK(_)),
        });
        self.go(Config::SwitchCont(case), rule)
    }

    /// Makes `env` the `ρ`, adds `call` to `st`, and gives the `ρ` that [`leave`](Self::leave) is to put back.
    #[inline(always)]
    pub(super) fn descend(&mut self, call: ExprId, env: Env) -> Env {
        self.calls.push(call);
        mem::replace(&mut self.env, env)
    }

    #[inline(always)]
    pub(super) fn leave(&mut self, caller: Env) {
        self.calls.pop();
        self.env = caller;
    }

    /// In `return f();` the callee's `κE` is the caller's, so one return may leave several calls.
    fn unwind_to_return(&mut self) {
        loop {
            match self.cont.pop() {
                Some(ExitSK(_, caller)) => {
                    self.leave(caller);
                    if !matches!(self.cont.top(), Some(Returning(_))) {
                        return;
                    }
                }
                Some(frame @ (FinallySK(_) | BodyReturnK(..))) => return self.cont.push(frame),
                Some(_) => {}
                None => return,
            }
        }
    }

    fn unwind(&mut self, is_wanted: impl Fn(&Frame) -> bool) {
        while self.cont.top().is_some_and(|frame| !is_wanted(frame)) {
            self.drop_frame();
        }
    }

    fn drop_frame(&mut self) {
        match self.cont.pop() {
            Some(ExitSK(_, caller) | BodyReturnK(_, caller) | StaticInitK(.., caller)) => self.leave(caller),
            Some(DefaultK(.., call)) => self.env = call.env.clone(),
            _ => {}
        }
    }
}
