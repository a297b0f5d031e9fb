//! `semlab gen`

use std::borrow::Cow;

use semlab_core::Outcome;
use serde::Serialize;

use super::series::SeriesOptions;
use crate::failure::Status;
use crate::{Workbench, console};

const EXAMPLES: &str = "\
An empty line stands between programs. Most end in a value; the rest have one deliberate error.

Examples:
  semlab gen --lang xfiber --seed 7 > random.xf
  semlab gen --lang magnet --count 1000 --json > tests.jsonl";

/// Print random programs
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    #[command(flatten)]
    series: SeriesOptions,

    /// How many programs to print
    #[arg(long, value_name = "N", default_value_t = 1)]
    count: u64,

    /// Print each program and its result as a line of JSON
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Line<'a> {
    source: &'a str,
    outcome: Outcome,
    value: Option<&'a str>,
    stdout: Cow<'a, str>,
}

impl Options {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        let series = self.series.series(workbench)?;
        for index in 0..self.count {
            let sample = series.sample(index)?;
            let (source, report) = (sample.source(), &sample.report);
            if self.json {
                let stdout = String::from_utf8_lossy(&report.stdout);
                console::print_json(&Line { source, outcome: report.outcome, value: report.value.as_deref(), stdout })?;
            } else {
                console::print(|out| writeln!(out, "{}{}", if index > 0 { "\n" } else { "" }, source.trim_end()))?;
            }
        }
        Ok(0)
    }
}
