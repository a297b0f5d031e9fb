//! The commands that compare the languages with each other.

mod crosscheck;

use crate::Workbench;
use crate::failure::Status;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    Crosscheck(crosscheck::Options),
}

impl Command {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        match self {
            Self::Crosscheck(options) => options.run(workbench),
        }
    }
}
