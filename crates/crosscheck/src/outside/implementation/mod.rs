//! Running an outside implementation.

mod command;
mod group;
mod process;
mod server;

use std::path::Path;
use std::time::Duration;

use semlab_core::Lang;

use self::command::Launcher;
use self::server::Server;
use super::{Answer, Trouble};

/// How an implementation is spoken to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Protocol {
    /// It is started for each program, with the program's file for `{}`.
    Command,
    /// It is started once, and answers lines of JSON.
    Server,
}

/// A program for an implementation to run.
pub struct Question<'a> {
    /// The program's text.
    pub source: &'a str,
    /// The extension that its file should have.
    pub extension: &'a str,
    /// The file that it is in already, if any.
    pub file: Option<&'a Path>,
    /// Its standard input.
    pub stdin: &'a str,
    /// Its arguments.
    pub args: &'a [String],
    /// How long to wait, if less than the implementation's timeout will do.
    pub patience: Option<Duration>,
}

impl<'a> Question<'a> {
    /// A program with no input and no arguments.
    pub fn new(lang: &Lang, source: &'a str) -> Self {
        let extension = lang.extensions().first().unwrap_or(&"txt");
        Self { source, extension, file: None, stdin: "", args: &[], patience: None }
    }
}

/// Somebody else's implementation of a language. Dropping it stops every process that it started.
pub struct Implementation {
    runner: Runner,
    timeout: Duration,
}

enum Runner {
    Command(Launcher),
    Server(Server),
}

impl Implementation {
    /// The implementation that `command` starts. It has `timeout` for each program.
    pub fn new(protocol: Protocol, command: &str, timeout: Duration) -> Result<Self, Trouble> {
        let words = shlex::split(command).filter(|words| !words.is_empty());
        let words = words.ok_or_else(|| Trouble::Malformed(command.into()))?;
        let runner = match protocol {
            Protocol::Command => Runner::Command(Launcher::new(words)?),
            Protocol::Server => Runner::Server(Server::new(words, timeout)),
        };
        Ok(Self { runner, timeout })
    }

    /// Has it run a program. A hang, a crash and a flood of output are answers like any other.
    pub fn ask(&mut self, question: &Question<'_>) -> Result<Answer, Trouble> {
        let timeout = question.patience.map_or(self.timeout, |patience| patience.min(self.timeout));
        match &mut self.runner {
            Runner::Command(launcher) => launcher.ask(question, timeout),
            Runner::Server(server) => server.ask(question, timeout),
        }
    }

    pub(super) fn protocol(&self) -> Protocol {
        match self.runner {
            Runner::Command(_) => Protocol::Command,
            Runner::Server(_) => Protocol::Server,
        }
    }

    /// Names a program that [`prepare`](Self::prepare) gives to a server that had to be started again.
    pub(super) fn warm_up_with(&mut self, source: String) {
        if let Runner::Server(server) = &mut self.runner {
            server.warm_up = Some(source);
        }
    }

    /// Makes sure that the time a server takes to start is not charged to the next program.
    pub(super) fn prepare(&mut self) -> Result<(), Trouble> {
        match &mut self.runner {
            Runner::Command(_) => Ok(()),
            Runner::Server(server) => server.prepare(),
        }
    }
}
