//! The microcode `Z ‖ [command] ‖ Y`.

use semlab_core::Name;
use semlab_core::state::{Addr, Mark, Marker};

use self::Command::*;
use crate::rules::Rule;
use crate::syntax::{Label, Target, Var};
use crate::value::{Arguments, Failure, Value};

/// A variable only ever stands right before the command that takes it, so the command holds it.
#[derive(Clone, Copy)]
pub(crate) enum Command {
    Store,
    Wrap,
    Bind(Var),
    Rebind(Var),
    Advance,
    Pop,
    List(usize),
    Tuple(usize),
    Lookup(Var),
    AllocError,
    Raise,
    Branch(Label),
    GetAttr(Name),
    SetAttr(Name),
    Call(usize),
}

/// It never outlasts one clause, so it is short and is copied with the state.
#[derive(Clone, Default)]
pub(crate) struct Microcode {
    /// The locations in `Z`, from left to right.
    pub(crate) locations: Vec<Addr>,
    /// The value at the end of `Z`, when the command is STORE.
    pub(crate) value: Option<Value>,
    /// The commands, the leftmost last.
    pub(crate) commands: Vec<Command>,
    /// What ALLOCERROR is to allocate.
    pub(crate) failure: Option<Failure>,
    /// The dict of keyword arguments that CALL carries.
    pub(crate) keywords: Option<Addr>,
}

impl Microcode {
    /// Puts `commands` in front of those that there are.
    #[inline(always)]
    pub(super) fn prepend<const N: usize>(&mut self, commands: [Command; N]) -> &mut Self {
        self.commands.extend(commands.into_iter().rev());
        self
    }

    /// Prepends `x1, LOOKUP, .., xn, LOOKUP`.
    #[inline(always)]
    pub(super) fn lookups(&mut self, xs: &[Var]) -> &mut Self {
        self.commands.extend(xs.iter().rev().map(|&x| Lookup(x)));
        self
    }

    /// Prepends `⌈t⌉`.
    #[inline(always)]
    pub(super) fn assign(&mut self, t: Target) -> &mut Self {
        match t {
            Target::Local(x) => self.prepend([Bind(x), Advance]),
            Target::Nonlocal(x) => self.prepend([Rebind(x), Advance]),
        }
    }

    /// Prepends `v, NEW`.
    #[inline(always)]
    pub(super) fn new_object(&mut self, v: Value) -> &mut Self {
        self.value = Some(v);
        self.prepend([Store, Wrap, Store])
    }

    /// Ends a chain of changes by naming the rule that made them.
    #[inline(always)]
    pub(super) fn by(&self, rule: Rule) -> Rule {
        rule
    }

    /// Takes the location that stands right before the command.
    #[inline(always)]
    pub(super) fn operand(&mut self) -> Addr {
        self.locations.pop().expect("a command finds its operands before it")
    }

    #[inline]
    pub(super) fn clear(&mut self) -> &mut Self {
        self.locations.clear();
        self.commands.clear();
        self.keywords = None;
        self
    }

    /// Makes all of the microcode `ALLOCERROR k, RAISE`.
    #[cold]
    pub(super) fn fail(&mut self, failure: Failure) {
        self.clear().prepend([AllocError, Raise]).failure = Some(failure);
    }
}

impl Mark for Microcode {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        self.locations.mark(marker);
        self.value.mark(marker);
        self.keywords.mark(marker);
        if let Some(Failure { arguments: Arguments::Key(key), .. }) = &self.failure {
            key.mark(marker);
        }
    }
}
