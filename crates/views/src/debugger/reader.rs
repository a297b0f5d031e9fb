//! A text that covers the panes and scrolls: the help, or something that a pane abridges.

use std::cell::Cell;

use semlab_core::text::Detail;
use semlab_core::{Report, Run};

use super::scene;
use super::timeline::Timeline;
use crate::wording;
use crate::wrap::clip;

const MOST_BYTES: usize = 256 << 10;
/// An opened component shows this many items, of this many characters, for each degree of zoom.
const ITEMS: usize = 250;
const WIDTH: usize = 500;
const MOST_ZOOM: usize = 8;

pub(super) struct Reader {
    pub(super) title: String,
    pub(super) text: String,
    /// The first row in view. Only drawing knows how many there are, so it corrects this.
    pub(super) scroll: Cell<usize>,
    /// The name and the zoom of a component that has more to show.
    pub(super) abridged: Option<(&'static str, usize)>,
}

impl Reader {
    fn new(title: String, text: String) -> Self {
        Self { title, text, scroll: Cell::new(0), abridged: None }
    }

    pub(super) fn help() -> Self {
        Self::new("Keys".into(), include_str!("help.txt").into())
    }

    pub(super) fn output(timeline: &Timeline) -> Self {
        let reader = Self::new("Output".into(), scene::output(timeline, MOST_BYTES).concat());
        reader.scroll.set(usize::MAX);
        reader
    }

    pub(super) fn ending(report: &Report) -> Self {
        let (heading, detail) = wording::ending(report);
        let text = if report.error().is_some() { report.render_diagnostics(false) } else { clip(&detail, MOST_BYTES) };
        Self::new(heading, text)
    }

    pub(super) fn component(run: &Run, name: &'static str, zoom: usize) -> Self {
        let view = run.view(Detail::new(ITEMS * zoom, WIDTH * zoom));
        let Some(part) = view.components().iter().find(|part| part.name == name) else {
            return Self::new(name.into(), String::new());
        };
        let mut lines: Vec<_> = (1..).zip(&part.items).map(|(place, item)| format!("{place:>4}  {item}")).collect();
        if part.hidden > 0 {
            lines.push(format!("      {}", wording::more(part.hidden, part)));
        } else if lines.is_empty() {
            lines.push(wording::nothing(part).into());
        }
        let is_abridged = part.hidden > 0 || part.items.iter().any(|item| item.ends_with('…'));
        let abridged = (is_abridged && zoom < MOST_ZOOM).then_some((name, zoom));
        Self { abridged, ..Self::new(format!("{} {name}", part.symbol), lines.join("\n")) }
    }

    /// Shows twice as much of an abridged component.
    pub(super) fn zoom_in(&mut self, run: &Run) {
        if let Some((name, zoom)) = self.abridged {
            *self = Self { scroll: self.scroll.clone(), ..Self::component(run, name, 2 * zoom) };
        }
    }

    pub(super) fn scroll_by(&self, rows: isize) {
        self.scroll.set(self.scroll.get().saturating_add_signed(rows));
    }
}
