//! A trace for reading at 100 columns.

use std::io::{self, Write};

use semlab_core::text::Detail;
use semlab_core::{Report, Run};
use unicode_width::UnicodeWidthStr;

use super::digest::{Digest, Entry, Part};
use super::{Selection, Walk};
use crate::wording;
use crate::wrap::{PAGE_WIDTH, clip, fill};

const STEP_WIDTH: usize = 6;
/// A longer rule name has a line to itself.
const WIDEST_RULE: usize = 19;
/// The most lines that one component takes.
const MOST_LINES: usize = 2;

/// Writes the selected steps of `run` and how it ended, and returns its report.
pub fn text(run: &mut Run, selection: &Selection, out: &mut dyn Write) -> io::Result<Report> {
    let mut walk = Walk::folding(selection, run);
    let mut table = Table::begin(run, out)?;
    while walk.advance(run) {
        table.folded(walk.folded)?;
        table.step(run)?;
        selection.flush_if_sparse(table.out)?;
    }
    table.folded(walk.folded)?;
    table.out.flush()?;
    let report = run.finish();
    if selection.to.is_none_or(|to| report.steps <= to) {
        table.output(run)?;
    }
    let (heading, detail) = wording::ending(&report);
    writeln!(out, "{heading}: {detail}")?;
    Ok(report)
}

struct Table<'o> {
    out: &'o mut dyn Write,
    digest: Digest,
    rule_width: usize,
    label_width: usize,
    /// The sequences that the heading names. Only these can be written on one line without their symbols.
    columns: Vec<&'static str>,
}

impl<'o> Table<'o> {
    fn begin(run: &Run, out: &'o mut dyn Write) -> io::Result<Self> {
        let longest_rule = run.program().lang().rules().iter().map(|rule| rule.name.width()).max().unwrap_or(0);
        let rule_width = longest_rule.clamp("rule".len(), WIDEST_RULE);
        let first = run.view(Detail::default());
        let label_width = first.components().iter().map(|part| part.symbol.width()).max().unwrap_or(0);
        let columns: Vec<_> = first.components().iter().filter(|part| !part.is_map).map(|part| part.symbol).collect();
        let heading = columns.join(" | ");
        let mut table = Self { out, digest: Digest::after(run), rule_width, label_width, columns };
        table.row("step", "rule", &heading)?;
        Ok(table)
    }

    fn step(&mut self, run: &Run) -> io::Result<()> {
        let Entry { sequences, maps, definitions } = self.digest.entry(run);
        let mut lines = self.sequences(&sequences);
        lines.extend(maps.iter().flat_map(|map| self.labelled(map, MOST_LINES)));
        lines.extend(definitions);

        let (mut step, mut rule) = (run.steps().to_string(), run.last_rule().map_or("", |rule| rule.name));
        if rule.width() > self.rule_width || lines.is_empty() {
            lines.insert(0, String::new());
        }
        for line in lines {
            self.row(&std::mem::take(&mut step), std::mem::take(&mut rule), &line)?;
        }
        self.output(run)
    }

    /// All of them on one line if they fit; otherwise those that changed, each under its symbol.
    fn sequences(&self, sequences: &[Part]) -> Vec<String> {
        let together = sequences.iter().map(|part| listed(part).join(" ")).collect::<Vec<_>>().join(" | ");
        if together.width() <= self.room() && sequences.iter().map(|part| &part.symbol).eq(&self.columns) {
            return vec![together];
        }
        sequences.iter().filter(|part| part.has_changed).flat_map(|part| self.labelled(part, 1)).collect()
    }

    /// Takes more than `usual_lines` only for items that are new.
    fn labelled(&self, part: &Part, usual_lines: usize) -> Vec<String> {
        let label = format!("{:width$} = ", part.symbol, width = self.label_width);
        let room = self.room().saturating_sub(label.width());
        let words = listed(part);
        let lines_for = |count| fill(words.iter().take(count).map(String::as_str), room);
        let news = part.items.iter().rposition(|(_, is_new)| *is_new).map_or(0, |last| last + 1);
        let most = lines_for(news).len().clamp(usual_lines, MOST_LINES);
        let mut lines = lines_for(words.len());
        if lines.len() > most {
            lines.truncate(most);
            lines[most - 1].push_str(if part.is_update { " …]" } else { " …" });
        }
        let indent = " ".repeat(label.width());
        lines
            .iter()
            .enumerate()
            .map(|(row, line)| format!("{}{line}", if row == 0 { &label } else { &indent }))
            .collect()
    }

    fn output(&mut self, run: &Run) -> io::Result<()> {
        let margin = PAGE_WIDTH - self.room();
        let lines = self.digest.output(run);
        lines.iter().try_for_each(|(stream, line)| writeln!(self.out, "{:margin$}{stream}: {line}", ""))
    }

    fn folded(&mut self, steps: u64) -> io::Result<()> {
        match steps {
            0 => Ok(()),
            _ => self.row("", "", &format!("… {} in the library (--library shows them)", wording::steps(steps))),
        }
    }

    fn room(&self) -> usize {
        PAGE_WIDTH - (STEP_WIDTH + self.rule_width + 4)
    }

    fn row(&mut self, step: &str, rule: &str, state: &str) -> io::Result<()> {
        let state = clip(state, self.room() - step.len().saturating_sub(STEP_WIDTH));
        let row = format!("{step:>STEP_WIDTH$}  {rule:width$}  {state}", width = self.rule_width);
        writeln!(self.out, "{}", row.trim_end())
    }
}

/// The items, each with the punctuation that it carries to its line.
fn listed(part: &Part) -> Vec<String> {
    let (opening, closing) = if part.is_update { (format!("{}[", part.symbol), "]") } else { (String::new(), "") };
    let word = |(index, (item, _)): (usize, &(String, bool))| {
        let before = if index == 0 { opening.as_str() } else { "" };
        format!("{before}{item}{}", if index + 1 == part.items.len() { closing } else { "," })
    };
    part.items.iter().enumerate().map(word).collect()
}
