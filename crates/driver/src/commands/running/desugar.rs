//! `semlab desugar`

use crate::failure::Status;
use crate::options::ProgramOptions;
use crate::{Workbench, console};

const EXAMPLES: &str = "\
Examples:
  semlab desugar --lang magnet -e 'for (x of xs) x++'
  semlab desugar prog.py > prog.pyf";

/// Print the core form that the machine runs
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    #[command(flatten)]
    program: ProgramOptions,
}

impl Options {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        match self.program.load(workbench)? {
            Ok(program) => console::print(|out| writeln!(out, "{}", program.desugar().trim_end()))?,
            Err(rejection) => return Ok(console::conclude(&rejection)),
        }
        Ok(0)
    }
}
