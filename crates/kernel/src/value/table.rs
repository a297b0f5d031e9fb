//! The hash table behind maps and sets.

use rustc_hash::FxHashMap;
use semlab_core::state::{Mark, Marker};
use smallvec::SmallVec;

use super::Value;

/// Entries in the order of their insertion. It is told each key's hash, since that may take the program's code.
#[derive(Clone, Default)]
pub(crate) struct Table {
    /// A removed entry leaves a gap, until gaps are the majority.
    entries: Vec<Option<Entry>>,
    by_hash: FxHashMap<i64, SmallVec<[u32; 2]>>,
    len: usize,
    /// No entry lies before this index.
    first: usize,
}

#[derive(Clone)]
pub(crate) struct Entry {
    hash: i64,
    pub(crate) key: Value,
    pub(crate) value: Value,
}

impl Table {
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    pub(crate) fn get(&self, index: usize) -> Option<&Entry> {
        self.entries.get(index)?.as_ref()
    }

    pub(crate) fn get_mut(&mut self, index: usize) -> Option<&mut Entry> {
        self.entries.get_mut(index)?.as_mut()
    }

    /// The entries at `start` and after, with their indices.
    pub(crate) fn entries_from(&self, start: usize) -> impl Iterator<Item = (usize, &Entry)> {
        (start.max(self.first)..self.entries.len()).filter_map(|index| Some((index, self.get(index)?)))
    }

    /// The indices of the entries that have this hash.
    pub(crate) fn candidates(&self, hash: i64) -> impl Iterator<Item = usize> {
        self.by_hash.get(&hash).into_iter().flatten().map(|&index| index as usize)
    }

    /// The index of a key whose `==` and `hashCode` are the library's.
    pub(crate) fn find(&self, key: &Value, hash: i64) -> Option<usize> {
        self.candidates(hash).find(|&index| self.get(index).is_some_and(|entry| key.equals(&entry.key)))
    }

    /// Sets the value of a key whose `==` and `hashCode` are the library's, and says whether the key is new.
    pub(crate) fn insert(&mut self, key: &Value, value: Value) -> bool {
        let (hash, len) = (key.hash(), self.len);
        match self.find(key, hash).and_then(|index| self.get_mut(index)) {
            Some(entry) => entry.value = value,
            None => self.append(hash, key.clone(), value),
        }
        self.len > len
    }

    pub(crate) fn append(&mut self, hash: i64, key: Value, value: Value) {
        self.by_hash.entry(hash).or_default().push(self.entries.len() as u32);
        self.entries.push(Some(Entry { hash, key, value }));
        self.len += 1;
    }

    pub(crate) fn remove(&mut self, index: usize) -> Option<Value> {
        let removed = self.entries.get_mut(index)?.take()?;
        self.by_hash.get_mut(&removed.hash)?.retain(|other| *other as usize != index);
        self.len -= 1;
        self.first += self.entries[self.first..].iter().take_while(|entry| entry.is_none()).count();
        if self.entries.len() > 2 * self.len + 8 {
            let entries = std::mem::take(self).entries.into_iter().flatten();
            entries.for_each(|Entry { hash, key, value }| self.append(hash, key, value));
        }
        Some(removed.value)
    }

    /// The bytes that one more entry would make it allocate.
    pub(crate) fn growth(&self) -> usize {
        let is_full = self.entries.len() == self.entries.capacity();
        if is_full { 4 * self.entries.len() * size_of::<Entry>() } else { 0 }
    }
}

impl Mark for Table {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        self.entries.mark(marker);
    }
}

impl Mark for Entry {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        self.key.mark(marker);
        self.value.mark(marker);
    }
}
