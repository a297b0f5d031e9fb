//! The CESK machine. Each arm of the functions that `step` calls is one rule, or leads to the few that share a left side.
//!
//! The rules copy `c` and `d` into every continuation. Dart cannot save a continuation, so here they are held
//! once: `ρ` and `st` are registers that a call saves, and every continuation, handler and label is a
//! [`Frame`] of one stack. To take `H`, `κE`, a `κB` or a `κsw` is to drop the frames above it.

mod arguments;
mod calls;
mod constructors;
mod control;
mod environment;
mod exceptions;
mod expressions;
mod frames;
mod lists;
mod members;
mod statements;
mod statics;
mod stuck;

use std::rc::Rc;

use semlab_core::state::{Need, Shared, Stack};
use semlab_core::text::View;
use semlab_core::{Halt, Io, Machine, Span};

pub(crate) use self::arguments::Values;
pub(crate) use self::environment::Env;
pub(crate) use self::frames::Frame;
use crate::rules::Rule;
use crate::syntax::{CaseLabel, Expr, ExprId, Exprs, Label, Origin, Program, StmtId};
use crate::value::{Heap, Trace, Value};

#[derive(Clone)]
pub(crate) struct State {
    pub(crate) program: Rc<Program>,
    pub(crate) cesk: Cesk,
}

/// All of a state that changes.
#[derive(Clone)]
pub(crate) struct Cesk {
    pub(crate) config: Config,
    /// The `v` of a `cont` or `throw` configuration.
    pub(crate) v: Value,
    /// The `vs` of an `acont` configuration. It is empty in the others.
    pub(crate) vs: Values,
    /// The stack trace of a `throw` configuration.
    pub(crate) thrown_at: Trace,
    /// `ρ`
    pub(crate) env: Env,
    /// `st`
    pub(crate) calls: Stack<ExprId>,
    pub(crate) cont: Stack<Frame>,
    pub(crate) heap: Heap,
    /// `ρM`, with `None` for a field that is not set.
    pub(crate) statics: Shared<Vec<Option<Value>>>,
}

/// The nine kinds of configuration. Those from `Cont` on apply the top frame.
#[derive(Clone, Copy)]
pub(crate) enum Config {
    Eval(ExprId),
    EvalList(Exprs),
    Exec(StmtId),
    Cont,
    ACont,
    SCont,
    Throw,
    BreakCont(Label),
    SwitchCont(CaseLabel),
}

type Step = Result<Rule, Halt>;

const FRAMES_FIT: &str = "the top frame is of the kind that the configuration applies";

impl State {
    pub(crate) fn new(program: &Rc<Program>, args: &[String]) -> Self {
        let mut heap = Heap::default();
        let mut statics = vec![None; program.static_fields.len()];
        if matches!(program[program.start], Expr::StaticInvocation(_, es) if !program[es].is_empty()) {
            let args = args.iter().map(|arg| Value::string(arg)).collect();
            statics[crate::library::ARGUMENTS as usize] = Some(heap.new_list(args));
        }
        let (v, vs, thrown_at, calls, cont) = Default::default();
        let (config, env, statics) = (Config::Eval(program.start), Env::new(1, Value::Null), Shared::new(statics));
        Self { program: program.clone(), cesk: Cesk { config, v, vs, thrown_at, env, calls, cont, heap, statics } }
    }

    /// Where the form that the next step works on comes from.
    pub(crate) fn origin(&self) -> Option<Origin> {
        let p = &*self.program;
        match self.cesk.config {
            Config::Eval(e) => Some(e.origin(p)),
            Config::Exec(s) => Some(s.origin(p)),
            Config::EvalList(es) if let Some(first) = es.first(p) => Some(first.expr.origin(p)),
            _ => self.cesk.cont.top().and_then(|frame| frame.origin(p)),
        }
    }
}

impl Machine for State {
    type Rule = Rule;

    #[inline(always)]
    fn step(&mut self, io: &mut Io) -> Step {
        self.cesk.step(&self.program, io)
    }

    fn view(&self, view: &mut View) {
        crate::view::describe(self, view);
    }

    fn focus(&self) -> Option<Span> {
        let callers = self.cesk.thrown_at.iter().chain(self.cesk.calls.iter());
        // A library function's default is evaluated before its call is in `st`.
        let waiting = self.cesk.cont.top().and_then(|frame| frame.origin(&self.program));
        let origins = self.origin().into_iter().chain(waiting).chain(callers.map(|call| call.origin(&self.program)));
        origins.map(|origin| origin.span).find_map(Span::known)
    }

    fn depth(&self) -> usize {
        self.cesk.cont.len()
            + usize::from(matches!(self.cesk.config, Config::Eval(_) | Config::EvalList(_) | Config::Exec(_)))
    }

    fn in_library(&self) -> bool {
        self.origin().is_some_and(|origin| origin.span.known().is_none())
    }

    fn reclaim(&mut self, need: Need) {
        self.cesk.reclaim(need);
    }
}

impl Cesk {
    #[inline(always)]
    fn step(&mut self, p: &Program, io: &mut Io) -> Step {
        match self.config {
            Config::Eval(e) => self.evaluate(p, io, e),
            Config::EvalList(es) => self.evaluate_list(p, es),
            Config::Exec(s) => self.execute(p, s),
            Config::Cont => self.apply_to_value(p, io),
            Config::ACont => self.apply_to_values(p, io),
            Config::SCont => self.apply_after_statement(p),
            Config::Throw => self.apply_handler(p, io),
            Config::BreakCont(label) => self.apply_break(label),
            Config::SwitchCont(case) => self.apply_continue(p, case),
        }
    }

    fn reclaim(&mut self, need: Need) {
        let Self { v, vs, env, cont, heap, statics, .. } = self;
        heap.0.reclaim(need, &[v, vs, env, cont, statics]);
    }
}
