//! What each name means at a point of the program.

use rustc_hash::FxHashMap;
use semlab_core::Name;

use crate::code::{Local, Meaning, Slot};
use crate::constant::PREDEFINED;
use crate::library::{Routine, STREAM_NAMES};

pub(super) struct Scope {
    meanings: FxHashMap<Name, Meaning>,
    /// The locals in scope in the order of their slots, each with what it hides and its place in `locals`.
    bound: Vec<(Option<Meaning>, u32)>,
    /// The earlier items of the declaration being read. They are seen only where a name means nothing else.
    pub(super) earlier_items: FxHashMap<Name, Slot>,
    pub(super) locals: Vec<Local>,
}

impl Scope {
    /// The library, the constants and the standard streams.
    pub(super) fn predefined() -> Self {
        let routines = Routine::all().map(|routine| (routine.name(), Meaning::Library(routine)));
        let constants = PREDEFINED.into_iter().map(|(name, _)| name).zip((0..).map(Meaning::Constant));
        let streams = STREAM_NAMES.into_iter().zip((0..).map(Meaning::Global));
        let meanings = routines.chain(constants).chain(streams).map(|(name, meaning)| (Name::new(name), meaning));
        Self {
            meanings: meanings.collect(),
            bound: Vec::new(),
            earlier_items: FxHashMap::default(),
            locals: Vec::new(),
        }
    }

    pub(super) fn meaning(&self, name: Name) -> Option<Meaning> {
        let earlier_item = || self.earlier_items.get(&name).copied().map(Meaning::Local);
        match self.meanings.get(&name).copied() {
            refused @ Some(Meaning::Library(routine)) if routine.is_refused() => earlier_item().or(refused),
            meaning => meaning.or_else(earlier_item),
        }
    }

    pub(super) fn names(&self) -> impl Iterator<Item = Name> {
        self.meanings.keys().copied()
    }

    pub(super) fn define(&mut self, name: Name, meaning: Meaning) {
        self.meanings.insert(name, meaning);
    }

    /// The slot that the next local will have.
    pub(super) fn next_slot(&self) -> Slot {
        self.bound.len() as Slot
    }

    pub(super) fn innermost(&self) -> Option<u32> {
        self.bound.last().map(|&(_, place)| place)
    }

    pub(super) fn bind(&mut self, name: Name) -> Slot {
        let (slot, place) = (self.next_slot(), self.locals.len() as u32);
        self.locals.push(Local { name, slot, outer: self.innermost() });
        self.bound.push((self.meanings.insert(name, Meaning::Local(slot)), place));
        slot
    }

    /// Ends the locals from `slot` on, whose slots later ones will take.
    pub(super) fn unbind_from(&mut self, slot: Slot) {
        for (hidden, place) in self.bound.drain(slot as usize..).rev() {
            let name = self.locals[place as usize].name;
            match hidden {
                Some(meaning) => self.meanings.insert(name, meaning),
                None => self.meanings.remove(&name),
            };
        }
    }
}
