//! Values, and how they print.

use semlab_core::Int;
use semlab_core::state::{self, Knot, List, Shared};
use semlab_core::syntax::Node;
use semlab_core::text::{Pen, Show};

use crate::machine::Frame;
use crate::syntax::{Function, Type};

#[derive(Clone)]
#[repr(u64)]
pub(crate) enum Value {
    Int(Int),
    Bool(bool),
    Tuple(Shared<Vec<Value>>),
    List(List<Value>),
    Closure(Node<Function>, Env),
    Continuation(Shared<Continuation>),
}

/// `⟨k | s⟩`.
pub(crate) struct Continuation {
    /// Which ψ a view calls it.
    pub(crate) label: u64,
    pub(crate) cont: List<Frame>,
    pub(crate) stack: List<Value>,
}

pub(crate) type Env = state::Env<Bound>;

/// What a name is bound to.
#[derive(Clone)]
pub(crate) enum Bound {
    Value(Value),
    /// A closure over the very environment that holds it, made when it is looked up.
    Def(Node<Function>, Knot<Bound>),
}

impl Bound {
    #[inline(always)]
    pub(crate) fn value(&self) -> Value {
        match self {
            Self::Value(value) => value.clone(),
            Self::Def(function, knot) => Value::Closure(function.clone(), knot.env()),
        }
    }
}

impl Value {
    pub(crate) fn type_of(&self) -> Type {
        match self {
            Self::Int(_) => Type::Int,
            Self::Bool(_) => Type::Boolean,
            Self::Tuple(_) => Type::Tuple,
            Self::List(_) => Type::List,
            Self::Closure(..) | Self::Continuation(_) => Type::Function,
        }
    }
}

impl Show for Value {
    fn show<'a>(&'a self, pen: &mut Pen<'a>) {
        match self {
            Self::Int(n) => pen.part(n),
            Self::Bool(b) => pen.display(b),
            Self::Tuple(items) => pen.text("(").parts(items.iter()).text(")"),
            Self::List(items) => pen.later(|pen| show_list(items, 0, pen)),
            Self::Closure(function, _) if pen.is_view() => pen.part(&**function),
            Self::Closure(..) => pen.text("<function>"),
            Self::Continuation(saved) if pen.is_view() => pen.part(&**saved),
            Self::Continuation(_) => pen.text("<continuation>"),
        };
    }
}

/// The rest of a list, after `open` cells whose brackets are still to be closed.
fn show_list<'a>(items: &'a List<Value>, open: usize, pen: &mut Pen<'a>) {
    match items.split() {
        Some((head, tail)) => pen.text("(").part(head).text(" :: ").later(move |pen| show_list(tail, open + 1, pen)),
        None => pen.text("Nil").text(")".repeat(open)),
    };
}
