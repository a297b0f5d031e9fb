//! Dicts, which keep their entries in the order of insertion.

use std::collections::hash_map;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use semlab_core::Int;
use semlab_core::state::{Addr, Mark, Marker};

use super::{Class, Text};

/// What two objects must share to be the same key.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Key {
    Int(Int),
    Str(Text),
    None,
    NotImplemented,
    Identity(Addr),
    /// A tuple, range or method, with everything in it laid out flat.
    Compound(Rc<[Key]>),
    /// Within a compound key, what comes before so many parts.
    Open(u8, usize),
}

/// Which part of its entries a view of a dict shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Part {
    Keys,
    Values,
    Items,
}

impl Part {
    pub(crate) const ALL: [Self; 3] = [Self::Keys, Self::Values, Self::Items];

    /// The class of the view, and that of its iterators.
    pub(crate) fn classes(self) -> (Class, Class) {
        match self {
            Self::Keys => (Class::DictKeys, Class::KeyIterator),
            Self::Values => (Class::DictValues, Class::ValueIterator),
            Self::Items => (Class::DictItems, Class::ItemIterator),
        }
    }
}

#[derive(Clone, Default)]
pub(crate) struct Dict {
    /// Each key object with its value. A removed entry leaves a gap, so that the others keep their positions.
    entries: Vec<Option<(Addr, Addr)>>,
    positions: FxHashMap<Key, usize>,
    /// How many gaps the entries start with. Skipping them keeps a dict that is used as a queue linear.
    leading_gaps: usize,
}

impl Dict {
    pub(crate) fn len(&self) -> usize {
        self.positions.len()
    }

    /// The position after the last entry.
    pub(crate) fn end(&self) -> usize {
        self.entries.len()
    }

    pub(crate) fn get(&self, key: &Key) -> Option<Addr> {
        self.entries[*self.positions.get(key)?].map(|(_, value)| value)
    }

    /// Binds `key`, which was made from `object`. An entry that exists keeps its place and its key object.
    pub(crate) fn insert(&mut self, key: Key, object: Addr, value: Addr) {
        match self.positions.entry(key) {
            hash_map::Entry::Occupied(found) => {
                self.entries[*found.get()].iter_mut().for_each(|entry| entry.1 = value);
            }
            hash_map::Entry::Vacant(vacant) => {
                vacant.insert(self.entries.len());
                self.entries.push(Some((object, value)));
                if self.entries.len() > 2 * self.len() + 8 {
                    self.close_gaps();
                }
            }
        }
    }

    pub(crate) fn remove(&mut self, key: &Key) -> Option<Addr> {
        let (_, value) = self.entries[self.positions.remove(key)?].take()?;
        while self.entries.pop_if(|last| last.is_none()).is_some() {}
        self.leading_gaps = self.entry_from(0).map_or(0, |(_, next)| next - 1);
        Some(value)
    }

    pub(crate) fn iter(&self) -> impl DoubleEndedIterator<Item = (Addr, Addr)> {
        self.entries.iter().flatten().copied()
    }

    /// The first entry at or after `position`, and the position after it.
    pub(crate) fn entry_from(&self, position: usize) -> Option<((Addr, Addr), usize)> {
        (position.max(self.leading_gaps)..self.end()).find_map(|at| Some((self.entries[at]?, at + 1)))
    }

    /// The last entry before `position`, and its position.
    pub(crate) fn entry_before(&self, position: usize) -> Option<((Addr, Addr), usize)> {
        (0..position.min(self.end())).rev().find_map(|at| Some((self.entries[at]?, at)))
    }

    fn close_gaps(&mut self) {
        let mut kept = 0;
        let moved: Vec<usize> = (self.entries.iter())
            .map(|entry| {
                kept += usize::from(entry.is_some());
                kept
            })
            .collect();
        self.entries.retain(Option::is_some);
        self.leading_gaps = 0;
        self.positions.shrink_to(2 * kept);
        self.positions.values_mut().for_each(|position| *position = moved[*position] - 1);
    }
}

impl Mark for Dict {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        self.entries.mark(marker);
    }
}
