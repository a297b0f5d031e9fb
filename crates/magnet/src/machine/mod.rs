//! The machine `k | s | H | M`. Its rules are in `expressions` and `instructions`.

mod expressions;
mod frame;
mod instructions;
mod stuck;

pub(crate) use frame::{Frame, Names};
use semlab_core::state::{List, Need, Shared, Stack, Store};
use semlab_core::syntax::Node;
use semlab_core::text::{Show, View};
use semlab_core::{Halt, Io, Machine, Span};

use crate::rules::Rule;
use crate::syntax::Expr;
use crate::value::{Continuation, Env, Handlers, Saved, Value};

#[derive(Clone)]
pub(crate) struct State {
    pub(crate) cont: Stack<Frame>,
    pub(crate) stack: Stack<Value>,
    pub(crate) handlers: Handlers,
    pub(crate) memory: Store<Value>,
    /// How many frames wait in handlers for `k` to end. It only serves stepping over.
    set_aside: usize,
    /// How many continuations have been saved. It only labels them in views.
    saved: u64,
    /// Only for explaining a stuck state.
    program: Node<Expr>,
}

impl Machine for State {
    type Rule = Rule;

    #[inline(always)]
    fn step(&mut self, _: &mut Io) -> Result<Rule, Halt> {
        let Some(instruction) = self.cont.pop() else { return Err(Halt::value(self.stack.operand().printed()?)) };
        self.execute(instruction)
    }

    fn view(&self, view: &mut View) {
        crate::view::describe(self, view);
    }

    fn focus(&self) -> Option<Span> {
        self.cont.iter().find_map(Frame::expr).map(Node::span)
    }

    fn depth(&self) -> usize {
        self.set_aside + self.cont.len()
    }

    fn reclaim(&mut self, need: Need) {
        self.memory.reclaim(need, &[&self.cont, &self.stack, &self.handlers]);
    }
}

const OPERANDS_ARE_THERE: &str = "the rule that pushes an instruction also pushes what computes its operands";

impl State {
    pub(crate) fn new(program: &Node<Expr>) -> Self {
        Self {
            cont: [Frame::Eval(Env::new(), program.clone())].into(),
            stack: Stack::new(),
            handlers: Handlers::new(),
            memory: Store::new(),
            set_aside: 0,
            saved: 0,
            program: program.clone(),
        }
    }

    /// `⟨first, k | s | H⟩`
    #[inline(always)]
    fn capture<const N: usize>(&mut self, first: [Frame; N]) -> Saved {
        let cont = first.into_iter().rev().fold(self.cont.save(), |k, frame| List::cons(frame, k));
        let stack = self.stack.save();
        self.continuation(cont, stack, self.handlers.clone())
    }

    #[inline(always)]
    fn continuation(&mut self, cont: List<Frame>, stack: List<Value>, handlers: Handlers) -> Saved {
        self.saved += 1;
        Shared::new(Continuation { label: self.saved, set_aside: self.set_aside, cont, stack, handlers })
    }

    /// `k | s | H := ψ`
    #[inline(always)]
    fn resume(&mut self, saved: &Continuation) {
        self.cont.restore(saved.cont.clone());
        self.stack.restore(saved.stack.clone());
        self.handlers = saved.handlers.clone();
        self.set_aside = saved.set_aside;
    }

    /// `k := frames`, dropping what was there.
    #[inline(always)]
    fn replace_cont<const N: usize>(&mut self, frames: [Frame; N]) {
        self.set_aside += self.cont.len();
        self.cont.restore(List::new());
        self.cont.prepend(frames);
    }
}
