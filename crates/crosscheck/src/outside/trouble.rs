//! What keeps a comparison from taking place.

use std::io;

use super::{Answer, Protocol};

/// A fault in the set-up, as opposed to a wrong answer.
#[derive(Debug, thiserror::Error)]
pub enum Trouble {
    /// The language has no generator that works.
    #[error("cannot generate programs in {0}")]
    NoPrograms(&'static str),
    /// The command is empty, or has a quote that is not closed.
    #[error("cannot split `{0}` into a program and its arguments")]
    Malformed(String),
    /// The operating system refused the command.
    #[error("cannot start `{0}`: {1}")]
    CannotStart(String, io::Error),
    /// There is no room for the program's file.
    #[error("cannot write the program to a temporary file: {0}")]
    Scratch(io::Error),
    /// The command starts, but does not run programs.
    #[error("the command fails even on the trivial program `{}`\n  Its answer: {answer}", program.trim())]
    FailsAtOnce {
        /// How the command was spoken to.
        protocol: Protocol,
        /// The trivial program.
        program: String,
        /// What came of it.
        answer: Answer,
    },
}

impl Trouble {
    /// What to do about it.
    pub fn help(&self) -> &'static str {
        match self {
            Self::NoPrograms(_) => "a language needs a portable rendering, or a generator of its own",
            Self::Malformed(_) => "write the command as in a shell, with its quotes closed: 'python3 student.py {}'",
            Self::CannotStart(..) => {
                "the first word must be an executable; no shell runs, so use `sh -c '...'` for `cd`, pipes or variables"
            }
            Self::Scratch(_) => "set TMPDIR to a folder that can be written to",
            Self::FailsAtOnce { protocol: Protocol::Command, .. } => {
                "the command must run the file that `{}` stands for, print the result, and exit with status 0"
            }
            Self::FailsAtOnce { protocol: Protocol::Server, .. } => {
                r#"the command must answer each line {"source": "..."} with one line such as {"value": "..."}, and flush it"#
            }
        }
    }
}
