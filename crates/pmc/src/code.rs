//! The core form that the machine runs: no sugar, and every name resolved.
//!
//! Terms lie in one table and refer to each other by number, so a frame is two words and is copied freely.

use std::num::NonZeroU32;
use std::ops::Index;

use semlab_core::{Name, Span};

use crate::library::Routine;
use crate::memory::Heap;
use crate::value::{Bump, Op, Word};

/// A term's place in the [`Code`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Id(NonZeroU32);

impl Id {
    pub(crate) fn new(index: usize) -> Self {
        Self(NonZeroU32::MIN.saturating_add(index as u32))
    }

    #[inline(always)]
    pub(crate) fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

pub(crate) struct Code {
    pub(crate) terms: Vec<Term>,
    /// One for each term.
    pub(crate) sites: Vec<Site>,
    pub(crate) locals: Vec<Local>,
    /// The names of the global cells, the standard streams first.
    pub(crate) globals: Vec<Name>,
    pub(crate) functions: Vec<Function>,
    /// The string literals, before the program has changed any.
    pub(crate) literals: Heap,
    pub(crate) file_name: String,
    pub(crate) program: Id,
    /// The one [`Term::Comparison`].
    pub(crate) comparison: Id,
}

#[derive(Clone, Copy)]
pub(crate) struct Site {
    pub(crate) span: Span,
    /// The innermost local in scope, as a place in [`Code::locals`].
    pub(crate) scope: Option<u32>,
}

/// One link of the environment `ρ`. Only views need it: terms hold their slots.
pub(crate) struct Local {
    pub(crate) name: Name,
    pub(crate) slot: Slot,
    pub(crate) outer: Option<u32>,
}

/// Which of a call's cells a local has. The parameters come first.
pub(crate) type Slot = u32;

pub(crate) struct Function {
    pub(crate) name: Name,
    pub(crate) params: Vec<Name>,
    pub(crate) is_variadic: bool,
    pub(crate) body: Id,
}

/// What a name stands for.
#[derive(Clone, Copy)]
pub(crate) enum Meaning {
    Local(Slot),
    Global(u32),
    Function(u32),
    Library(Routine),
    /// A place in [`PREDEFINED`](crate::constant::PREDEFINED).
    Constant(u32),
}

/// An expression, a statement or a definition. A target is a term that gives an address.
#[repr(u8)]
pub(crate) enum Term {
    Var(Name, Meaning),
    Cst(Word),
    /// The literal's address.
    Str(Word),
    Idx(Id, Id),
    Ptr(Id),
    VarAddr(Name, Meaning),
    IdxAddr(Id, Id),
    PtrAddr(Id),
    Neg(Id),
    Not(Id),
    Binary(Op, Id, Id),
    /// `target = e`, or `target op= e`.
    Set(Option<Op>, Id, Id),
    Bump(Bump, Id),
    Tern(Id, Id, Id),
    Seq(Box<[Id]>),
    Call(Box<Call>),
    /// The test, and the address of the string `"FILE:LINE"`.
    Assert(Id, Word),
    /// The target, and the first cursor.
    VaStart(Id, Word),
    VaArg(Id),

    Expr(Id),
    If(Id, Id, Id),
    /// A block's first statement, and the block of the others.
    Block(Id, Id),
    EmptyBlock,
    /// One item of a declaration, and the declaration of those after it.
    Local {
        slot: Slot,
        init: Id,
        others: Option<Id>,
        name: Name,
    },
    While(Loop),
    /// A `While` whose first test is skipped.
    Do(Id),
    Switch(Box<Switch>),
    Break,
    Continue,
    Return(Option<Id>),
    Throw(Name, Id),
    Try(Box<Try>),

    /// A global's cell, and its `Cst` or `Str`.
    Global(u32, Option<Id>),
    Fun(u32),
    Program(Box<Program>),
    /// The call of a comparator that `qsort` or `bsearch` is waiting for.
    Comparison,
}

#[derive(Clone, Copy)]
pub(crate) struct Loop {
    pub(crate) test: Id,
    pub(crate) body: Id,
    pub(crate) step: Id,
}

pub(crate) struct Call {
    pub(crate) name: Name,
    /// `None` if the name means nothing.
    pub(crate) callee: Option<Meaning>,
    pub(crate) args: Box<[Id]>,
    /// Whether the call goes through a variable, and so gives only 32 bits.
    pub(crate) cuts_result: bool,
}

/// A switch's arms are the statements of one block, so each falls through to the next.
pub(crate) struct Switch {
    pub(crate) subject: Id,
    /// The block of all the arms, and the labels of those before `default`.
    pub(crate) arms: Id,
    pub(crate) labels: Vec<Word>,
    /// Each label with the block that begins at its arm, in the order of the labels.
    pub(crate) cases: Vec<(Word, Id)>,
    /// The block that begins at `default`; an empty one if there is no such arm.
    pub(crate) default: Id,
}

pub(crate) struct Try {
    pub(crate) body: Id,
    pub(crate) clauses: Vec<Clause>,
    pub(crate) finally: Id,
}

pub(crate) struct Clause {
    /// `None` for the wildcard.
    pub(crate) exception: Option<Name>,
    pub(crate) variable: Option<(Name, Slot)>,
    pub(crate) body: Id,
}

pub(crate) struct Program {
    pub(crate) definitions: Vec<Id>,
    pub(crate) main: u32,
}

impl Code {
    #[inline]
    pub(crate) fn span(&self, id: Id) -> Span {
        self.sites[id.index()].span
    }

    /// The locals in scope at a term, the innermost first.
    pub(crate) fn scope(&self, id: Id) -> impl Iterator<Item = &Local> {
        let local = |place: Option<u32>| Some(&self.locals[place? as usize]);
        std::iter::successors(local(self.sites[id.index()].scope), move |inner| local(inner.outer))
    }
}

impl Index<Id> for Code {
    type Output = Term;

    #[inline(always)]
    fn index(&self, id: Id) -> &Term {
        &self.terms[id.index()]
    }
}

/// Declares a method that gives the parts of a term whose form is known.
macro_rules! parts {
    ($($method:ident: $form:ident -> $parts:ty;)*) => {
        impl Code {$(
            #[inline(always)]
            pub(crate) fn $method(&self, id: Id) -> &$parts {
                let Term::$form(parts) = &self[id] else { unreachable!("a frame holds the term that pushed it") };
                parts
            }
        )*}
    };
}

parts! {
    sequence_at: Seq -> [Id];
    call_at: Call -> Call;
    loop_at: While -> Loop;
    switch_at: Switch -> Switch;
    try_at: Try -> Try;
    program_at: Program -> Program;
}
