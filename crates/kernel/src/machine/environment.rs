//! `ρ`, and the locations that it maps variables to.
//!
//! A variable's value lies in `ρ` itself until a closure captures it. Only then does it need a cell of the store.

use std::rc::Rc;

use semlab_core::state::{Addr, Mark, Marker};

use super::Cesk;
use crate::syntax::{FunctionId, Program, Var};
use crate::value::{Boxed, Cell, Value};

/// The variables of one call, by [`Var::index`]. The first is `this`, or the closure that was called.
#[derive(Clone)]
pub(crate) struct Env(Rc<[Value]>);

impl Env {
    pub(super) fn new(width: usize, first: Value) -> Self {
        Self::of(width, first, || None)
    }

    /// `first`, the values that `next` gives, and then nulls.
    #[inline(always)]
    pub(super) fn of(width: usize, first: Value, mut next: impl FnMut() -> Option<Value>) -> Self {
        let mut first = Some(first);
        Self((0..width).map(|_| first.take().or_else(&mut next).unwrap_or_default()).collect())
    }

    /// The location of a variable that the running closure captured.
    fn captured(&self, x: Var) -> Addr {
        match self.0[0].boxed() {
            Some(Boxed::Closure(_, locations)) => locations[x.index as usize],
            _ => unreachable!("only the code of a closure has captured variables"),
        }
    }

    #[inline(always)]
    fn slot_mut(&mut self, x: Var) -> &mut Value {
        &mut Rc::make_mut(&mut self.0)[x.index as usize]
    }
}

impl Cesk {
    /// `!ρ(x)`
    #[inline(always)]
    pub(crate) fn read(&self, x: Var) -> &Value {
        if x.is_captured { self.heap.variable(self.env.captured(x)) } else { self.read_own(x.index as usize) }
    }

    /// The variable of this call that has this index.
    #[inline(always)]
    pub(crate) fn read_own(&self, index: usize) -> &Value {
        match &self.env.0[index] {
            Value::Location(location) => self.heap.variable(*location),
            v => v,
        }
    }

    /// `!ρ(x)` becomes `v`.
    #[inline(always)]
    pub(super) fn assign(&mut self, x: Var, v: Value) {
        match self.location(x) {
            Some(location) => self.heap.0[location] = Cell::Variable(v),
            None => self.extend(x, v),
        }
    }

    /// `extend(ρ, x, v)`: a closure that captured an earlier `x` keeps that one.
    #[inline(always)]
    pub(super) fn extend(&mut self, x: Var, v: Value) {
        *self.env.slot_mut(x) = v;
    }

    #[inline(always)]
    fn location(&self, x: Var) -> Option<Addr> {
        if x.is_captured {
            return Some(self.env.captured(x));
        }
        if let Value::Location(location) = self.env.0[x.index as usize] { Some(location) } else { None }
    }

    /// `FunctionValue(As, S, ρ)`
    pub(super) fn close_over(&mut self, p: &Program, f: FunctionId) -> Value {
        let capture = |&x: &Var| {
            self.location(x).unwrap_or_else(|| {
                let slot = self.env.slot_mut(x);
                let location = self.heap.0.alloc(Cell::Variable(std::mem::take(slot)));
                *slot = Value::Location(location);
                location
            })
        };
        Boxed::Closure(f, p[f].captures.iter().map(capture).collect()).into()
    }
}

impl Mark for Env {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        self.0.mark(marker);
    }
}
