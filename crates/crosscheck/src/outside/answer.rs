//! What an implementation makes of a program.

use std::fmt;

use semlab_core::text::clipped;
use semlab_core::{Outcome, Report};

/// How much of an answer is shown.
const LONGEST_SHOWN: usize = 2000;

/// What came of running a program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// It ended well, and printed this: its output, then its value.
    Output(String),
    /// It ended with a status other than 0. That is an error, unless the program chose the status.
    Exit {
        /// The exit status.
        status: i32,
        /// What it printed.
        output: String,
        /// The end of its standard error.
        complaint: String,
    },
    /// It failed, with these words.
    Error(String),
    /// A server ended without answering.
    Crash(String),
    /// A server wrote this line, which is no answer.
    Garbled(String),
    /// There was no answer in time.
    Hang,
    /// The output had no end.
    Flood,
}

/// An answer without its details.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Output,
    Error,
    Crash,
    Garbled,
    Hang,
    Flood,
}

impl Answer {
    /// The answer of a program that ran to its end.
    pub fn of(stdout: &str, value: Option<&str>, status: u8) -> Self {
        let output = tidied(&format!("{stdout}{}", value.unwrap_or_default()));
        match status {
            0 => Self::Output(output),
            _ => Self::Exit { status: status.into(), output, complaint: String::new() },
        }
    }

    pub(super) fn by_the_rules(report: &Report) -> Self {
        match report.outcome {
            Outcome::Value => Self::of(&String::from_utf8_lossy(&report.stdout), report.value.as_deref(), report.exit),
            _ => Self::Error(report.error().map_or("", |error| error.message()).into()),
        }
    }

    /// Whether `actual` is right, where this is what the rules say. Any two errors agree.
    pub fn agrees_with(&self, actual: &Self) -> bool {
        match (self, actual) {
            (Self::Error(_), _) => actual.kind() == Kind::Error,
            (Self::Exit { status, output, .. }, Self::Exit { status: its_status, output: its_output, .. }) => {
                (status, output) == (its_status, its_output)
            }
            _ => self == actual,
        }
    }

    pub(super) fn kind(&self) -> Kind {
        match self {
            Self::Output(_) => Kind::Output,
            Self::Exit { .. } | Self::Error(_) => Kind::Error,
            Self::Crash(_) => Kind::Crash,
            Self::Garbled(_) => Kind::Garbled,
            Self::Hang => Kind::Hang,
            Self::Flood => Kind::Flood,
        }
    }
}

/// `output` without what depends on the platform or the last `print`: CR before LF, and blanks at the end.
pub(super) fn tidied(output: &str) -> String {
    output.trim_end().replace("\r\n", "\n")
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (head, detail) = match self {
            Self::Output(output) if output.is_empty() => ("no output".into(), ""),
            Self::Output(output) => (String::new(), output.as_str()),
            Self::Exit { status, output, complaint } => (
                format!("error (exit status {status})"),
                if complaint.is_empty() { output } else { complaint }.as_str(),
            ),
            Self::Error(words) => ("error".into(), words.as_str()),
            Self::Crash(words) => ("crash".into(), words.as_str()),
            Self::Garbled(line) => ("a line that is no answer".into(), line.as_str()),
            Self::Hang => ("timeout".into(), "it was stopped before it answered"),
            Self::Flood => ("flood".into(), "it was stopped for writing too much output"),
        };
        let separator = if head.is_empty() || detail.is_empty() { "" } else { ": " };
        write!(f, "{head}{separator}{}", clipped(detail, LONGEST_SHOWN))
    }
}
