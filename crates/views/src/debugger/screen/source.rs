//! The program, with the expression in focus and the breakpoints.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span, Text};
use semlab_core::Source;
use semlab_core::text::visible;

use super::theme::Theme;
use crate::debugger::Breakpoint;
use crate::debugger::session::Session;
use crate::wrap::breaks;

/// The lines kept in view above and below the cursor.
const CONTEXT: usize = 2;
/// Of a longer line, only the part around the focus is laid out.
const MOST_LINE_BYTES: usize = 8 << 10;

/// Scrolls only when the cursor would leave the view.
#[derive(Default)]
pub(super) struct SourcePane {
    top_line: usize,
}

/// A part of a line that fills a row.
struct Row {
    line: usize,
    is_first: bool,
    start: usize,
    end: usize,
}

impl SourcePane {
    pub(super) fn text(&mut self, session: &Session, theme: &Theme, area: Rect) -> Text<'static> {
        let (source, cursor, height) = (session.run().program().source(), session.cursor, usize::from(area.height));
        let last_line = source.line_of(source.text().len().saturating_sub(1));
        let digits = last_line.to_string().len();
        let width = usize::from(area.width).saturating_sub(digits + 3);
        let anchor = session.scene.focus.map_or(0, |span| span.start());
        let rows_of = |line| rows(source, line, width, anchor);

        let needed = (cursor + CONTEXT).min(last_line);
        let mut room = height;
        let fitting = (1..=needed)
            .rev()
            .take_while(|&line| room.checked_sub(rows_of(line).len()).map(|left| room = left).is_some());
        let highest_top = fitting.last().unwrap_or(cursor).min(cursor);
        self.top_line = self.top_line.min(cursor.saturating_sub(CONTEXT)).max(highest_top);

        let rows: Vec<_> = (self.top_line..=last_line).take(height).flat_map(rows_of).collect();
        let in_focus = rows.iter().rposition(|row| row.line == cursor && (row.is_first || row.start <= anchor));
        let skipped = in_focus.filter(|&row| row >= height).map_or(0, |row| row - height / 2);
        let line = |row: &Row| Line::from([gutter(row, digits, session, theme), code(row, session, theme)].concat());
        rows.iter().skip(skipped).take(height).map(line).collect()
    }
}

fn rows(source: &Source, line: usize, width: usize, anchor: usize) -> Vec<Row> {
    let Some(span) = source.line_span(line) else { return Vec::new() };
    let into_line = if anchor <= span.end() { anchor.saturating_sub(span.start()) } else { 0 };
    let half = MOST_LINE_BYTES / 2;
    let start = source.text().floor_char_boundary(span.start() + (into_line / half).saturating_sub(1) * half);
    let end = source.text().floor_char_boundary(span.end().min(start + MOST_LINE_BYTES));
    let row = |part: std::ops::Range<usize>| Row {
        line,
        is_first: part.start == 0,
        start: start + part.start,
        end: start + part.end,
    };
    breaks(&source.text()[start..end], width).into_iter().map(row).collect()
}

fn gutter(row: &Row, digits: usize, session: &Session, theme: &Theme) -> Vec<Span<'static>> {
    if !row.is_first {
        return vec![" ".repeat(digits + 3).into()];
    }
    let breakpoint = if session.breakpoints.contains(&Breakpoint::Line(row.line)) { "●" } else { " " };
    let (cursor, style) = if row.line == session.cursor { ('▸', theme.accent) } else { (' ', theme.quiet) };
    vec![Span::styled(breakpoint, theme.alarm), Span::styled(format!("{:>digits$}{cursor} ", row.line), style)]
}

fn code(row: &Row, session: &Session, theme: &Theme) -> Vec<Span<'static>> {
    let text = session.run().program().source().text();
    let after_indent = row.end - text[row.start..row.end].trim_start().len();
    let focus = session.scene.focus.map_or([0, 0], |span| [span.start(), span.end()]);
    let [from, to] = focus.map(|offset| text.floor_char_boundary(offset.clamp(after_indent, row.end)));
    let piece = |range, style| Span::styled(visible(&text[range]).replace('\t', crate::wrap::TAB), style);
    vec![piece(row.start..from, Style::new()), piece(from..to, theme.focus), piece(to..row.end, Style::new())]
}
