//! `semlab trace`

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use semlab_core::{Input, Io, Lang};
use semlab_views::trace::{self, Selection};

use super::{LatexOptions, rule_named};
use crate::failure::{Failure, Status};
use crate::options::{RunOptions, UNATTENDED_STEPS};
use crate::{Workbench, console, files};

const EXAMPLES: &str = "\
Examples:
  semlab trace --lang xfiber -e 'try 1 + throw 2 catch e => e'
  semlab trace prog.magnet --from 100 --to 140
  semlab trace prog.magnet --rule IYield --rule INext
  semlab trace prog.xf --format jsonl -o steps.jsonl
  semlab trace prog.dart --format html -o run.html
  semlab trace prog.xf --format latex --fragment --to 12

Bounds:
  Without --to, a page holds 5,000 steps and a LaTeX table 200. The run goes on unseen, to tell how it ends.
  Unless --max-steps is given, it is stopped this many steps after --to, or else after --from:
    html, latex            10,000,000
    text, jsonl with --to  100,000,000
    text, jsonl with -o    1,000,000";

/// How far a run goes on for the sake of a document's last line.
const DOCUMENT_STEPS: u64 = 10_000_000;
/// How many steps a file gets unasked. It is only kept if it is finished, and a step takes some 300 bytes.
const FILE_STEPS: u64 = 1_000_000;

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

    #[command(flatten)]
    latex: LatexOptions,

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
    /// One self-contained web page that steps forward and back
    Html,
    /// A document for pdflatex
    Latex,
}

impl Options {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        let framing = self.latex.framing(self.format == Format::Latex)?;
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
        let mut run = self.run.start(&program, Io::captured(Input::stdin()), self.default_steps());
        let mut write = |out: &mut dyn Write| match self.format {
            Format::Text => trace::text(&mut run, &selection, out),
            Format::Jsonl => trace::jsonl(&mut run, &selection, out),
            Format::Html => trace::html(&mut run, &selection, out),
            Format::Latex => trace::latex(&mut run, &selection, framing, out),
        };
        // Whoever watches must see the steps so far when the program waits for input.
        let is_watched = output.is_none() && io::stdout().is_terminal();
        let report = if is_watched { write(&mut io::stdout())? } else { files::write_output(output, write)? };
        Ok(console::conclude(&report))
    }

    /// The limit on steps that makes an endless program's trace come to an end, unless it can be read as it grows.
    fn default_steps(&self) -> Option<u64> {
        let further = match self.format {
            Format::Text | Format::Jsonl if self.to.is_some() => UNATTENDED_STEPS,
            Format::Text | Format::Jsonl => self.output.as_ref().map(|_| FILE_STEPS)?,
            Format::Html | Format::Latex => DOCUMENT_STEPS,
        };
        Some(self.to.unwrap_or(self.from).saturating_add(further))
    }

    fn selection(&self, lang: &Lang) -> Result<Selection, Failure> {
        if self.to.is_some_and(|to| to < self.from) {
            return Err(Failure::usage("--to is before --from", "both count steps from 0, and both are included"));
        }
        let rules = self.rule.iter().map(|name| rule_named(lang, name).map(|rule| rule.name));
        Ok(Selection { from: self.from, to: self.to, rules: rules.collect::<Result<_, _>>()?, library: self.library })
    }
}
