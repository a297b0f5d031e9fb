//! What a program does, in a form that is the same in every language.

use std::fmt;

use semlab_core::{Outcome, Report};

/// The lines that a program prints, its value as one more, and how it ends. Any two run-time errors are equal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answer {
    lines: Vec<String>,
    outcome: Outcome,
}

impl Answer {
    pub(crate) fn new(numbers: &[i64], outcome: Outcome) -> Self {
        Self { lines: numbers.iter().map(i64::to_string).collect(), outcome }
    }

    /// The answer that a run of a rendered program gave.
    pub fn of(report: &Report) -> Self {
        let printed = String::from_utf8_lossy(&report.stdout);
        let lines = printed.lines().chain(report.value.as_deref()).map(str::to_owned).collect();
        Self { lines, outcome: report.outcome }
    }

    /// Whether it ends in a run-time error.
    pub fn is_error(&self) -> bool {
        self.outcome == Outcome::Error
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ending = (self.outcome != Outcome::Value).then(|| self.outcome.to_string());
        let parts: Vec<_> = self.lines.iter().chain(&ending).map(String::as_str).collect();
        if parts.is_empty() { f.write_str("nothing") } else { f.write_str(&parts.join(", ")) }
    }
}
