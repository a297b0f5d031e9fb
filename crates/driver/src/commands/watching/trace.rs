//! `semlab trace`

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use semlab_core::{Input, Io, Lang, Run};
use semlab_views::trace::{self, Selection};
use semlab_views::tree::{self, Tree};

use super::{LatexOptions, only_with, rule_named};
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
  semlab trace prog.c --format tree --depth 4

Bounds:
  Without --to, a page holds 5,000 steps, a LaTeX table 200, a tree 2,000 judgements and a
  LaTeX tree 150. The run goes on unseen, to tell how it ends. Unless --max-steps is given, it
  is stopped this many steps after --to, or else after --from:
    html, latex, tree      10,000,000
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

    /// In a tree, show at most N levels of premises
    #[arg(long, value_name = "N")]
    depth: Option<usize>,

    /// With --format latex: the table of steps, though the language has a proof tree
    #[arg(long)]
    table: bool,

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
    /// A document for pdflatex: a table of steps, or a proof tree if the rules are big-step ones
    Latex,
    /// The big-step derivation, each conclusion over its premises
    Tree,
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
        let derived = self.tree(&mut run, &selection)?;
        let mut write = |out: &mut dyn Write| match (self.format, &derived) {
            (Format::Latex, Some(derived)) => tree::latex(derived, &mut run, framing, out),
            (_, Some(derived)) => tree::text(derived, &mut run, out),
            (Format::Latex, None) => trace::latex(&mut run, &selection, framing, out),
            (Format::Html, None) => trace::html(&mut run, &selection, out),
            (Format::Jsonl, None) => trace::jsonl(&mut run, &selection, out),
            (Format::Text | Format::Tree, None) => trace::text(&mut run, &selection, out),
        };
        // Whoever watches must see the steps so far when the program waits for input.
        let is_watched = output.is_none() && io::stdout().is_terminal();
        let report = if is_watched { write(&mut io::stdout())? } else { files::write_output(output, write)? };
        Ok(console::conclude(&report))
    }

    /// The derivation, if that is what is to be shown.
    fn tree(&self, run: &mut Run, selection: &Selection) -> Result<Option<Tree>, Failure> {
        only_with("--table", self.table, "--format latex", self.format == Format::Latex)?;
        only_with("--rule", !self.rule.is_empty(), "any format but tree", self.format != Format::Tree)?;
        let tree = match self.format {
            Format::Tree => Some(
                Tree::derive(run, selection, self.depth, tree::TEXT_JUDGEMENTS)
                    .map_err(|lack| Failure::usage(lack.to_string(), "leave out --format tree to see the steps"))?,
            ),
            Format::Latex if !self.table && self.rule.is_empty() => {
                Tree::derive(run, selection, self.depth, tree::LATEX_JUDGEMENTS).ok()
            }
            _ => None,
        };
        only_with("--depth", self.depth.is_some(), "--format tree, or a proof tree in LaTeX", tree.is_some())?;
        Ok(tree)
    }

    /// The limit on steps that makes an endless program's trace come to an end, unless it can be read as it grows.
    fn default_steps(&self) -> Option<u64> {
        let further = match self.format {
            Format::Text | Format::Jsonl if self.to.is_some() => UNATTENDED_STEPS,
            Format::Text | Format::Jsonl => self.output.as_ref().map(|_| FILE_STEPS)?,
            Format::Html | Format::Latex | Format::Tree => DOCUMENT_STEPS,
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
