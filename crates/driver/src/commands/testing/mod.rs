//! The commands that test programs, languages and outside implementations.

mod test;

use crate::Workbench;
use crate::failure::Status;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    Test(test::Options),
}

impl Command {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        match self {
            Self::Test(options) => options.run(workbench),
        }
    }
}
