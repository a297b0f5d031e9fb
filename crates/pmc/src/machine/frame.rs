//! The frames of the continuation.

use super::Activation;
use crate::code::{Id, Slot};
use crate::value::{Bump, Op, Word};

/// A rule that waits for a premise. `at` is the term that the rule is about.
#[derive(Clone, Copy)]
pub(crate) struct Frame {
    pub(crate) at: Id,
    pub(crate) hole: Hole,
}

/// Which premise a frame waits for, with what the rule needs afterwards. `□` is the premise.
#[derive(Clone, Copy)]
#[repr(u8)]
pub(crate) enum Hole {
    /// `a op □`
    Right(Pair, Id),
    /// `□ op v`
    Left(Pair, Held),
    /// `op □`
    Operand(Single),
    /// `□ ? a : b`
    Tern(Id, Id),
    /// The item of a sequence that has this many before it.
    Item(u32),
    /// The argument that has this many before it. The later ones wait on the stack of cells.
    Argument(u32),
    /// The body of a function.
    Body {
        cuts_result: bool,
        caller: Activation,
    },
    /// The comparator of `qsort` or `bsearch`.
    Callback,
    /// `if (□) a else b`
    If(Id, Id),
    /// `{ □ rest }`
    Block(Id),
    /// `int x = □, others;`
    Local(Slot, Option<Id>),
    LoopTest,
    LoopBody,
    LoopStep,
    SwitchSubject,
    SwitchArms,
    TryBody,
    Catch,
    /// A `finally` that has interrupted a flag.
    Finally,
    /// The definition that has this many before it.
    Definition(u32),
}

impl Hole {
    /// Whether the frame's rule was reported before this premise began.
    pub(super) fn follows_its_rule(self) -> bool {
        use Hole::*;
        matches!(self, Body { .. } | Callback | Block(_) | LoopBody | LoopStep | SwitchArms | Catch)
    }
}

/// A word in a frame. As two halves it needs no padding, so a frame takes 16 bytes.
#[derive(Clone, Copy)]
pub(crate) struct Held(u32, u32);

impl Held {
    #[inline(always)]
    pub(super) fn new(v: Word) -> Self {
        Self(v as u32, (v >> 32) as u32)
    }

    #[inline(always)]
    pub(crate) fn word(self) -> Word {
        Word::from(self.0) | Word::from(self.1) << 32
    }
}

/// A rule with two operands, which evaluates the right one first.
#[derive(Clone, Copy)]
#[repr(u8)]
pub(crate) enum Pair {
    Op(Op),
    Idx,
    IdxAddr,
    Set,
    Opset(Op),
}

/// A rule with one operand.
#[derive(Clone, Copy)]
#[repr(u8)]
pub(crate) enum Single {
    Ptr,
    PtrAddr,
    Neg,
    Not,
    Bump(Bump),
    Expr,
    Return,
    /// `throw`, `assert`, `va_start` and `va_arg`, which look at their term again.
    Special,
}
