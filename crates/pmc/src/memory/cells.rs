//! The stack of cells that holds locals and arguments.

use std::rc::Rc;

use crate::value::Word;

const PAGE: usize = 256;
/// The most cells kept at hand. It bounds the cost of a clone.
const MOST_AT_HAND: usize = 640;
/// Fewer than this many at hand bring a page back, so that a caller's locals are quick to reach again.
const FEWEST_AT_HAND: usize = 64;

/// A persistent stack that can be read and written at any depth. Its top is a plain vector.
#[derive(Clone, Default)]
pub(crate) struct Cells {
    pages: im::Vector<Rc<[Word]>>,
    /// How many cells the pages hold.
    paged: usize,
    at_hand: Vec<Word>,
}

impl Cells {
    #[inline(always)]
    pub(crate) fn len(&self) -> usize {
        self.paged + self.at_hand.len()
    }

    #[inline(always)]
    pub(crate) fn get(&self, index: usize) -> Option<Word> {
        self.at_hand.get(index.wrapping_sub(self.paged)).copied().or_else(|| self.get_paged(index))
    }

    #[inline(always)]
    pub(crate) fn get_mut(&mut self, index: usize) -> Option<&mut Word> {
        match index.checked_sub(self.paged) {
            Some(index) => self.at_hand.get_mut(index),
            None => self.get_paged_mut(index),
        }
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, v: Word) {
        if self.at_hand.len() == MOST_AT_HAND {
            self.put_page_away();
        }
        self.at_hand.push(v);
    }

    #[inline(always)]
    pub(crate) fn truncate(&mut self, len: usize) {
        if self.paged > 0 && len < self.paged + FEWEST_AT_HAND {
            self.bring_pages_back(len);
        }
        self.at_hand.truncate(len - self.paged);
    }

    #[inline(never)]
    fn get_paged(&self, index: usize) -> Option<Word> {
        Some(self.pages.get(index / PAGE)?[index % PAGE])
    }

    #[inline(never)]
    fn get_paged_mut(&mut self, index: usize) -> Option<&mut Word> {
        Some(&mut Rc::make_mut(self.pages.get_mut(index / PAGE)?)[index % PAGE])
    }

    #[cold]
    fn put_page_away(&mut self) {
        self.pages.push_back(self.at_hand.drain(..PAGE).collect());
        self.paged += PAGE;
    }

    #[cold]
    fn bring_pages_back(&mut self, len: usize) {
        while len < self.paged + FEWEST_AT_HAND
            && let Some(page) = self.pages.pop_back()
        {
            self.at_hand.truncate(len.saturating_sub(self.paged));
            self.at_hand.splice(..0, page.iter().copied());
            self.paged -= PAGE;
        }
    }
}
