//! What each key does. `help.txt` says the same to the user.

use ratatui::crossterm::event::KeyCode::{self, Backspace, Char, Down, End, Enter, Esc, Home, Left, Right, Tab, Up};
use ratatui::crossterm::event::KeyCode::{BackTab, PageDown, PageUp};

use super::breakpoints::Breakpoint;
use super::reader::Reader;
use super::session::{Mode, Move, Pane, Question, Session};
use super::timeline::Patience;

const PAGE: isize = 15;

impl Session {
    pub(super) fn press(&mut self, key: KeyCode, patience: Patience<'_>) {
        self.message.clear();
        match std::mem::replace(&mut self.mode, Mode::Stepping) {
            Mode::Asking(question, text) if key == Enter => self.answer(question, text.trim(), patience),
            Mode::Asking(question, text) => self.type_answer(key, question, text),
            Mode::Reading(reader) => self.read(key, reader),
            Mode::Stepping | Mode::Quitting => match movement(key) {
                Some(step) => self.make(step, patience),
                None => self.command(key),
            },
        }
    }

    fn command(&mut self, key: KeyCode) {
        match key {
            Char('g') => self.mode = Mode::Asking(Question::Step, String::new()),
            Char('b') => self.toggle(Breakpoint::Line(self.cursor)),
            Char('B' | '/') => self.mode = Mode::Asking(Question::Breakpoint, String::new()),
            Char('x') => {
                self.breakpoints.clear();
                self.message = "Removed all breakpoints.".into();
            }
            Char('L') => {
                self.shows_library = !self.shows_library;
                self.message =
                    format!("Steps in the library are {}.", if self.shows_library { "shown" } else { "passed" });
            }
            Tab => self.pane = after(self.pane),
            BackTab => self.pane = after(after(self.pane)),
            Enter => self.open(),
            Char('?') => self.mode = Mode::Reading(Reader::help()),
            Char('q') => self.mode = Mode::Quitting,
            _ => match rows(key) {
                Some(rows) => self.move_selection(rows),
                None => self.message = "Press ? for the keys, or q to quit.".into(),
            },
        }
    }

    fn type_answer(&mut self, key: KeyCode, question: Question, mut text: String) {
        match key {
            Esc => return,
            Backspace => _ = text.pop(),
            Char(c) => text.push(c),
            _ => {}
        }
        self.mode = Mode::Asking(question, text);
    }

    fn read(&mut self, key: KeyCode, mut reader: Reader) {
        match key {
            Esc | Enter | Char('q' | '?') => return,
            Char('+') => reader.zoom_in(self.run()),
            Home | Char('0') => reader.scroll_by(isize::MIN),
            End | Char('G') => reader.scroll_by(isize::MAX),
            Char(' ') => reader.scroll_by(PAGE),
            _ => reader.scroll_by(rows(key).unwrap_or(0)),
        }
        self.mode = Mode::Reading(reader);
    }
}

fn movement(key: KeyCode) -> Option<Move> {
    Some(match key {
        Right | Char('l' | ' ') => Move::Forward,
        Left | Char('h') => Move::Back,
        Char('n') => Move::Over,
        Char('c') => Move::Continue,
        Char('r') => Move::Reverse,
        Home | Char('0') => Move::To(0),
        End | Char('G') => Move::End,
        _ => return None,
    })
}

fn rows(key: KeyCode) -> Option<isize> {
    Some(match key {
        Up | Char('k') => -1,
        Down | Char('j') => 1,
        PageUp => -PAGE,
        PageDown => PAGE,
        _ => return None,
    })
}

fn after(pane: Pane) -> Pane {
    match pane {
        Pane::Source => Pane::State,
        Pane::State => Pane::Output,
        Pane::Output => Pane::Source,
    }
}
