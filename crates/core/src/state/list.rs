//! A persistent linked list.

use super::{Mark, Marker, Shared};

/// An immutable list whose tails are shared. A saved [`Stack`](super::Stack) is one.
pub struct List<T: 'static>(Option<Shared<Cell<T>>>);

#[derive(Clone)]
struct Cell<T: 'static> {
    head: T,
    tail: List<T>,
    len: usize,
}

impl<T> List<T> {
    /// The empty list.
    pub const fn new() -> Self {
        Self(None)
    }

    /// `head` in front of `tail`.
    #[inline(always)]
    pub fn cons(head: T, tail: Self) -> Self {
        let len = tail.len() + 1;
        Self(Some(Shared::new(Cell { head, tail, len })))
    }

    /// The head and the tail, unless the list is empty.
    #[inline]
    pub fn split(&self) -> Option<(&T, &Self)> {
        self.0.as_ref().map(|cell| (&cell.head, &cell.tail))
    }

    /// The number of items, in constant time.
    #[inline]
    pub fn len(&self) -> usize {
        self.0.as_ref().map_or(0, |cell| cell.len)
    }

    /// Whether there are no items.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// Puts `item` in front.
    #[inline(always)]
    pub fn push(&mut self, item: T) {
        *self = Self::cons(item, std::mem::take(self));
    }

    /// Removes the first item.
    #[inline(always)]
    pub fn pop(&mut self) -> Option<T>
    where
        T: Clone,
    {
        let Cell { head, tail, .. } = Shared::unwrap_or_clone(self.0.take()?);
        *self = tail;
        Some(head)
    }

    /// The items, first to last.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &T> {
        Iter(self)
    }
}

struct Iter<'a, T: 'static>(&'a List<T>);

impl<'a, T> Iterator for Iter<'a, T> {
    type Item = &'a T;

    fn next(&mut self) -> Option<&'a T> {
        let (head, tail) = self.0.split()?;
        self.0 = tail;
        Some(head)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.0.len(), Some(self.0.len()))
    }
}

impl<T> ExactSizeIterator for Iter<'_, T> {}

impl<T> Clone for List<T> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> Default for List<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T, const N: usize> From<[T; N]> for List<T> {
    fn from(items: [T; N]) -> Self {
        items.into_iter().rev().fold(Self::new(), |tail, head| Self::cons(head, tail))
    }
}

impl<T: Mark> Mark for List<T> {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        self.0.mark(marker);
    }
}

impl<T: Mark> Mark for Cell<T> {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        self.tail.mark(marker);
        self.head.mark(marker);
    }
}
