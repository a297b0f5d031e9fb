//! `semlab trace`

use std::path::PathBuf;

use semlab_core::{Input, Io, Lang};
use semlab_views::trace::{self, Selection};

use super::rule_named;
use crate::failure::{Failure, Status};
use crate::options::RunOptions;
use crate::{Workbench, console, files};

const EXAMPLES: &str = "\
Examples:
  semlab trace --lang xfiber -e 'try 1 + throw 2 catch e => e'
  semlab trace prog.magnet --from 100 --to 140
  semlab trace prog.magnet --rule IYield --rule INext
  semlab trace prog.xf --format jsonl -o steps.jsonl";

/// Show every step, with its rule
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    /// How to write the trace
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,

    /// Begin at step N; step 0 is the first state
    #[arg(long, value_name = "N", default_value_t = 0)]
    from: u64,

    /// Show no step after N
    #[arg(long, value_name = "N")]
    to: Option<u64>,

    /// Show only the steps by this rule; may be repeated
    #[arg(long, value_name = "NAME")]
    rule: Vec<String>,

    /// Show the steps inside the language's own library too
    #[arg(long, alias = "prelude")]
    library: bool,

    /// Write to FILE instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    run: RunOptions,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// For reading at 100 columns
    Text,
    /// One JSON object for each step, then the report
    Jsonl,
}

impl Options {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        let output = self.output.as_deref();
        let program = match self.run.program.load(workbench)? {
            Ok(program) => program,
            Err(rejection) => {
                if self.format == Format::Jsonl {
                    files::write_output(output, |out| writeln!(out, "{}", serde_json::to_string(&*rejection)?))?;
                }
                return Ok(console::conclude(&rejection));
            }
        };
        let selection = self.selection(program.lang())?;
        let mut run = self.run.start(&program, Io::captured(Input::stdin()), None);
        let report = files::write_output(output, |out| match self.format {
            Format::Text => trace::text(&mut run, &selection, out),
            Format::Jsonl => trace::jsonl(&mut run, &selection, out),
        })?;
        Ok(console::conclude(&report))
    }

    fn selection(&self, lang: &Lang) -> Result<Selection, Failure> {
        if self.to.is_some_and(|to| to < self.from) {
            return Err(Failure::usage("--to is before --from", "both count steps from 0, and both are included"));
        }
        let rules = self.rule.iter().map(|name| rule_named(lang, name).map(|rule| rule.name));
        Ok(Selection { from: self.from, to: self.to, rules: rules.collect::<Result<_, _>>()?, library: self.library })
    }
}
