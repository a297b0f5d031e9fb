//! The debugger on a real terminal, which it leaves as it found it.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use ratatui::DefaultTerminal;
use ratatui::buffer::Buffer;
use ratatui::crossterm::event::{self, KeyCode, KeyModifiers};
use semlab_core::Run;

use super::Settings;
use super::screen::Screen;
use super::session::{Mode, Session};

/// How often signals are looked for, and keys too during a long move.
const TICK: Duration = Duration::from_millis(80);

/// Lets the user step through `run`, whose output must be captured, until they quit.
pub fn debug(run: Run, settings: &Settings) -> io::Result<()> {
    let mut session = Session::new(run, settings);
    let result = Console::open(settings).and_then(|mut console| console.serve(&mut session));
    result.and(ratatui::try_restore())
}

struct Console {
    terminal: DefaultTerminal,
    screen: Screen,
    /// The last picture drawn, which stays up during a long move.
    picture: Buffer,
    is_told_to_end: Arc<AtomicBool>,
}

impl Console {
    fn open(settings: &Settings) -> io::Result<Self> {
        let is_told_to_end = Arc::new(AtomicBool::new(false));
        for &signal in signal_hook::consts::TERM_SIGNALS {
            signal_hook::flag::register(signal, Arc::clone(&is_told_to_end))?;
        }
        // This also restores the terminal before a panic's message is printed.
        let terminal = ratatui::try_init()?;
        Ok(Self { terminal, screen: Screen::new(settings.color), picture: Buffer::default(), is_told_to_end })
    }

    fn serve(&mut self, session: &mut Session) -> io::Result<()> {
        while !matches!(session.mode, Mode::Quitting) {
            let frame = self.terminal.draw(|frame| self.screen.draw(session, frame.buffer_mut()))?;
            self.picture = frame.buffer.clone();
            while !self.must_end() && !event::poll(TICK)? {}
            if self.must_end() {
                break;
            }
            if let Some(key) = read_key()? {
                let mut looked = Instant::now();
                session.press(key, &mut |step| {
                    let is_due = looked.elapsed() >= TICK;
                    looked = if is_due { Instant::now() } else { looked };
                    !is_due || self.may_go_on(step).unwrap_or(false)
                });
            }
        }
        Ok(())
    }

    fn may_go_on(&mut self, step: u64) -> io::Result<bool> {
        while event::poll(Duration::ZERO)? {
            if matches!(read_key()?, Some(KeyCode::Esc | KeyCode::Char('q'))) {
                return Ok(false);
            }
        }
        self.terminal.draw(|frame| {
            if frame.area() == self.picture.area {
                frame.buffer_mut().merge(&self.picture);
            }
            self.screen.draw_progress(step, frame.buffer_mut());
        })?;
        Ok(!self.must_end())
    }

    fn must_end(&self) -> bool {
        self.is_told_to_end.load(Ordering::Relaxed)
    }
}

/// The next event's key, if it has one. Ctrl-C does whatever Esc does, and Ctrl-D what `q` does.
fn read_key() -> io::Result<Option<KeyCode>> {
    let Some(key) = event::read()?.as_key_press_event() else { return Ok(None) };
    Ok(match (key.modifiers == KeyModifiers::CONTROL, key.code) {
        (true, KeyCode::Char('c')) => Some(KeyCode::Esc),
        (true, KeyCode::Char('d')) => Some(KeyCode::Char('q')),
        (true, _) => None,
        (false, code) => Some(code),
    })
}
