//! The first and the last row of the screen.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Stylize;
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;
use semlab_core::text::visible;

use super::theme::Theme;
use crate::debugger::session::{Mode, Question, Session};
use crate::wording::{self, grouped};
use crate::wrap::clip;

/// The most needed first, since a narrow terminal loses the last.
const STEPPING_KEYS: [(&str, &str); 9] = [
    ("?", "help"),
    ("q", "quit"),
    ("←→", "step"),
    ("n", "over"),
    ("c", "continue"),
    ("r", "reverse"),
    ("b", "break"),
    ("g", "go to"),
    ("Enter", "open"),
];
const READING_KEYS: [(&str, &str); 3] = [("Esc", "close"), ("↑↓", "scroll"), ("+", "show more")];

pub(super) fn header(session: &Session, theme: &Theme, area: Rect, buffer: &mut Buffer) {
    let total = session.timeline.report().map_or(String::new(), |report| format!(" of {}", grouped(report.steps)));
    let step = Line::from(vec!["step ".into(), grouped(session.run().steps()).bold(), total.into(), " ".into()]);

    let program = session.run().program();
    let language = Span::styled(format!(" {} ", program.lang().title()), theme.accent.reversed());
    let mut about = format!(" {}", wording::title(program.source()));
    if !session.breakpoints.is_empty() {
        let places: Vec<_> = session.breakpoints.iter().map(ToString::to_string).collect();
        about += &format!("   ● {}", places.join(", "));
    }
    let room = usize::from(area.width).saturating_sub(language.width() + step.width() + 1);
    Line::from(vec![language, clip(&about, room).into()]).render(area, buffer);
    step.right_aligned().render(area, buffer);
}

pub(super) fn footer(session: &Session, theme: &Theme, width: u16) -> Line<'static> {
    match &session.mode {
        Mode::Asking(question, text) => {
            let question = match (question, session.run().last_rule()) {
                (Question::Step, _) => " Go to step: ".into(),
                (Question::Breakpoint, None) => " Break at rule or line: ".into(),
                (Question::Breakpoint, Some(rule)) => format!(" Break at rule or line [{}]: ", rule.name),
            };
            Line::from(vec![Span::styled(question, theme.accent), visible(text).into_owned().into(), " ".reversed()])
        }
        Mode::Reading(reader) => hints(&READING_KEYS[..2 + usize::from(reader.abridged.is_some())], theme, width),
        _ if session.message.is_empty() => hints(&STEPPING_KEYS, theme, width),
        _ => Line::from(format!(" {}", visible(&session.message))),
    }
}

pub(super) fn progress(step: u64, theme: &Theme) -> Line<'static> {
    Line::styled(format!(" Running: step {}. Ctrl-C interrupts.", grouped(step)), theme.accent)
}

fn hints(keys: &[(&str, &str)], theme: &Theme, width: u16) -> Line<'static> {
    let mut line = Line::default();
    for (key, meaning) in keys {
        let hint = [Span::styled(format!(" {key} "), theme.accent), Span::raw(format!("{meaning} "))];
        if line.width() + hint.iter().map(Span::width).sum::<usize>() > usize::from(width) {
            break;
        }
        line.extend(hint);
    }
    line
}
