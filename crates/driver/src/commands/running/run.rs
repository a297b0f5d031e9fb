//! `semlab run`

use semlab_core::{Input, Io};

use crate::failure::Status;
use crate::options::RunOptions;
use crate::{Workbench, console};

const EXAMPLES: &str = "\
Examples:
  semlab run prog.xf
  semlab run --lang magnet -e 'var x = 6; x * 7'
  semlab run --json --max-steps 100000 prog.dart
  semlab run wc.c --allow-dir texts -- texts/poem.txt";

/// Run a program: its output, then its value where the language has one
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    /// Print one JSON report, whatever happens to the program
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    run: RunOptions,
}

impl Options {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        let report = match self.run.program.load(workbench)? {
            Ok(program) => {
                let io = if self.json { Io::captured(Input::stdin()) } else { Io::streamed(Input::stdin()) };
                let mut run = self.run.start(&program, io, None);
                let report = run.finish();
                // Freeing gigabytes cell by cell would only delay the exit.
                std::mem::forget(run);
                report
            }
            Err(rejection) => *rejection,
        };
        if self.json {
            console::print_json(&report)?;
            return Ok(report.exit);
        }
        if let Some(value) = &report.value {
            console::print(|out| writeln!(out, "{value}"))?;
        }
        Ok(console::conclude(&report))
    }
}
