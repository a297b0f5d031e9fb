//! Magic functions, and the ways in which a call of one can end.

use std::ops::RangeInclusive;

use semlab_core::state::Addr;
use semlab_core::{Halt, Name};

use super::Class;
use crate::heap::Heap;

/// A function that the host runs in one step. It never runs program code.
pub(crate) struct Magic {
    pub(crate) name: Name,
    /// The class that its first argument must have, if it is a method.
    pub(crate) receiver: Option<Class>,
    /// How many arguments it takes, counting the receiver.
    pub(crate) arity: RangeInclusive<usize>,
    pub(crate) run: Box<Run>,
}

type Run = dyn Fn(&mut Heap, &[Addr]) -> Reply;

pub(crate) type Reply<T = Addr> = Result<T, Box<Detour>>;

/// What a magic function does instead of giving an object.
pub(crate) enum Detour {
    Fail(Failure),
    /// Asks for a call: the function and then its arguments, and a dict of keyword arguments.
    Call(Vec<Addr>, Option<Addr>),
    /// Writes to standard output, and gives `None`.
    Write(String),
    Halt(Halt),
}

/// An exception that is yet to be allocated.
#[derive(Clone)]
pub(crate) struct Failure {
    pub(crate) class: Class,
    pub(crate) arguments: Arguments,
}

/// What an exception has in `args`.
#[derive(Clone)]
pub(crate) enum Arguments {
    None,
    Message(String),
    Key(Addr),
}

impl Failure {
    #[cold]
    pub(crate) fn new(class: Class, message: impl Into<String>) -> Self {
        Self { class, arguments: Arguments::Message(message.into()) }
    }
}

/// The reply of a magic function that raises `class`.
#[cold]
pub(crate) fn fail<T>(class: Class, message: impl Into<String>) -> Reply<T> {
    Err(Failure::new(class, message).into())
}

impl From<Failure> for Box<Detour> {
    fn from(failure: Failure) -> Self {
        Self::new(Detour::Fail(failure))
    }
}

impl From<Halt> for Box<Detour> {
    fn from(halt: Halt) -> Self {
        Self::new(Detour::Halt(halt))
    }
}
