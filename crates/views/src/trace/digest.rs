//! What a printed trace says of each step: the sequences, and whatever else is new.

use semlab_core::Run;
use semlab_core::text::{Component, Detail, visible};

use crate::changes::{self, SAVED};
use crate::wording;

/// More is looked at than is printed, so that a change far down a map is noticed.
const DETAIL: Detail = Detail::new(24, 60);
const MOST_ITEMS: usize = 8;
const REMEMBERED_DEFINITIONS: usize = 256;

/// One step of a printed trace.
pub(super) struct Entry {
    pub(super) sequences: Vec<Part>,
    /// The maps that changed.
    pub(super) maps: Vec<Part>,
    /// The meanings of the ψ labels that are mentioned for the first time.
    pub(super) definitions: Vec<String>,
}

/// A component, or what is new in it.
pub(super) struct Part {
    pub(super) symbol: &'static str,
    /// Each item, and whether it is new. There is at least one.
    pub(super) items: Vec<(String, bool)>,
    pub(super) has_changed: bool,
    /// Whether the items are only the entries that were set, to be written `σ[x ↦ 1]`.
    pub(super) is_update: bool,
}

/// Remembers what a trace has said so far.
pub(super) struct Digest {
    shown: Vec<Component>,
    defined: Vec<String>,
    written: (usize, usize),
}

impl Digest {
    /// Begins with the step after the one that `run` stands at.
    pub(super) fn after(run: &Run) -> Self {
        Self { shown: Vec::new(), defined: Vec::new(), written: run.io().written() }
    }

    pub(super) fn entry(&mut self, run: &Run) -> Entry {
        let view = run.view(DETAIL);
        let mut entry = Entry { sequences: Vec::new(), maps: Vec::new(), definitions: Vec::new() };
        for component in view.components() {
            match component.is_map {
                true if component.name == SAVED => entry.definitions = self.new_definitions(component),
                true => entry.maps.extend(self.changed_map(component)),
                false => entry.sequences.push(self.whole(component)),
            }
        }
        // A map that is out of view for a while has not changed when it comes back the same.
        self.shown.retain(|before| before.is_map && changes::counterpart(view.components(), before).is_none());
        self.shown.extend_from_slice(view.components());
        entry
    }

    /// The lines that the program has written since the last call, each with the name of its stream.
    pub(super) fn output(&mut self, run: &Run) -> Vec<(&'static str, String)> {
        let (stdout, stderr) = std::mem::replace(&mut self.written, run.io().written());
        let mut lines = Vec::new();
        for (stream, bytes) in [("stdout", run.io().stdout_from(stdout)), ("stderr", run.io().stderr_from(stderr))] {
            lines.extend(String::from_utf8_lossy(&bytes).lines().map(|line| (stream, visible(line).into_owned())));
        }
        lines
    }

    fn marked(&self, component: &Component) -> impl Iterator<Item = (String, bool)> {
        component.items.iter().cloned().zip(changes::marks(&self.shown, component))
    }

    fn whole(&self, component: &Component) -> Part {
        let mut items = abridged(self.marked(component).collect(), component.hidden > 0);
        if items.is_empty() {
            items.push((wording::nothing(component).into(), false));
        }
        let has_changed = changes::counterpart(&self.shown, component) != Some(component);
        Part { symbol: component.symbol, items, has_changed, is_update: false }
    }

    fn changed_map(&self, map: &Component) -> Option<Part> {
        let Some(before) = changes::counterpart(&self.shown, map) else {
            return (!map.items.is_empty()).then(|| self.whole(map));
        };
        let set: Vec<_> = self.marked(map).filter(|(_, is_new)| *is_new).collect();
        match changes::extends(before, map) {
            true if set.is_empty() => None,
            true if set.len() < map.items.len() => {
                Some(Part { symbol: map.symbol, items: abridged(set, false), has_changed: true, is_update: true })
            }
            _ => Some(self.whole(map)),
        }
    }

    fn new_definitions(&mut self, saved: &Component) -> Vec<String> {
        let new: Vec<_> = saved.items.iter().rev().filter(|item| !self.defined.contains(item)).cloned().collect();
        self.defined.extend(new.iter().cloned());
        self.defined.drain(..self.defined.len().saturating_sub(REMEMBERED_DEFINITIONS));
        new
    }
}

fn abridged(mut items: Vec<(String, bool)>, has_more: bool) -> Vec<(String, bool)> {
    if has_more || items.len() > MOST_ITEMS {
        items.truncate(MOST_ITEMS);
        items.push(("…".into(), false));
    }
    items
}
