//! `semlab diff`

use std::io::{self, Write};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};
use semlab_core::text::{counted, visible};
use semlab_crosscheck::outside::{self, Counterexample, Stage, Suspect, Verdict};
use serde::Serialize;

use super::against::AgainstOptions;
use super::series::SeriesOptions;
use crate::failure::{Failure, Status};
use crate::options::seconds;
use crate::{Workbench, console};

const SCHEMA: u32 = 1;

const EXAMPLES: &str = r#"CMD is split into words as a shell would split it, but no shell runs. With --against, it prints the
program's result and exits with 0, or fails. With --against-server, it reads one {"source": "..."} a line,
and answers each with a line: {"value": "..."}, {"stdout": "..."} or {"error": "..."}. Any two errors agree.

Examples:
  semlab diff --lang magnet --against 'python3 student.py {}'
  semlab diff --lang xfiber --against-server 'java -cp student.jar:. Server' --json
  semlab diff --lang python --against 'python3 {}' --seed 3 --count 200"#;

/// Find, shrink and explain a mistake in an outside implementation
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, mut_group("outside", |group| group.required(true)))]
pub(crate) struct Options {
    #[command(flatten)]
    series: SeriesOptions,

    #[command(flatten)]
    against: AgainstOptions,

    /// How many programs to try
    #[arg(long, value_name = "N", default_value_t = 2000)]
    count: u64,

    /// Take this long without an answer for a hang [default: 5]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,

    /// Print the result as one JSON object
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Json<'a> {
    schema: u32,
    outcome: &'static str,
    seed: u64,
    programs: u64,
    counterexample: Option<JsonCounterexample<'a>>,
    suspects: Vec<&'static str>,
}

#[derive(Serialize)]
struct JsonCounterexample<'a> {
    source: &'a str,
    expected: String,
    actual: String,
}

impl Options {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        let series = self.series.series(workbench)?;
        let implementation = self.against.implementation(self.timeout)?;
        let implementation = implementation
            .ok_or_else(|| Failure::usage("there is nothing to compare with", "give --against or --against-server"))?;

        let bar = ProgressBar::new(self.count);
        bar.set_style(ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len}").expect("the template is valid"));
        let verdict = outside::compare(&series, self.count, implementation, &mut |stage| match stage {
            Stage::Searching(done) => bar.clone().with_message("searching").set_position(done),
            Stage::Shrinking(length) => bar.set_message(format!("shrinking: {length} characters")),
            Stage::Blaming => bar.set_message("looking for the rule"),
        });
        bar.finish_and_clear();
        let verdict = verdict?;

        if let Some(advice) = verdict.advice {
            console::complain(&format!("Note: {advice}\n"));
        }
        if self.json {
            console::print_json(&json(&verdict, series.seed()))?;
        } else {
            console::print(|out| write(&verdict, series.seed(), out))?;
        }
        Ok(u8::from(verdict.counterexample.is_some()))
    }
}

fn json(verdict: &Verdict, seed: u64) -> Json<'_> {
    Json {
        schema: SCHEMA,
        outcome: if verdict.counterexample.is_some() { "disagree" } else { "agree" },
        seed,
        programs: verdict.programs,
        counterexample: verdict.counterexample.as_ref().map(|found| JsonCounterexample {
            source: &found.source,
            expected: found.expected.to_string(),
            actual: found.actual.to_string(),
        }),
        suspects: verdict.suspects.iter().map(|suspect| suspect.rule.name).collect(),
    }
}

fn write(verdict: &Verdict, seed: u64, out: &mut dyn Write) -> io::Result<()> {
    let Some(Counterexample { source, expected, actual }) = &verdict.counterexample else {
        let programs = counted(usize::try_from(verdict.programs).unwrap_or(usize::MAX), "program");
        return writeln!(out, "The implementation agrees with the rules on {programs} (seed {seed}).");
    };
    writeln!(out, "The implementation disagrees with the rules on program {} (seed {seed}).\n", verdict.programs)?;
    writeln!(out, "    {}\n", indented(source, 4))?;
    writeln!(out, "  expected: {}", indented(&expected.to_string(), 12))?;
    writeln!(out, "  actual:   {}", indented(&actual.to_string(), 12))?;
    write_suspects(&verdict.suspects, out)
}

fn write_suspects(suspects: &[Suspect], out: &mut dyn Write) -> io::Result<()> {
    let Some(top) = suspects.first() else { return Ok(()) };
    writeln!(out, "\nSuspects, likeliest first:")?;
    for Suspect { rule, when, wrong, tried } in suspects {
        let case = if when.is_empty() { String::new() } else { format!(", when {when}") };
        writeln!(out, "  {}{case}: wrong in {wrong} of {}", rule.name, counted(*tried, "program"))?;
    }
    writeln!(out, "\n{}:  {}", top.rule.name, top.rule.statement())
}

/// `text`, safe for a terminal, with its later lines moved `width` columns to the right.
fn indented(text: &str, width: usize) -> String {
    visible(text.trim_end()).replace('\n', &format!("\n{:width$}", ""))
}
