//! Forms that are read before the subexpression that completes them.

use super::{Grammar, Node, Parser};
use crate::Span;

/// A form that lacks one subexpression: the last of `let x = e in _`, or the first of `_.field`.
///
/// It is what the prefixes of [`prefixed`](super::prefixed) and the suffixes of
/// [`suffixed`](super::suffixed) usually give.
pub struct Partial<T: 'static>(Box<dyn FnOnce(Node<T>, Span) -> T>);

impl<T> Partial<T> {
    /// The form that `build` makes of the missing subexpression.
    pub fn new(build: impl FnOnce(Node<T>) -> T + 'static) -> Self {
        Self::spanned(|missing, _| build(missing))
    }

    /// Like [`new`](Self::new), where `build` also wants the span of the whole form.
    pub fn spanned(build: impl FnOnce(Node<T>, Span) -> T + 'static) -> Self {
        Self(Box::new(build))
    }

    /// The whole form, which is written at `span`.
    pub fn complete(self, missing: Node<T>, span: Span) -> Node<T> {
        Node::new(self.0(missing, span), span)
    }
}

/// `opening`, then the subexpression that it lacks.
pub fn completed<T>(opening: impl Grammar<Partial<T>>, last: &Parser<Node<T>>) -> Parser<Node<T>> {
    opening.then(last.clone()).checked(|(opening, last), span| Ok(opening.complete(last, span)))
}
