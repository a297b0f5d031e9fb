//! Drawing a session.

mod bars;
mod source;
mod state;
mod texts;
mod theme;

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::widgets::{Block, Clear, Paragraph, Widget, Wrap};
use source::SourcePane;
use theme::Theme;

use super::session::{Mode, Pane, Session};

/// From this width on, the state stands beside the source and not under it.
const TWO_COLUMNS: u16 = 80;
const SMALLEST: (u16, u16) = (30, 14);

pub(super) struct Screen {
    theme: Theme,
    source: SourcePane,
}

impl Screen {
    pub(super) fn new(color: bool) -> Self {
        Self { theme: Theme::new(color), source: SourcePane::default() }
    }

    pub(super) fn draw(&mut self, session: &Session, buffer: &mut Buffer) {
        let (area, theme) = (buffer.area, self.theme);
        if area.width < SMALLEST.0 || area.height < SMALLEST.1 {
            return Paragraph::new("The terminal is too small. q quits.")
                .wrap(Wrap { trim: true })
                .render(area, buffer);
        }
        let [header, body, footer] = Layout::vertical([Length(1), Fill(1), Length(1)]).areas(area);
        bars::header(session, &theme, header, buffer);
        bars::footer(session, &theme, footer.width).render(footer, buffer);
        match &session.mode {
            Mode::Reading(reader) => {
                let inner = framed(theme.pane(&reader.title, true), body, buffer);
                texts::reader(reader, inner).render(inner, buffer);
            }
            _ => self.draw_panes(session, body, buffer),
        }
    }

    /// Writes over the last row how far a long move has come.
    pub(super) fn draw_progress(&self, step: u64, buffer: &mut Buffer) {
        let footer = buffer.area.rows().next_back().unwrap_or_default();
        Clear.render(footer, buffer);
        bars::progress(step, &self.theme).render(footer, buffer);
    }

    fn draw_panes(&mut self, session: &Session, area: Rect, buffer: &mut Buffer) {
        let theme = self.theme;
        let (rule_frame, rule_text) = texts::rule(session, &theme, area.width - 4);
        // The pane keeps its height for all but the longest rules, so that the others stand still.
        let rule_height = (rule_text.height() as u16).clamp(2, (area.height / 4).max(2)) + 2;
        let [rule, rest] = Layout::vertical([Length(rule_height), Fill(1)]).areas(area);
        rule_text.render(framed(rule_frame, rule, buffer), buffer);

        let [source, state, output] = arrange(rest);
        let mut open = |pane, title, area| framed(theme.pane(title, session.pane == pane), area, buffer);
        let source = open(Pane::Source, "Source", source);
        let state = open(Pane::State, "State", state);
        let output = open(Pane::Output, "Output", output);
        self.source.text(session, &theme, source).render(source, buffer);
        state::text(session, &theme, state).render(state, buffer);
        texts::output(session, &theme, output).render(output, buffer);
    }
}

/// The places of the source, the state and the output.
fn arrange(area: Rect) -> [Rect; 3] {
    if area.width < TWO_COLUMNS {
        return Layout::vertical([Fill(2), Fill(3), Length((area.height / 5).max(3))]).areas(area);
    }
    let [left, state] = Layout::horizontal([Fill(1), Fill(1)]).areas(area);
    let [source, output] = Layout::vertical([Fill(1), Length((area.height / 4).max(5))]).areas(left);
    [source, state, output]
}

/// Draws `frame` and gives the room inside it.
fn framed(frame: Block<'_>, area: Rect, buffer: &mut Buffer) -> Rect {
    let inner = frame.inner(area);
    frame.render(area, buffer);
    inner
}
