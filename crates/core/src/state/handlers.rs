//! The persistent handler map.

use std::marker::PhantomData;

use super::{Mark, Marker, Shared};

/// A map from `N` kinds of control transfer to their handlers. `K` converts to an index below `N`.
#[derive(Clone)]
pub struct HandlerMap<K, V: 'static, const N: usize> {
    slots: Shared<[Option<V>; N]>,
    keys: PhantomData<K>,
}

impl<K: Into<usize>, V: Clone, const N: usize> HandlerMap<K, V, N> {
    /// The map with no handlers.
    pub fn new() -> Self {
        Self { slots: Shared::new([const { None }; N]), keys: PhantomData }
    }

    /// `H(key)`.
    #[inline]
    pub fn get(&self, key: K) -> Option<&V> {
        self.slots[key.into()].as_ref()
    }

    /// `H[key ↦ handler]`.
    #[inline]
    pub fn set(&mut self, key: K, handler: V) {
        Shared::make_mut(&mut self.slots)[key.into()] = Some(handler);
    }

    /// `H` without `key`.
    #[inline]
    pub fn remove(&mut self, key: K) {
        let index = key.into();
        if self.slots[index].is_some() {
            Shared::make_mut(&mut self.slots)[index] = None;
        }
    }
}

impl<K: Into<usize>, V: Clone, const N: usize> Default for HandlerMap<K, V, N> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K, V: Mark, const N: usize> Mark for HandlerMap<K, V, N> {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        self.slots.mark(marker);
    }
}
