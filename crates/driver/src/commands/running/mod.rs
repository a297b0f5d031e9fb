//! The commands that load or run one program.

mod check;
mod desugar;
mod repl;
mod run;

use crate::Workbench;
use crate::failure::Status;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    Run(run::Options),
    Check(check::Options),
    Desugar(desugar::Options),
    Repl(repl::Options),
}

impl Command {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        match self {
            Self::Run(options) => options.run(workbench),
            Self::Check(options) => options.run(workbench),
            Self::Desugar(options) => options.run(workbench),
            Self::Repl(options) => options.run(workbench),
        }
    }
}
