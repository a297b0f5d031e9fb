//! `semlab completions` and `semlab man`: the command line, described for other programs.

use std::path::PathBuf;

use clap::CommandFactory;

use crate::commands::Command;
use crate::console;
use crate::failure::{Failure, Status};

const EXAMPLES: &str = "\
Examples:
  semlab completions bash > ~/.local/share/bash-completion/completions/semlab
  semlab completions fish > ~/.config/fish/completions/semlab.fish";

/// Print shell completions
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    /// The shell
    shell: clap_complete::Shell,
}

impl Options {
    pub(super) fn run(self) -> Status {
        // The generator panics if it cannot write, so it is not given standard output.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Command::command(), "semlab", &mut script);
        console::print(|out| out.write_all(&script))?;
        Ok(0)
    }
}

/// Write the manual pages, for packagers
#[derive(clap::Args)]
pub(crate) struct ManOptions {
    /// The folder to write them to
    folder: PathBuf,
}

impl ManOptions {
    pub(super) fn run(self) -> Status {
        std::fs::create_dir_all(&self.folder)
            .and_then(|()| clap_mangen::generate_to(Command::command(), &self.folder))
            .map_err(Failure::file("write", &self.folder))?;
        Ok(0)
    }
}
