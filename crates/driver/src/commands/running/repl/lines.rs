//! Lines from a terminal, with editing and history, or from a pipe.

use std::io::{self, BufRead, IsTerminal};
use std::path::PathBuf;

use rustyline::DefaultEditor;
use rustyline::error::ReadlineError;
use semlab_core::{Lang, Source};

use crate::console;
use crate::failure::Failure;

pub(super) enum Line {
    Text(String),
    Interrupted,
    End,
}

pub(super) enum Lines {
    Terminal { editor: Box<DefaultEditor>, name: &'static str, history: Option<PathBuf> },
    Pipe,
}

impl Lines {
    pub(super) fn open(lang: &Lang) -> Result<Self, Failure> {
        if !io::stdin().is_terminal() {
            return Ok(Self::Pipe);
        }
        let mut editor = Box::new(DefaultEditor::new().map_err(unreadable)?);
        let history = history_file(lang);
        if let Some(path) = &history {
            // There is no history the first time, and the REPL works without one.
            let _ = editor.load_history(path);
        }
        console::print(|out| writeln!(out, "{}. Type :help for the commands.", lang.title()))?;
        Ok(Self::Terminal { editor, name: lang.name(), history })
    }

    pub(super) fn is_interactive(&self) -> bool {
        matches!(self, Self::Terminal { .. })
    }

    pub(super) fn read(&mut self, begins_entry: bool) -> Result<Line, Failure> {
        let Self::Terminal { editor, name, history } = self else {
            let mut bytes = Vec::new();
            return Ok(match io::stdin().lock().read_until(b'\n', &mut bytes).map_err(unreadable)? {
                0 => Line::End,
                _ => Line::Text(Source::decode("", &bytes).text().trim_end_matches('\n').into()),
            });
        };
        let prompt =
            if begins_entry { format!("{name}> ") } else { format!("{:>width$} ", "|", width = name.len() + 1) };
        match editor.readline(&prompt) {
            Ok(line) => {
                if let (Ok(true), Some(path)) = (editor.add_history_entry(&line), history) {
                    let _ = editor.append_history(path);
                }
                Ok(Line::Text(line))
            }
            Err(ReadlineError::Interrupted) => Ok(Line::Interrupted),
            Err(ReadlineError::Eof) => Ok(Line::End),
            Err(error) => Err(unreadable(error)),
        }
    }
}

fn history_file(lang: &Lang) -> Option<PathBuf> {
    let state = std::env::var_os("XDG_STATE_HOME").map(PathBuf::from).filter(|folder| folder.is_absolute());
    let folder = state.or_else(|| Some(std::env::home_dir()?.join(".local/state")))?.join("semlab");
    std::fs::create_dir_all(&folder).ok()?;
    Some(folder.join(format!("{}.history", lang.name())))
}

fn unreadable(cause: impl std::error::Error + Send + Sync + 'static) -> Failure {
    Failure::file("read", "standard input".as_ref())(io::Error::other(cause))
}
