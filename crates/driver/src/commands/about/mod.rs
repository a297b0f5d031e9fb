//! The commands about the workbench itself.

mod completions;
mod langs;
mod new;

use crate::Workbench;
use crate::failure::Status;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    Langs(langs::Options),
    New(new::Options),
    Completions(completions::Options),
    #[command(hide = true)]
    Man(completions::ManOptions),
}

impl Command {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        match self {
            Self::Langs(options) => options.run(workbench),
            Self::New(options) => options.run(workbench),
            Self::Completions(options) => options.run(),
            Self::Man(options) => options.run(),
        }
    }
}
