//! A terminal debugger that steps forward and back.

mod breakpoints;
mod checkpoints;
mod keys;
mod reader;
mod scene;
mod screen;
mod session;
mod terminal;
mod timeline;

pub use breakpoints::Breakpoint;
use ratatui::buffer::Buffer;
use ratatui::crossterm::event::KeyCode;
use ratatui::layout::Rect;
use screen::Screen;
use semlab_core::Run;
use session::Session;
pub use terminal::debug;

/// How a debugger starts.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    /// Where it stops.
    pub breakpoints: Vec<Breakpoint>,
    /// Whether it steps through a language's own library too.
    pub library: bool,
    /// Whether it may use colour.
    pub color: bool,
}

/// The text that a terminal of `width` by `height` would show after `keys`, in which `\n` is Enter.
pub fn rehearse(run: Run, settings: &Settings, keys: &str, (width, height): (u16, u16)) -> String {
    let mut session = Session::new(run, settings);
    for key in keys.chars() {
        let key = match key {
            '\n' => KeyCode::Enter,
            '\t' => KeyCode::Tab,
            _ => KeyCode::Char(key),
        };
        session.press(key, &mut |_| true);
    }
    let mut buffer = Buffer::empty(Rect::new(0, 0, width, height));
    Screen::new(settings.color).draw(&session, &mut buffer);
    let row = |y| (0..width).map(|x| buffer[(x, y)].symbol()).collect::<String>().trim_end().to_owned() + "\n";
    (0..height).map(row).collect()
}
