//! `semlab check`

use semlab_core::Report;

use crate::failure::Status;
use crate::options::ProgramOptions;
use crate::{Workbench, console};

const EXAMPLES: &str = "\
Examples:
  semlab check prog.magnet
  semlab check --json --lang xfiber -e 'return 1'";

/// Report syntax errors, static errors and warnings, without running
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    /// Print one JSON report, shaped like that of `run`
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    program: ProgramOptions,
}

impl Options {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        let report: Report =
            self.program.load(workbench)?.map_or_else(|rejection| *rejection, |program| program.check());
        if self.json {
            console::print_json(&report)?;
            return Ok(report.exit);
        }
        Ok(console::conclude(&report))
    }
}
