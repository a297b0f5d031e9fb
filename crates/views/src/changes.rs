//! What a step changed, found by comparing two views as text.

use semlab_core::text::Component;

/// The component that defines the ψ labels. A label keeps its meaning, so it never changes.
pub(crate) const SAVED: &str = "saved";

/// The first items of a component, and how many more it has at least.
#[derive(Clone, Copy)]
struct Window<'a> {
    items: &'a [String],
    hidden: usize,
}

impl<'a> Window<'a> {
    fn of(component: &'a Component) -> Self {
        Self { items: &component.items, hidden: component.hidden }
    }

    fn length(self) -> usize {
        self.items.len() + self.hidden
    }
}

/// The component of `earlier` that `component` continues.
pub(crate) fn counterpart<'a>(earlier: &'a [Component], component: &Component) -> Option<&'a Component> {
    earlier.iter().find(|before| before.name == component.name)
}

/// For each item of `component`, whether it is new since the view `earlier`. Nothing is new in the first view.
pub(crate) fn marks(earlier: &[Component], component: &Component) -> Vec<bool> {
    let after = Window::of(component);
    match counterpart(earlier, component).map(Window::of) {
        None => vec![!earlier.is_empty(); after.items.len()],
        Some(before) if component.is_map => new_entries(before, after),
        Some(before) => {
            let pushed = pushed(before, after);
            (0..after.items.len()).map(|index| index < pushed).collect()
        }
    }
}

/// Whether the map `after` still has every key of `before`, as far as can be seen.
pub(crate) fn extends(before: &Component, after: &Component) -> bool {
    let is_kept = |entry: &&String| after.items.iter().any(|other| key(other) == key(entry));
    let leading = before.items.iter().take_while(is_kept).count();
    let scrolled_away = after.hidden > 0 && leading > 0 && before.items.iter().filter(is_kept).count() == leading;
    leading == before.items.len() || scrolled_away
}

fn key(entry: &str) -> &str {
    entry.split_once(" ↦ ").map_or(entry, |(key, _)| key)
}

fn new_entries(before: Window<'_>, after: Window<'_>) -> Vec<bool> {
    // Entries behind the last one that was in view may only have come into view.
    let last_seen = before.items.last().filter(|_| before.hidden > 0);
    let horizon = last_seen.and_then(|last| after.items.iter().position(|entry| key(entry) == key(last)));
    let is_new = |(index, entry)| horizon.is_none_or(|horizon| index <= horizon) && !before.items.contains(entry);
    after.items.iter().enumerate().map(is_new).collect()
}

/// How many items at the front of a sequence are new: those before the part that it shares with `before`.
fn pushed(before: Window<'_>, after: Window<'_>) -> usize {
    // A hidden count of 1 may stand for any number, and then the two cannot be lined up by their ends.
    let lengths_are_known = before.hidden != 1 && after.hidden != 1;
    let shares = |kept: &[String], popped: usize| {
        let rest = &before.items[popped..];
        let left = (kept.len() + after.hidden, before.length() - popped);
        (left.0 == left.1 || !lengths_are_known) && kept.iter().zip(rest).all(|(a, b)| a == b)
    };
    let is_kept = |&start: &usize| (0..before.items.len()).any(|popped| shares(&after.items[start..], popped));
    (0..after.items.len()).find(is_kept).unwrap_or(after.items.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn compare<T>(by: fn(Window<'_>, Window<'_>) -> T, before: (&str, usize), after: (&str, usize)) -> T {
        let [old, new] = [before.0, after.0].map(|text| text.split(", ").map(String::from).collect::<Vec<_>>());
        by(Window { items: &old, hidden: before.1 }, Window { items: &new, hidden: after.1 })
    }

    #[test]
    fn a_sequence_is_new_down_to_its_shared_tail() {
        assert_eq!(compare(pushed, ("a, k", 0), ("b, c, k", 0)), 2);
        assert_eq!(compare(pushed, ("a, k", 0), ("k", 0)), 0);
        assert_eq!(compare(pushed, ("1, 1", 0), ("1, 1, 1", 0)), 1);
        assert_eq!(compare(pushed, ("a", 0), ("b", 0)), 1);
    }

    #[test]
    fn an_item_that_only_came_into_view_is_not_new() {
        assert_eq!(compare(pushed, ("a, b, c", 5), ("b, c, d", 4)), 0);
        assert_eq!(compare(pushed, ("a, b, c", 1), ("x, b, c", 1)), 1);
        assert_eq!(compare(new_entries, ("x ↦ 1, y ↦ 2", 3), ("y ↦ 2, z ↦ 3", 2)), [false, false]);
    }

    #[test]
    fn an_entry_is_new_if_its_key_or_value_is() {
        assert_eq!(compare(new_entries, ("x ↦ 1, y ↦ 2", 0), ("z ↦ 0, x ↦ 1, y ↦ 3", 0)), [true, false, true]);
    }
}
