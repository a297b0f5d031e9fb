//! Why a command could not do its job.

use std::io;
use std::path::{Path, PathBuf};

/// The exit status of a command, or what kept it from working.
pub(crate) type Status = Result<u8, Failure>;

/// A fault in how semlab was called, not in the program that it was given.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Failure {
    #[error("{message}\n  Help: {help}")]
    Usage { message: String, help: String },
    #[error("cannot {verb} {}: {cause}", path.display())]
    File { verb: &'static str, path: PathBuf, cause: io::Error },
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
}

impl Failure {
    pub(crate) const STATUS: u8 = 2;

    pub(crate) fn usage(message: impl Into<String>, help: impl Into<String>) -> Self {
        Self::Usage { message: message.into(), help: help.into() }
    }

    /// For `map_err`: turns an I/O error into "cannot `verb` `path`".
    pub(crate) fn file(verb: &'static str, path: &Path) -> impl FnOnce(io::Error) -> Self {
        move |cause| Self::File { verb, path: path.into(), cause }
    }

    pub(crate) fn is_closed_pipe(&self) -> bool {
        matches!(self, Self::Output(error) if error.kind() == io::ErrorKind::BrokenPipe)
    }
}
