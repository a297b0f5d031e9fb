//! Syntax trees that know where they came from.

use std::fmt;
use std::ops::Deref;

use crate::state::Shared;
use crate::{Expansion, Site, Span};

/// Runs `pass`, on a fresh piece of stack if this one is nearly used up.
///
/// A flat chain such as `1 + 1 + ...` makes a tree as deep as it is long, so wrap the body of every
/// function that recurses over a tree in this.
#[inline]
pub fn deep<T>(pass: impl FnOnce() -> T) -> T {
    const RED_ZONE: usize = 128 << 10;
    const NEW_STACK: usize = 4 << 20;
    stacker::maybe_grow(RED_ZONE, NEW_STACK, pass)
}

/// A shared piece of syntax with its place in the source. Equality ignores the place.
pub struct Node<T: 'static>(Shared<Inner<T>>);

struct Inner<T> {
    syntax: T,
    span: Span,
    expansion: Option<&'static Expansion>,
    written: bool,
}

impl<T> Node<T> {
    /// Syntax that is written at `span`.
    pub fn new(syntax: T, span: Span) -> Self {
        Self(Shared::new(Inner { syntax, span, expansion: None, written: span.known().is_some() }))
    }

    /// Syntax that desugaring made as a part of the derived form at `span`.
    pub fn generated(syntax: T, span: Span, expansion: &'static Expansion) -> Self {
        Self(Shared::new(Inner { syntax, span, expansion: Some(expansion), written: false }))
    }

    /// Syntax that a rule supplies for the form at `span`, such as a default argument.
    pub fn implied(syntax: T, span: Span) -> Self {
        Self(Shared::new(Inner { syntax, span, expansion: None, written: false }))
    }

    /// Syntax that stands for all of this node, and so is shown as this node's text.
    pub fn replaced<U>(&self, syntax: U) -> Node<U> {
        let Inner { span, expansion, written, .. } = *self.0;
        Node(Shared::new(Inner { syntax, span, expansion, written }))
    }

    /// Like [`replaced`](Self::replaced), where this node is a derived form and `syntax` is its expansion.
    pub fn expanded<U>(&self, syntax: U, expansion: &'static Expansion) -> Node<U> {
        let Inner { span, written, .. } = *self.0;
        Node(Shared::new(Inner { syntax, span, expansion: Some(expansion), written }))
    }

    /// Where it is written, or where the derived form that it came from is.
    #[inline]
    pub fn span(&self) -> Span {
        self.0.span
    }

    /// Whether the text at [`span`](Self::span) is this very node, and not a derived form around it.
    pub fn is_written(&self) -> bool {
        self.0.written
    }

    /// The derived form that it came from.
    pub fn expansion(&self) -> Option<&'static Expansion> {
        self.0.expansion
    }
}

/// Syntax with no place in any source, as a program generator makes.
impl<T> From<T> for Node<T> {
    fn from(syntax: T) -> Self {
        Self::new(syntax, Span::NONE)
    }
}

impl<T> From<&Node<T>> for Site {
    fn from(node: &Node<T>) -> Self {
        Self { span: node.span(), expansion: node.expansion() }
    }
}

impl<T> Deref for Node<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        &self.0.syntax
    }
}

impl<T> Clone for Node<T> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T: PartialEq> PartialEq for Node<T> {
    fn eq(&self, other: &Self) -> bool {
        deep(|| **self == **other)
    }
}

impl<T: fmt::Debug> fmt::Debug for Node<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        deep(|| T::fmt(self, f))
    }
}
