//! Finding the store cells that a state can still reach.

use rustc_hash::FxHashSet;

use super::{Addr, Shared};

/// A part of a state that may hold store addresses.
///
/// Share such parts with [`Shared`], never with `Rc`: what lies behind an `Rc` is marked once for each
/// path to it, which can take exponential time.
pub trait Mark {
    /// Calls `mark` on every field that may hold an address. Missing one lets a live cell be reclaimed.
    fn mark<'a>(&'a self, marker: &mut Marker<'a>);
}

/// The work list of one collection. It follows each [`Shared`] once, and never recurses through one.
pub struct Marker<'a> {
    parts: Vec<&'a dyn Mark>,
    visited: FxHashSet<usize>,
    cells: Vec<Addr>,
    /// A bit for each cell of the store.
    live: Vec<u64>,
    work: usize,
}

impl<'a> Marker<'a> {
    pub(super) fn new(pages: usize) -> Self {
        Self { parts: Vec::new(), visited: FxHashSet::default(), cells: Vec::new(), live: vec![0; pages], work: 0 }
    }

    /// Follows all that was marked. Gives the live cells of each page, and the work it took to find them.
    pub(super) fn finish<V: Mark + 'a>(mut self, content: impl Fn(Addr) -> Option<&'a V>) -> (Vec<u64>, usize) {
        loop {
            if let Some(address) = self.cells.pop() {
                if let Some(value) = content(address) {
                    value.mark(&mut self);
                }
            } else if let Some(part) = self.parts.pop() {
                part.mark(&mut self);
            } else {
                return (self.live, self.work);
            }
            self.work += 1;
        }
    }
}

impl Mark for Addr {
    #[inline]
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        let bit = 1 << self.slot();
        if let Some(page) = marker.live.get_mut(self.page())
            && *page & bit == 0
        {
            *page |= bit;
            marker.cells.push(*self);
        }
    }
}

impl<T: Mark> Mark for Shared<T> {
    #[inline]
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        if self.identity_if_shared().is_none_or(|identity| marker.visited.insert(identity)) {
            marker.parts.push(&**self);
        }
    }
}

impl<T: Mark> Mark for Option<T> {
    #[inline]
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        if let Some(part) = self {
            part.mark(marker);
        }
    }
}

impl<T: Mark> Mark for [T] {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        marker.work += self.len();
        self.iter().for_each(|part| part.mark(marker));
    }
}

impl<T: Mark, const N: usize> Mark for [T; N] {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        self.as_slice().mark(marker);
    }
}

impl<T: Mark> Mark for Vec<T> {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        self.as_slice().mark(marker);
    }
}

impl<T: Mark + ?Sized> Mark for Box<T> {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        T::mark(self, marker);
    }
}

impl<A: Mark, B: Mark> Mark for (A, B) {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        self.0.mark(marker);
        self.1.mark(marker);
    }
}

impl<T: Mark + Clone> Mark for im::Vector<T> {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        marker.work += self.len();
        self.iter().for_each(|part| part.mark(marker));
    }
}
