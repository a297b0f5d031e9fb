//! A machine's state as named components of text.

use std::collections::BTreeMap;

use super::pen::{Cut, Pen, label};
use crate::{Source, Span};

/// How much of a state to show. Building a view costs no more than what it shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Detail {
    items: usize,
    width: usize,
}

impl Detail {
    /// At most `items` items in each component, of at most `width` characters each.
    pub const fn new(items: usize, width: usize) -> Self {
        Self { items, width }
    }
}

impl Default for Detail {
    fn default() -> Self {
        Self::new(12, 72)
    }
}

/// One part of a state, such as the continuation or the store.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Component {
    /// Its name in words: `continuation`.
    pub name: &'static str,
    /// Its metavariable in the rules: `k`.
    pub symbol: &'static str,
    /// Whether the items are entries of a map, whose order means nothing, and not a sequence.
    pub is_map: bool,
    /// The first items, each on one line. One that was cut ends in `…`.
    pub items: Vec<String>,
    /// At least this many more items were left out.
    pub hidden: usize,
}

/// A state, described by its machine in the specification's notation.
pub struct View {
    source: Source,
    detail: Detail,
    focus: Option<Span>,
    components: Vec<Component>,
    saved: BTreeMap<u64, String>,
}

impl View {
    pub(crate) fn build(
        source: &Source,
        detail: Detail,
        focus: Option<Span>,
        describe: impl FnOnce(&mut Self),
    ) -> Self {
        let mut view = Self { source: source.clone(), detail, focus, components: Vec::new(), saved: BTreeMap::new() };
        describe(&mut view);
        if !view.saved.is_empty() {
            let items = std::mem::take(&mut view.saved).into_values().rev().collect();
            view.components.push(Component { name: "saved", symbol: "ψ", is_map: true, items, hidden: 0 });
        }
        view
    }

    /// Adds a component whose order matters, such as a stack. A text trace shows it at every step.
    pub fn sequence<'a, T>(
        &mut self,
        name: &'static str,
        symbol: &'static str,
        items: impl IntoIterator<Item = T>,
        show: impl Fn(T, &mut Pen<'a>),
    ) {
        let (items, hidden) = self.describe(items.into_iter(), show);
        self.components.push(Component { name, symbol, is_map: false, items, hidden });
    }

    /// Adds a component of `key ↦ value` entries, the most relevant first. A text trace shows it when it changes.
    pub fn map<'a, K: std::fmt::Display, T>(
        &mut self,
        name: &'static str,
        symbol: &'static str,
        entries: impl IntoIterator<Item = (K, T)>,
        show: impl Fn(T, &mut Pen<'a>),
    ) {
        let (items, hidden) =
            self.describe(entries.into_iter(), |(key, value), pen| show(value, pen.display(key).text(" ↦ ")));
        self.components.push(Component { name, symbol, is_map: true, items, hidden });
    }

    /// The components, in the order that the machine gave them, then the saved continuations they mention.
    pub fn components(&self) -> &[Component] {
        &self.components
    }

    /// The part of the program that the next step works on.
    pub fn focus(&self) -> Option<Span> {
        self.focus
    }

    fn describe<'a, T>(
        &mut self,
        mut items: impl Iterator<Item = T>,
        show: impl Fn(T, &mut Pen<'a>),
    ) -> (Vec<String>, usize) {
        let mut texts = Vec::new();
        for item in items.by_ref().take(self.detail.items) {
            let Cut { text, saved } = Pen::cut(self.detail.width, Some(&self.source), |pen| show(item, pen));
            texts.push(text);
            for (number, meaning) in saved {
                if self.saved.len() < self.detail.items && !self.saved.contains_key(&number) {
                    let define = |pen: &mut Pen<'a>| meaning(pen.text(label(number)).text(" = "));
                    self.saved.insert(number, Pen::cut(self.detail.width, Some(&self.source), define).text);
                }
            }
        }
        (texts, items.next().map_or(0, |_| 1 + items.size_hint().0))
    }
}
