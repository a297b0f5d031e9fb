//! Values: how they compare and print, and which addresses they hold.

use semlab_core::Int;
use semlab_core::state::{self, Addr, HandlerMap, List, Mark, Marker, Shared};
use semlab_core::syntax::Node;
use semlab_core::text::{Pen, Show};

use crate::machine::Frame;
use crate::syntax::Function;

#[derive(Clone)]
#[repr(u64)]
pub(crate) enum Value {
    Undefined,
    Int(Int),
    Bool(bool),
    /// A function or a generator.
    Closure(Node<Function>, Env),
    Iterator(Addr),
    Result {
        value: Shared<Value>,
        done: bool,
    },
    Continuation(Saved),
}

pub(crate) type Env = state::Env<Addr>;
pub(crate) type Handlers = HandlerMap<Control, Saved, { Control::ALL.len() }>;
pub(crate) type Saved = Shared<Continuation>;

/// `⟨k | s | H⟩`
pub(crate) struct Continuation {
    /// Which ψ a view calls it.
    pub(crate) label: u64,
    pub(crate) set_aside: usize,
    pub(crate) cont: List<Frame>,
    pub(crate) stack: List<Value>,
    pub(crate) handlers: Handlers,
}

/// What a handler is for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Control {
    Return,
    Break,
    Continue,
    Throw,
    Finally,
    Yield,
}

impl Control {
    pub(crate) const ALL: [Self; 6] =
        [Self::Return, Self::Break, Self::Continue, Self::Throw, Self::Finally, Self::Yield];

    pub(crate) fn word(self) -> &'static str {
        ["return", "break", "continue", "throw", "finally", "yield"][usize::from(self)]
    }
}

impl From<Control> for usize {
    fn from(control: Control) -> Self {
        control as Self
    }
}

impl Value {
    /// The specification's `eq`.
    pub(crate) fn equals(&self, other: &Self) -> bool {
        let (mut v1, mut v2) = (self, other);
        loop {
            match (v1, v2) {
                (Self::Undefined, Self::Undefined) => return true,
                (Self::Int(n1), Self::Int(n2)) => return n1 == n2,
                (Self::Bool(b1), Self::Bool(b2)) => return b1 == b2,
                (Self::Iterator(a1), Self::Iterator(a2)) => return a1 == a2,
                (Self::Result { value: w1, done: b1 }, Self::Result { value: w2, done: b2 }) if b1 == b2 => {
                    (v1, v2) = (w1, w2);
                }
                _ => return false,
            }
        }
    }

    /// What an error message calls a value of this kind.
    pub(crate) fn kind(&self) -> &'static str {
        match self {
            Self::Undefined => "undefined",
            Self::Int(_) => "a number",
            Self::Bool(_) => "a boolean",
            Self::Closure(function, _) if function.is_generator => "a generator",
            Self::Closure(..) => "a function",
            Self::Iterator(_) => "an iterator",
            Self::Result { .. } => "an iterator result",
            Self::Continuation(_) => "a continuation",
        }
    }
}

impl Show for Value {
    fn show<'a>(&'a self, pen: &mut Pen<'a>) {
        match self {
            Self::Undefined => pen.text("undefined"),
            Self::Int(n) => pen.part(n),
            Self::Bool(b) => pen.display(b),
            Self::Closure(function, _) if pen.is_view() => pen.part(&**function),
            Self::Closure(function, _) => pen.text(if function.is_generator { "<generator>" } else { "<function>" }),
            Self::Iterator(a) if pen.is_view() => pen.display(format_args!("iter[{a}]")),
            Self::Iterator(_) => pen.text("<iterator>"),
            Self::Result { value, done } => {
                pen.text("{ value: ").part(&**value).text(if *done { ", done: true }" } else { ", done: false }" })
            }
            Self::Continuation(saved) if pen.is_view() => pen.part(&**saved),
            Self::Continuation(_) => pen.text("<continuation>"),
        };
    }
}

impl Mark for Value {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        match self {
            Self::Undefined | Self::Int(_) | Self::Bool(_) => {}
            Self::Closure(_, env) => env.mark(marker),
            Self::Iterator(a) => a.mark(marker),
            Self::Result { value, .. } => value.mark(marker),
            Self::Continuation(saved) => saved.mark(marker),
        }
    }
}

impl Mark for Continuation {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        self.cont.mark(marker);
        self.stack.mark(marker);
        self.handlers.mark(marker);
    }
}
