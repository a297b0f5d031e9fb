//! The panes that hold running text: the rule, the output, and whatever has been opened.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span, Text};
use ratatui::widgets::Block;
use semlab_core::Outcome;

use super::theme::Theme;
use crate::debugger::reader::Reader;
use crate::debugger::session::Session;
use crate::wrap::{clip, rows};
use crate::{rules, wording};

/// The frame and the text of the pane for the rule that fired.
pub(super) fn rule(session: &Session, theme: &Theme, width: u16) -> (Block<'static>, Text<'static>) {
    let (rule, width) = (session.run().last_rule(), usize::from(width));
    let mut text = match rule {
        Some(rule) => rules::statement_lines(rule, width).into_iter().map(Line::from).collect(),
        None => Text::from("The first state: no rule has fired yet."),
    };
    let title = Span::styled(format!(" {} ", rule.map_or("Start", |rule| rule.name)), theme.accent.not_dim());
    let mut frame = theme.frame(false).title(title);
    if let Some(next) = session.scene.next_rule {
        frame = frame.title(Line::from(format!(" next: {} ", next.name)).right_aligned());
    }
    if let Some(report) = session.timeline.ending() {
        let (heading, detail) = wording::ending(report);
        let style = if report.outcome == Outcome::Value { theme.changed } else { theme.alarm };
        let summary = format!("{heading}: {}", clip(&detail, width).replace(['\n', '\t'], " "));
        text.push_line(Line::styled(clip(&summary, width), style));
        frame = frame.title(Line::from(" the end: Enter tells more ").right_aligned());
    }
    (frame, text)
}

/// The last rows of the output.
pub(super) fn output(session: &Session, theme: &Theme, area: Rect) -> Text<'static> {
    let streams = session.scene.output.iter().zip([Style::new(), theme.alarm]);
    let styled = |(text, style): (&String, Style)| {
        rows(text, area.width.into()).into_iter().map(move |row| Line::styled(row, style))
    };
    let mut lines: Vec<_> = streams.flat_map(styled).collect();
    lines.split_off(lines.len().saturating_sub(area.height.into())).into()
}

pub(super) fn reader(reader: &Reader, area: Rect) -> Text<'static> {
    let rows = rows(&reader.text, area.width.into());
    reader.scroll.set(reader.scroll.get().min(rows.len().saturating_sub(area.height.into())));
    rows.into_iter().skip(reader.scroll.get()).take(area.height.into()).map(Line::from).collect()
}
