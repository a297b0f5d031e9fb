//! The commands that compare the languages with each other.

use crate::Workbench;
use crate::failure::Status;

#[derive(clap::Subcommand)]
pub(super) enum Command {}

impl Command {
    pub(super) fn run(self, _: &Workbench) -> Status {
        match self {}
    }
}
