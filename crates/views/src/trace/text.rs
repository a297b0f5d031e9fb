//! A trace for reading at 100 columns.
//!
//! Sequences are shown at every step, on one line when they fit. A map is shown when it changes.

use std::io::{self, Write};

use semlab_core::text::{Component, Detail, counted, visible};
use semlab_core::{Report, Run};
use unicode_width::UnicodeWidthStr;

use super::{Selection, Step};
use crate::wrap::{PAGE_WIDTH, clip, fill};

const STEP_WIDTH: usize = 6;
const DETAIL: Detail = Detail::new(8, 60);
/// The most lines that one component takes.
const MOST_LINES: usize = 2;
/// The component that defines the ψ labels. A label keeps its meaning, so each is shown once.
const SAVED: &str = "saved";

/// Writes the selected steps of `run` and how it ended, and returns its report.
pub fn text(run: &mut Run, selection: &Selection, out: &mut dyn Write) -> io::Result<Report> {
    let rule_width = run.program().lang().rules().iter().map(|rule| rule.name.width()).max().unwrap_or(0).max(4);
    let mut table = Table { out, rule_width, maps: Vec::new(), defined: Vec::new(), written: (0, 0), folded: 0 };
    let first = run.view(DETAIL);
    let symbols: Vec<_> = first.components().iter().filter(|part| !part.is_map).map(|part| part.symbol).collect();
    table.row("step", "rule", &symbols.join(" | "))?;

    selection.walk(run, |Step { run, inside_library }| {
        if inside_library && !selection.library && selection.rules.is_empty() {
            table.folded += 1;
            return Ok(());
        }
        table.step(run)
    })?;
    let report = run.finish();
    table.unfold()?;
    table.output(run)?;

    let steps = counted(report.steps as usize, "step");
    match (&report.value, report.error()) {
        (Some(value), _) => writeln!(out, "value after {steps}: {}", visible(value))?,
        (None, Some(error)) => writeln!(out, "{} after {steps}: {}", report.outcome, visible(error.message()))?,
        (None, None) => writeln!(out, "done after {steps}, with exit status {}", report.exit)?,
    }
    Ok(report)
}

struct Table<'o> {
    out: &'o mut dyn Write,
    rule_width: usize,
    /// The maps as they were last shown.
    maps: Vec<Component>,
    /// The latest definitions of ψ labels.
    defined: Vec<String>,
    written: (usize, usize),
    /// Library steps passed over since the last row.
    folded: usize,
}

impl Table<'_> {
    fn step(&mut self, run: &Run) -> io::Result<()> {
        self.unfold()?;
        let view = run.view(DETAIL);
        let (maps, sequences): (Vec<_>, Vec<_>) = view.components().iter().partition(|part| part.is_map);
        let label_width = view.components().iter().map(|part| part.symbol.width()).max().unwrap_or(0);

        let together = sequences.iter().map(|part| listed(part).join(" ")).collect::<Vec<_>>().join(" | ");
        let mut lines = match together.width() <= self.room() {
            true => vec![together],
            false => sequences.iter().flat_map(|part| self.labelled(part, label_width)).collect(),
        };
        for map in &maps {
            let before = self.maps.iter().find(|before| before.name == map.name);
            if map.name == SAVED {
                lines.extend(self.new_definitions(map));
            } else if before.map_or(!map.items.is_empty(), |before| before != *map) {
                lines.extend(self.labelled(map, label_width));
            }
        }
        self.maps.retain(|before| maps.iter().all(|map| map.name != before.name));
        self.maps.extend(maps.into_iter().cloned());

        let (mut step, mut rule) = (run.steps().to_string(), run.last_rule().map_or("", |rule| rule.name));
        for line in lines {
            self.row(&std::mem::take(&mut step), std::mem::take(&mut rule), &line)?;
        }
        self.output(run)
    }

    fn new_definitions(&mut self, saved: &Component) -> Vec<String> {
        const REMEMBERED: usize = 256;
        let new: Vec<_> = saved.items.iter().rev().filter(|item| !self.defined.contains(item)).cloned().collect();
        self.defined.extend(new.iter().cloned());
        self.defined.drain(..self.defined.len().saturating_sub(REMEMBERED));
        new
    }

    fn labelled(&self, part: &Component, label_width: usize) -> Vec<String> {
        let room = self.room().saturating_sub(label_width + 3);
        let mut lines = fill(listed(part).iter().map(String::as_str), room);
        if lines.len() > MOST_LINES {
            lines.truncate(MOST_LINES);
            lines[MOST_LINES - 1].push_str(" …");
        }
        let label =
            |row| if row == 0 { format!("{:label_width$} =", part.symbol) } else { " ".repeat(label_width + 2) };
        lines.iter().enumerate().map(|(row, line)| format!("{} {line}", label(row))).collect()
    }

    /// Shows what the program has written since the last row.
    fn output(&mut self, run: &Run) -> io::Result<()> {
        let (stdout, stderr) = std::mem::replace(&mut self.written, run.io().written());
        for (stream, bytes) in [("stdout", run.io().stdout_from(stdout)), ("stderr", run.io().stderr_from(stderr))] {
            for line in String::from_utf8_lossy(&bytes).lines() {
                let margin = STEP_WIDTH + self.rule_width + 4;
                writeln!(self.out, "{:margin$}{stream}: {}", "", visible(line))?;
            }
        }
        Ok(())
    }

    fn unfold(&mut self) -> io::Result<()> {
        match std::mem::take(&mut self.folded) {
            0 => Ok(()),
            steps => self.row("", "", &format!("… {} in the library (--library shows them)", counted(steps, "step"))),
        }
    }

    fn room(&self) -> usize {
        PAGE_WIDTH.saturating_sub(STEP_WIDTH + self.rule_width + 4)
    }

    fn row(&mut self, step: &str, rule: &str, state: &str) -> io::Result<()> {
        let room = self.room().saturating_sub(step.len().saturating_sub(STEP_WIDTH));
        writeln!(self.out, "{step:>STEP_WIDTH$}  {rule:width$}  {}", clip(state, room), width = self.rule_width)
    }
}

/// The items, each but the last with its comma.
fn listed(part: &Component) -> Vec<String> {
    let mut words: Vec<_> = part.items.iter().map(|item| format!("{item},")).collect();
    match words.last_mut() {
        None => words.push(if part.is_map { "{}" } else { "[]" }.into()),
        Some(_) if part.hidden > 0 => words.push("…".into()),
        Some(last) => _ = last.pop(),
    }
    words
}
