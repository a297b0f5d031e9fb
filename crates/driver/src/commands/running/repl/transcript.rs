//! The entries of a session, and the program that they make.

use std::collections::HashSet;
use std::ops::Range;

use semlab_core::repl::{ReadingParts, ReplParts};
use semlab_core::{Diagnostic, Run, Source, Span};

const NAME: &str = "<repl>";
const PLACEHOLDER: &str = "{entry}";

/// An entry as it was typed, ending in a line end, and the way that it is taken.
#[derive(Clone)]
pub(super) struct Entry {
    pub(super) text: String,
    pub(super) reading: ReadingParts,
}

/// A program made of entries.
#[derive(Clone)]
pub(super) struct Composed {
    pub(super) source: Source,
    /// The entries one after another, which is what diagnostics quote.
    typed: Source,
    /// Where each entry lies in `source`, in the order that they were typed.
    places: Vec<Range<usize>>,
    end_of_main: Range<usize>,
}

impl Composed {
    /// The program of the `kept` entries, followed by `newest` if there is one.
    pub(super) fn new(repl: &ReplParts, kept: &[Entry], newest: Option<&Entry>) -> Self {
        let templates = kept.iter().map(|entry| (entry, entry.reading.kept.unwrap_or("")));
        let entries: Vec<_> = templates.chain(newest.map(|entry| (entry, entry.reading.template))).collect();
        let mut text = String::new();
        let mut places = vec![0..0; entries.len()];
        for (declarations, opening) in [(true, ""), (false, repl.main.0)] {
            text.push_str(opening);
            let mut companions = HashSet::new();
            for ((entry, template), place) in entries.iter().zip(&mut places) {
                if entry.reading.is_declaration != declarations {
                    let companion = ReadingParts::named(entry.reading.companion, &entry.text);
                    // A variable that is entered again is still declared only once.
                    text.extend(companions.insert(companion.clone()).then_some(companion));
                } else {
                    let template = ReadingParts::named(template, &entry.text);
                    let (before, after) = template.split_once(PLACEHOLDER).unwrap_or((&template, ""));
                    text.push_str(before);
                    *place = text.len()..text.len() + entry.text.len();
                    text.extend([entry.text.as_str(), after, if after.is_empty() { "" } else { "\n" }]);
                }
            }
        }
        if !newest.is_some_and(|entry| entry.reading.is_expression) {
            text.push_str(repl.ending);
        }
        text.extend(entries.iter().rev().map(|(entry, _)| entry.reading.closer));
        let end_of_main = text.len()..text.len() + repl.main.1.len();
        text.push_str(repl.main.1);
        let typed: String = entries.iter().map(|(entry, _)| entry.text.as_str()).collect();
        Self { source: Source::new(NAME, &text), typed: Source::new(NAME, &typed), places, end_of_main }
    }

    /// Where the last entry lies in the program.
    pub(super) fn newest(&self) -> Range<usize> {
        self.places.last().cloned().unwrap_or(0..0)
    }

    pub(super) fn has_main(&self) -> bool {
        !self.end_of_main.is_empty()
    }

    /// Whether `run`, which is near its end, gets to the end of `main`, and so would get to a later entry.
    pub(super) fn is_run_through_by(&self, mut run: Run) -> bool {
        let is_there = |run: &Run| run.focus().is_some_and(|span| self.end_of_main.contains(&span.start()));
        while self.has_main() && !is_there(&run) {
            if run.step().is_none() {
                return false;
            }
        }
        true
    }

    /// The program cut off at the end of the last entry, with `tail` in place of the rest.
    pub(super) fn cut_off_with(&self, tail: &str) -> Source {
        Source::new(NAME, &[&self.source.text()[..self.newest().end], tail].concat())
    }

    /// `diagnostic` with the entries that it points at, as they were typed.
    pub(super) fn render(&self, diagnostic: &Diagnostic, color: bool) -> String {
        let end = self.typed.text().trim_end().len();
        let placed = diagnostic.clone().map_spans(|span| self.as_typed(span));
        placed.or_at(Span::new(end.saturating_sub(1), end)).render(&self.typed, color)
    }

    /// What lies wholly in a template was not typed, and has no place.
    fn as_typed(&self, span: Span) -> Span {
        let mut offset = 0;
        for place in &self.places {
            let (start, end) = (span.start().max(place.start), span.end().min(place.end.saturating_sub(1)));
            if start < end {
                return Span::new(offset + start - place.start, offset + end - place.start);
            }
            offset += place.len();
        }
        Span::NONE
    }
}
