//! Styles from the terminal's own palette, so that they suit a light one and a dark one.

use ratatui::style::Style;
use ratatui::text::Line;
use ratatui::widgets::{Block, BorderType, Padding};

#[derive(Clone, Copy)]
pub(super) struct Theme {
    pub(super) accent: Style,
    pub(super) quiet: Style,
    pub(super) focus: Style,
    pub(super) changed: Style,
    pub(super) alarm: Style,
}

impl Theme {
    pub(super) fn new(color: bool) -> Self {
        let (plain, bold) = (Style::new(), Style::new().bold());
        let quiet = plain.dim();
        match color {
            true => Self {
                accent: bold.cyan(),
                quiet,
                focus: plain.black().on_yellow(),
                changed: bold.green(),
                alarm: bold.red(),
            },
            false => Self { accent: bold, quiet, focus: plain.reversed(), changed: bold, alarm: bold },
        }
    }

    pub(super) fn frame(&self, is_active: bool) -> Block<'static> {
        let border = if is_active { self.accent } else { self.quiet };
        Block::bordered().border_type(BorderType::Rounded).border_style(border).padding(Padding::horizontal(1))
    }

    pub(super) fn pane(&self, title: &str, is_active: bool) -> Block<'static> {
        self.frame(is_active).title(Line::styled(format!(" {title} "), Style::new().bold().not_dim()))
    }
}
