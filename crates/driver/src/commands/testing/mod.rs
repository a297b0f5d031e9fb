//! The commands that test programs, languages and outside implementations.

mod against;
mod diff;
mod generate;
mod series;
mod test;

use crate::Workbench;
use crate::failure::Status;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    Test(test::Options),
    Gen(generate::Options),
    Diff(diff::Options),
}

impl Command {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        match self {
            Self::Test(options) => options.run(workbench),
            Self::Gen(options) => options.run(workbench),
            Self::Diff(options) => options.run(workbench),
        }
    }
}
