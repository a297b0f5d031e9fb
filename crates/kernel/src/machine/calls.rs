//! Entering a function, calling a native, and the defaults that come before either.

use std::mem;
use std::rc::Rc;

use semlab_core::Io;

use super::Frame::{self, *};
use super::arguments::Gap;
use super::frames::Suspended;
use super::{Cesk, Env, Step};
use crate::library::{Call, Failure, Native};
use crate::rules::Rule;
use crate::syntax::{ExprId, FunctionId, Program, Thunk};
use crate::value::Value;

/// The rule that enters a function, and the one that applies instead if it is native.
pub(super) struct Rules(pub(super) Rule, pub(super) Rule);

impl Cesk {
    #[inline(always)]
    pub(super) fn static_invocation(&mut self, p: &Program, io: &mut Io, at: ExprId, f: FunctionId) -> Step {
        match self.vs.arrange(&p[f]) {
            Ok(()) => {
                self.call(p, io, at, f, Value::Null, Rules(Rule::StaticInvocationA, Rule::StaticInvocationANative))
            }
            Err(gap) => self.mend(p, at, (f, Value::Null), gap, StaticInvocationA(at, f)),
        }
    }

    /// Applies `f` to `vs`, which is arranged for it. `first` is `this`, or the closure that `f` is the code of.
    #[inline(always)]
    pub(super) fn call(
        &mut self,
        p: &Program,
        io: &mut Io,
        at: ExprId,
        f: FunctionId,
        first: Value,
        rules: Rules,
    ) -> Step {
        let Some(native) = p[f].native else { return self.enter(p, at, f, first, rules.0) };
        match self.run_native(p, io, native, &first) {
            Ok(result) => {
                self.vs.positional.clear();
                self.give(result, rules.1)
            }
            Err(Failure::NeedsCode) => {
                self.vs.positional.reverse();
                self.enter(p, at, f, first, rules.0)
            }
            Err(Failure::Throw(class, message)) => self.fail(p, at, class, &message),
            Err(Failure::Halt(halt)) => Err(halt.or_at(at.origin(p).span)),
        }
    }

    #[inline(always)]
    fn run_native(&mut self, program: &Program, io: &mut Io, native: Native, this: &Value) -> Result<Value, Failure> {
        self.vs.positional.reverse();
        native(&mut Call { program, heap: &mut self.heap, io, this, args: &self.vs.positional })
    }

    /// `enter(f, ρ, vs, c, κE)`
    #[inline]
    pub(super) fn enter(&mut self, p: &Program, at: ExprId, f: FunctionId, first: Value, rule: Rule) -> Step {
        let caller = self.bind_parameters(p, at, f, first);
        self.push(ExitSK(f, caller)).exec(p[f].body.expect("a function that is not native has a body"), rule)
    }

    /// Starts the `ρ` and `st` of a call, and gives the caller's `ρ`.
    #[inline(always)]
    pub(super) fn bind_parameters(&mut self, p: &Program, at: ExprId, f: FunctionId, first: Value) -> Env {
        let env = Env::of(p[f].width, first, || self.vs.positional.pop());
        self.descend(at, env)
    }

    /// `Default`, after which `again` is applied once more; or `Fail`.
    #[cold]
    pub(super) fn mend(
        &mut self,
        p: &Program,
        at: ExprId,
        callee: (FunctionId, Value),
        gap: Gap,
        again: Frame,
    ) -> Step {
        let (callee, first) = callee;
        match gap {
            Gap::Mismatch(why) => self.mismatched_arguments(p, at, callee, &why),
            Gap::Default(x, Thunk { function, expr }) => {
                let env = mem::replace(&mut self.env, Env::new(p[function].width, first));
                let call = Rc::new(Suspended { callee, vs: mem::take(&mut self.vs), env });
                self.push(again).push(DefaultK(at, x, call)).eval(expr, Rule::Default)
            }
        }
    }

    pub(super) fn default_k(&mut self, p: &Program, x: u32, call: Rc<Suspended>, v: Value) -> Step {
        let Suspended { callee, vs, env } = Rc::unwrap_or_clone(call);
        (self.vs, self.env) = (vs, env);
        self.vs.supply(&p[callee], x as usize, v);
        self.give_values(Rule::DefaultK)
    }
}
