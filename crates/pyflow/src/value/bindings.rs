//! The attributes of an object.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use semlab_core::Name;
use semlab_core::state::{Addr, Mark, Marker};

/// The most attributes that are searched one by one.
const FEW: usize = 8;

/// A map from names to locations. Most objects have none, and most of the others a few.
#[derive(Clone, Default)]
pub(crate) struct Bindings(Option<Rc<Table>>);

#[derive(Clone)]
enum Table {
    Few(Vec<(Name, Addr)>),
    Many(FxHashMap<Name, Addr>),
}

impl Bindings {
    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    #[inline]
    pub(crate) fn get(&self, name: Name) -> Option<Addr> {
        match self.0.as_deref()? {
            Table::Few(few) => few.iter().find(|(bound, _)| *bound == name).map(|&(_, m)| m),
            Table::Many(many) => many.get(&name).copied(),
        }
    }

    pub(crate) fn set(&mut self, name: Name, m: Addr) {
        let table = Rc::make_mut(self.0.get_or_insert_with(|| Rc::new(Table::Few(Vec::new()))));
        match table {
            Table::Few(few) => match few.iter().position(|(bound, _)| *bound == name) {
                Some(index) => few[index].1 = m,
                None if few.len() < FEW => few.push((name, m)),
                None => *table = Table::Many(few.iter().copied().chain([(name, m)]).collect()),
            },
            Table::Many(many) => _ = many.insert(name, m),
        }
    }

    pub(crate) fn remove(&mut self, name: Name) {
        match self.0.as_mut().map(Rc::make_mut) {
            Some(Table::Few(few)) => few.retain(|(bound, _)| *bound != name),
            Some(Table::Many(many)) => _ = many.remove(&name),
            None => {}
        }
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&Name, &Addr)> {
        let (few, many) = match self.0.as_deref() {
            Some(Table::Few(few)) => (few.as_slice(), None),
            Some(Table::Many(many)) => (&[][..], Some(many)),
            None => (&[][..], None),
        };
        few.iter().map(|(name, m)| (name, m)).chain(many.into_iter().flatten())
    }
}

impl Mark for Bindings {
    #[inline]
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        if !self.is_empty() {
            self.iter().for_each(|(_, m)| m.mark(marker));
        }
    }
}
