//! The persistent environment.

use std::cell::OnceCell;

use rustc_hash::FxHashSet;

use super::shared::Unowned;
use super::{Mark, Marker, Shared};
use crate::{Diagnostic, Name, RuleSet, Site};

/// A look-up walks at least this many bindings before it turns to an index; every `STRIDE`th can hold one.
const STRIDE: usize = 16;
/// A listing gives up after this many bindings, so that it stays cheap when most are shadowed.
const LISTING_REACH: usize = 10_000;

/// A map from names to `V`, where extending leaves the original as it was.
///
/// It is a chain of bindings, since most look-ups find a recent one. Long chains are indexed by
/// persistent maps, built when first needed, so a look-up takes logarithmic time at worst.
pub struct Env<V: 'static>(Option<Shared<Binding<V>>>);

struct Binding<V: 'static> {
    name: Name,
    value: V,
    outer: Env<V>,
    len: usize,
    /// This binding and all the outer ones.
    index: OnceCell<Box<Index<V>>>,
}

type Index<V> = im::OrdMap<u32, V>;

impl<V: Clone> Env<V> {
    /// The empty environment.
    pub const fn new() -> Self {
        Self(None)
    }

    /// `σ[name ↦ value]`.
    #[inline(always)]
    #[must_use]
    pub fn bind(self, name: Name, value: V) -> Self {
        Self(Some(Shared::new(self.binding(name, value))))
    }

    /// `σ[x1 ↦ v1, .., xn ↦ vn]`.
    #[inline(always)]
    #[must_use]
    pub fn bind_all(mut self, bindings: impl IntoIterator<Item = (Name, V)>) -> Self {
        for (name, value) in bindings {
            self = self.bind(name, value);
        }
        self
    }

    /// Binds a group whose values refer to the resulting environment, as recursive functions do.
    #[must_use]
    pub fn bind_recursive<T>(self, group: &[T], bind: impl Fn(&T, Knot<V>) -> (Name, V)) -> Self {
        let Some((last, others)) = group.split_last() else { return self };
        Self(Some(Shared::new_cyclic(|whole| {
            let outer = self.bind_all(others.iter().map(|member| bind(member, Knot(whole.clone()))));
            let (name, value) = bind(last, Knot(whole));
            outer.binding(name, value)
        })))
    }

    /// `σ(name)`.
    #[inline(always)]
    pub fn get(&self, name: Name) -> Option<&V> {
        let mut binding = self.0.as_deref()?;
        let mut walked = 0;
        while binding.name != name {
            walked += 1;
            if walked > STRIDE && binding.len.is_multiple_of(STRIDE) {
                return binding.index().get(&name.id());
            }
            binding = binding.outer.0.as_deref()?;
        }
        Some(&binding.value)
    }

    /// `σ(name)`; or an error at `site` that `rule` is stuck, which suggests the nearest name in scope.
    #[inline]
    pub fn lookup(&self, name: Name, site: impl Into<Site>, rule: impl RuleSet) -> Result<&V, Diagnostic> {
        self.get(name).ok_or_else(|| {
            let nearest = name.nearest(self.iter().map(|(bound, _)| bound));
            Diagnostic::error(site, format!("free identifier `{name}`"))
                .stuck(rule, format!("`{name}` to be in σ"))
                .maybe_help(nearest.map(|nearest| format!("did you mean `{nearest}`?")))
        })
    }

    /// The bindings that are not shadowed, newest first, out of the latest 10,000. For views and hints.
    pub fn iter(&self) -> impl Iterator<Item = (Name, &V)> {
        let mut seen = FxHashSet::default();
        self.chain()
            .take(LISTING_REACH)
            .filter(move |binding| seen.insert(binding.name))
            .map(|binding| (binding.name, &binding.value))
    }

    fn chain(&self) -> impl Iterator<Item = &Binding<V>> {
        std::iter::successors(self.0.as_deref(), |binding| binding.outer.0.as_deref())
    }

    #[inline]
    fn binding(self, name: Name, value: V) -> Binding<V> {
        let len = self.0.as_ref().map_or(0, |outer| outer.len) + 1;
        Binding { name, value, outer: self, len, index: OnceCell::new() }
    }
}

impl<V: Clone> Binding<V> {
    #[inline(never)]
    fn index(&self) -> &Index<V> {
        self.index.get_or_init(|| {
            let unindexed: Vec<_> = self.outer.chain().take_while(|outer| outer.index.get().is_none()).collect();
            let indexed = unindexed.last().copied().unwrap_or(self).outer.0.as_ref();
            let mut index = indexed.and_then(|outer| outer.index.get()).cloned().unwrap_or_default();
            for binding in unindexed.into_iter().rev() {
                index.insert(binding.name.id(), binding.value.clone());
                if binding.len.is_multiple_of(STRIDE) {
                    binding.index.get_or_init(|| index.clone());
                }
            }
            index.insert(self.name.id(), self.value.clone());
            index
        })
    }
}

/// A reference from a member of a recursive group back to the group's environment.
///
/// It does not own the environment, so the group is no cycle and is freed like anything else.
#[derive(Clone)]
pub struct Knot<V: 'static>(Unowned<Binding<V>>);

impl<V> Knot<V> {
    /// The environment that [`Env::bind_recursive`] made. Call this when looking the member up: a knot
    /// that has outlived its environment gives the empty one.
    #[inline]
    pub fn env(&self) -> Env<V> {
        Env(self.0.upgrade())
    }
}

impl<V> Clone for Env<V> {
    #[inline]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<V> Default for Env<V> {
    fn default() -> Self {
        Self(None)
    }
}

impl<V: Mark> Mark for Env<V> {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        self.0.mark(marker);
    }
}

impl<V: Mark> Mark for Binding<V> {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        self.outer.mark(marker);
        self.value.mark(marker);
    }
}
