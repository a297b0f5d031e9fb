//! What a grammar needs beyond chumsky's own combinators: spans, wording, and a bound on nesting.

use std::sync::atomic::{AtomicUsize, Ordering};

use chumsky::{IterParser as _, Parser as _};

use super::progress::{Expected, Extra, Indices, attempt, miss, position, reading, refuse, span_since};
use super::{MAX_NESTING, Node, Parser, deep, sym};
use crate::{Diagnostic, Span};

/// More methods for every parser of tokens.
pub trait Grammar<T: 'static>: chumsky::Parser<'static, Indices, T, Extra> + Sized + 'static {
    /// Gives the output with the span of the tokens that it was read from.
    fn located(self) -> Parser<(T, Span)> {
        self.checked(|output, span| Ok((output, span)))
    }

    /// Gives the output as a [`Node`].
    fn node(self) -> Parser<Node<T>> {
        self.checked(|syntax, span| Ok(Node::new(syntax, span)))
    }

    /// Passes the output and its span through `check`. An error from it ends the parse: no alternative is tried.
    fn checked<U: 'static>(self, check: impl Fn(T, Span) -> Result<U, Diagnostic> + 'static) -> Parser<U> {
        let inner = self.boxed();
        reading(move |reader| {
            let start = position(reader);
            let output = reader.parse(&inner).ok()?;
            check(output, span_since(reader, start)).map_or_else(|refusal| refuse(reader, refusal), Some)
        })
    }

    /// Ends the parse with an error if this matches: for a mistake that deserves its own message.
    fn refused<U: 'static>(self, error: impl Fn(Span) -> Diagnostic + 'static) -> Parser<U> {
        self.checked(move |_, span| Err(error(span))).silent()
    }

    /// Names this in a student's words ("an expression"), for when not even its first token is there.
    fn called(self, phrase: &'static str) -> Parser<T> {
        reworded(self.boxed(), Some(Expected::Phrase(phrase)))
    }

    /// Leaves this out of the list of what was expected, when not even its first token is there.
    fn silent(self) -> Parser<T> {
        reworded(self.boxed(), None)
    }

    /// Adds advice to the error, for when not even the first token of this is there.
    fn hint(self, advice: &'static str) -> Parser<T> {
        let inner = self.boxed();
        reading(move |reader| attempt(reader, &inner).or_else(|| miss(reader, Expected::Hint(advice))))
    }

    /// This between two symbols.
    fn between(self, open: &'static str, close: &'static str) -> Parser<T> {
        self.delimited_by(sym(open), sym(close)).boxed()
    }

    /// Any number of these, with commas between them.
    fn commas(self) -> Parser<Vec<T>> {
        self.separated_by(sym(",")).collect().boxed()
    }
}

impl<T: 'static, P: chumsky::Parser<'static, Indices, T, Extra> + 'static> Grammar<T> for P {}

/// Any number of `item`s with commas between them, and perhaps one after them.
pub fn listed<T: 'static>(item: impl Grammar<T>) -> Parser<Vec<T>> {
    item.separated_by(sym(",")).allow_trailing().collect().boxed()
}

fn reworded<T: 'static>(inner: Parser<T>, wording: Option<Expected>) -> Parser<T> {
    reading(move |reader| {
        let start = position(reader);
        let before = reader.state();
        let kept = if before.furthest == start { before.expected.len() } else { 0 };
        if let Some(output) = attempt(reader, &inner) {
            return Some(output);
        }
        let after = reader.state();
        if after.furthest == start {
            after.expected.truncate(kept);
        }
        miss(reader, wording?)
    })
}

/// A parser defined in terms of itself. It refuses input nested deeper than [`MAX_NESTING`].
pub fn recursive<T: 'static, P: Grammar<T>>(define: impl FnOnce(Parser<T>) -> P) -> Parser<T> {
    chumsky::recursive::recursive(|this| nested(define(this.boxed()).boxed())).boxed()
}

/// The error for a program that goes past `limit` levels of nesting at `span`.
pub fn too_deep(span: Span, limit: usize) -> Diagnostic {
    Diagnostic::error(span, format!("the program is nested more deeply than the limit of {limit} levels"))
}

fn nested<T: 'static>(inner: Parser<T>) -> Parser<T> {
    static PARSERS: AtomicUsize = AtomicUsize::new(0);
    let id = PARSERS.fetch_add(1, Ordering::Relaxed);
    reading(move |reader| {
        let start = position(reader);
        let progress = reader.state();
        // A failure at the first token is cheap to repeat, and repeating it notes what was expected.
        if progress.refusal.is_some() || (progress.furthest > start && progress.failures.contains(&(id, start))) {
            return None;
        }
        if progress.nesting == MAX_NESTING {
            let refusal = too_deep(span_since(reader, start), MAX_NESTING);
            return refuse(reader, refusal);
        }
        progress.nesting += 1;
        let output = deep(|| reader.parse(&inner)).ok();
        let progress = reader.state();
        progress.nesting -= 1;
        if output.is_none() && progress.furthest > start {
            progress.failures.insert((id, start));
        }
        output
    })
}
