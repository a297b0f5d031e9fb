//! Random programs, for `semlab gen` and `semlab diff`.
//!
//! A language with a portable rendering has them already. To give one programs of its own, attach a
//! [`Generator`] with [`Lang::with`](semlab_core::Lang::with). The short way to make one is
//! [`Generator::from_grammar`], which takes a [`Grammar`] and the language's syntax [`Tree`], and shrinks
//! programs with no more code.

mod cases;
mod dice;
mod generator;
mod grammar;
mod rendered;
mod tree;

pub use cases::{Case, Cases};
pub use dice::Dice;
pub use generator::{Generator, Plan, Sample};
pub use grammar::Grammar;
pub use tree::Tree;

/// A generated program that knows its variants.
///
/// A variant need not mean the same, end, or even be accepted: each is run before it is used.
pub trait Specimen {
    /// The program's text.
    fn source(&self) -> String;

    /// Simpler variants, the boldest first, that differ from this one at `place`.
    ///
    /// Places count from 0, outer ones first; past the last, the result is `None`.
    fn smaller(&self, place: usize) -> Option<Vec<Box<dyn Specimen>>>;

    /// A variant of about the same size. Which of these go wrong too tells which rule is to blame.
    fn nearby(&self, _dice: &mut Dice) -> Option<Box<dyn Specimen>> {
        None
    }

    /// The special cases of rules that the program's run meets. Called only if the run ends.
    fn cases(&self) -> Vec<Case> {
        Vec::new()
    }
}
