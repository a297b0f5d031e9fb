//! A diagnostic as text for people, and as JSON.

use std::fmt::Write;
use std::ops::Range;

use ariadne::{Color, Config, IndexType, Label, Report, ReportKind};
use serde::Serialize;

use super::Diagnostic;
use crate::text::visible;
use crate::{Position, Source, Span};

/// A line with more bytes than this is cropped to the part in question.
const LONGEST_FRAMED_LINE: usize = 400;
/// A span over more lines than this is pointed at by its first line.
const MOST_FRAMED_LINES: usize = 3;

#[derive(Serialize)]
struct Json<'a> {
    severity: &'static str,
    message: &'a str,
    line: usize,
    column: usize,
    help: Option<&'a str>,
    notes: Vec<String>,
}

impl Diagnostic {
    /// The diagnostic with the source lines it points at, ending in a line end.
    pub fn render(&self, source: &Source, color: bool) -> String {
        let fits = |span: Span| {
            let mut lines = source.line_of(span.start())..=source.line_of(pointed(source, span).end);
            lines.all(|line| source.line_span(line).is_some_and(|line| source.slice(line).len() <= LONGEST_FRAMED_LINE))
        };
        let framed = self.span().filter(|&span| {
            !source.slice(span).is_empty() && fits(span) && self.0.labels.iter().all(|(span, _)| fits(*span))
        });
        framed.and_then(|span| self.framed(source, span, color)).unwrap_or_else(|| self.plain(source))
    }

    /// The diagnostic as it stands in a JSON report. One with no place is put at line 1, column 1.
    pub fn to_json<'a>(&'a self, source: &Source) -> impl Serialize + use<'a> {
        let Position { line, column } = source.position(self.span().map_or(0, Span::start));
        let labels = self.0.labels.iter().map(|(span, text)| format!("line {}: {text}", source.line_of(span.start())));
        let notes = self.0.caption.iter().cloned().chain(labels).chain(self.0.notes.iter().cloned()).collect();
        Json { severity: self.severity(), message: self.message(), line, column, help: self.0.help.as_deref(), notes }
    }

    fn severity(&self) -> &'static str {
        if self.is_error() { "error" } else { "warning" }
    }

    fn framed(&self, source: &Source, span: Span, color: bool) -> Option<String> {
        let name = visible(source.name());
        let place = |span| (name.as_ref(), pointed(source, span));
        let (kind, tint) = match self.is_error() {
            true => (ReportKind::Error, Color::Red),
            false => (ReportKind::Warning, Color::Yellow),
        };
        let caption = visible(self.0.caption.as_deref().unwrap_or("here"));
        let mut labels = vec![(span, caption, tint)];
        labels.extend(self.0.labels.iter().map(|(span, text)| (*span, visible(text), Color::Blue)));
        // Ariadne starts a new frame whenever a label lies above the one before it.
        labels.sort_by_key(|(span, ..)| span.start());

        let mut report = Report::build(kind, place(span))
            .with_config(Config::new().with_color(color).with_index_type(IndexType::Byte))
            .with_message(visible(self.message()))
            .with_labels(
                labels
                    .into_iter()
                    .map(|(span, text, tint)| Label::new(place(span)).with_message(text).with_color(tint)),
            );
        report.with_notes(self.0.notes.iter().map(|note| visible(note)));
        report.with_helps(self.0.help.iter().map(|help| visible(help)));

        let mut bytes = Vec::new();
        report.finish().write((name.as_ref(), ariadne::Source::from(inert(source.text()))), &mut bytes).ok()?;
        Some(String::from_utf8_lossy(&bytes).lines().flat_map(|line| [line.trim_end(), "\n"]).collect())
    }

    fn plain(&self, source: &Source) -> String {
        const CONTEXT: usize = 40;
        let mut text = format!("{}: {}\n", if self.is_error() { "Error" } else { "Warning" }, self.message());
        let primary = self.span().map(|span| (span, self.0.caption.as_deref().unwrap_or("here")));
        for (span, words) in primary.into_iter().chain(self.0.labels.iter().map(|(span, text)| (*span, &**text))) {
            let Position { line, column } = source.position(span.start());
            let _ = writeln!(text, "  at {}:{line}:{column}", source.name());
            let skipped = column.saturating_sub(CONTEXT + 1);
            let whole = source.line_span(line).map_or("", |line| source.slice(line));
            let shown: String = whole.chars().skip(skipped).take(2 * CONTEXT).collect();
            if !shown.is_empty() {
                let indent = " ".repeat(column - 1 - skipped);
                let _ = writeln!(text, "    {}\n    {indent}^ {words}", shown.replace('\t', " "));
            }
        }
        for note in &self.0.notes {
            let _ = writeln!(text, "  Note: {}", note.replace('\n', "\n        "));
        }
        if let Some(help) = &self.0.help {
            let _ = writeln!(text, "  Help: {help}");
        }
        visible(&text).into_owned()
    }
}

fn pointed(source: &Source, span: Span) -> Range<usize> {
    let range = source.range(span);
    let first = source.line_of(range.start);
    match source.line_span(first) {
        Some(line) if source.line_of(range.end) - first >= MOST_FRAMED_LINES => range.start..line.end(),
        _ => range,
    }
}

/// The text with every offset kept, but without what a terminal would obey or ariadne take for a line end.
fn inert(text: &str) -> String {
    let replace = |c: char| match c {
        '\n' | '\t' => c,
        '\u{2028}' | '\u{2029}' => char::REPLACEMENT_CHARACTER,
        _ if c.is_ascii_control() => '?',
        _ if c.is_control() => '¿',
        _ => c,
    };
    text.chars().map(replace).collect()
}
