//! The machine's components, each with a fair share of the rows.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span, Text};
use semlab_core::text::Component;

use super::theme::Theme;
use crate::debugger::session::{Pane, Session};
use crate::wording;
use crate::wrap::clip;

pub(super) fn text(session: &Session, theme: &Theme, area: Rect) -> Text<'static> {
    let components = &session.scene.components;
    let spare_rows = usize::from(area.height).saturating_sub(components.len());
    let shares = share(spare_rows, &components.iter().map(|(part, _)| part.items.len()).collect::<Vec<_>>());
    let chosen = session.chosen_component();

    let mut lines = Vec::new();
    for (place, ((part, marks), rows)) in components.iter().zip(shares).enumerate() {
        lines.push(heading(part, rows, session.pane == Pane::State && place == chosen, theme));
        for index in most_telling(marks, rows) {
            let (sign, style) = if marks[index] { ('+', theme.changed) } else { (' ', Style::new()) };
            lines.push(Line::styled(clip(&format!("{sign} {}", part.items[index]), area.width.into()), style));
        }
    }
    // With more components than rows, the chosen one stays in view.
    lines.split_off((chosen + 1).saturating_sub(area.height.into()).min(lines.len())).into()
}

fn heading(part: &Component, rows: usize, is_chosen: bool, theme: &Theme) -> Line<'static> {
    let remark = match part.items.len() - rows + part.hidden {
        0 if rows == 0 => format!("  {}", wording::nothing(part)),
        0 => String::new(),
        left_out => format!("  {}", wording::more(left_out, part)),
    };
    let style = if is_chosen { theme.accent.reversed() } else { theme.accent };
    Line::from(vec![
        Span::styled(part.symbol, style),
        Span::styled(format!(" {}", part.name), style.not_bold()),
        Span::styled(remark, theme.quiet),
    ])
}

/// Deals `rows` out one at a time to those who still want some.
fn share(rows: usize, wanted: &[usize]) -> Vec<usize> {
    let rounds = 0..wanted.iter().copied().max().unwrap_or(0);
    let turns = rounds.flat_map(|round| (0..wanted.len()).filter(move |&place| wanted[place] > round));
    let mut shares = vec![0; wanted.len()];
    turns.take(rows).for_each(|place| shares[place] += 1);
    shares
}

/// The places, in order, of the `rows` items to show: those that changed, and then the first.
fn most_telling(marks: &[bool], rows: usize) -> Vec<usize> {
    let mut places: Vec<_> = (0..marks.len()).collect();
    places.sort_by_key(|&place| !marks[place]);
    places.truncate(rows);
    places.sort_unstable();
    places
}

#[cfg(test)]
mod tests {
    #[test]
    fn short_components_leave_their_rows_to_long_ones() {
        assert_eq!(super::share(10, &[40, 1, 0, 40]), [5, 1, 0, 4]);
    }

    #[test]
    fn a_change_is_shown_however_far_down_it_is() {
        assert_eq!(super::most_telling(&[false, false, false, true], 2), [0, 3]);
    }
}
