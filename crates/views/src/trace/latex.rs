//! A trace as a table of steps in LaTeX.

use std::io::{self, Write};

use semlab_core::{Report, Run};

use super::digest::{Digest, Entry, Part};
use super::{Capacity, Selection, Walk};
use crate::latex::{self, Frame, Framing, code, code_line, formula, prose};
use crate::wording;

/// How many steps a table holds.
const TABLE_STEPS: Capacity = Capacity { usual: 200, most: 5_000 };
/// A step must fit on a page, with its output and its definitions.
const MOST_LINES: usize = 6;

struct Row {
    folded_before: u64,
    step: u64,
    rule: &'static str,
    entry: Entry,
    output: Vec<(&'static str, String)>,
}

/// Writes the selected steps of `run` and how it ended, and returns its report.
pub fn latex(run: &mut Run, selection: &Selection, framing: Framing, out: &mut dyn Write) -> io::Result<Report> {
    let mut walk = Walk::folding(selection, run).within(TABLE_STEPS);
    let (mut digest, mut rows) = (Digest::after(run), Vec::new());
    while walk.advance(run) {
        let (step, rule) = (run.steps(), run.last_rule().map_or("", |rule| rule.name));
        rows.push(Row { folded_before: walk.folded, step, rule, entry: digest.entry(run), output: digest.output(run) });
    }
    let report = run.finish();

    let subject = format!("a run of {}", wording::title(&report.source));
    let frame = Frame { framing, lang: run.program().lang(), subject: &subject, macros: include_str!("table.tex") };
    frame.around(out, |out| {
        latex::listing(&report.source, framing, out)?;
        columns(&rows, out)?;
        rows.iter().try_for_each(|row| row.write(out))?;
        folded(walk.folded, out)?;
        writeln!(out, "\\semlaststep")?;
        latex::conclusion(walk.cut_notice(), &report, out)
    })?;
    Ok(report)
}

fn columns(rows: &[Row], out: &mut dyn Write) -> io::Result<()> {
    let rules = latex::column(rows.iter().map(|row| latex::rule_name(row.rule)));
    let parts = rows.iter().flat_map(|row| row.entry.sequences.iter().chain(&row.entry.maps));
    let labels = rows.iter().flat_map(|row| &row.entry.definitions).map(|definition| split_definition(definition).0);
    let longest_label = labels.max_by_key(|label| label.len()).map(prose);
    let symbols = latex::column(parts.map(|part| formula(part.symbol)).chain(longest_label));
    writeln!(out, "\\semcolumns{{{}}}{{{rules}}}{{{symbols}}}", rows.last().map_or(0, |row| row.step))
}

impl Row {
    fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        folded(self.folded_before, out)?;
        writeln!(out, "\\semstep{{{}}}{{{}}}{{%", self.step, prose(self.rule))?;
        for part in self.entry.sequences.iter().chain(&self.entry.maps) {
            writeln!(out, "  \\sempart{{{}}}{{{}}}", formula(part.symbol), items(part))?;
        }
        for (label, meaning) in self.entry.definitions.iter().take(MOST_LINES).map(|text| split_definition(text)) {
            writeln!(out, "  \\sempart{{{}}}{{{}}}", prose(label), code(meaning))?;
        }
        for (index, (stream, line)) in self.output.iter().enumerate().take(MOST_LINES + 1) {
            writeln!(out, "  \\semoutput{{{stream}}}{{{}}}", code_line(if index < MOST_LINES { line } else { "…" }))?;
        }
        writeln!(out, "}}")
    }
}

fn items(part: &Part) -> String {
    let item = |(text, is_new): &(String, bool)| match is_new {
        true => format!("\\semnew{{{}}}", code(text)),
        false => code(text),
    };
    let items = part.items.iter().map(item).collect::<Vec<_>>().join(",\n    ");
    if part.is_update { format!("{}[{items}]", formula(part.symbol)) } else { items }
}

fn split_definition(definition: &str) -> (&str, &str) {
    definition.split_once(" = ").unwrap_or(("", definition))
}

fn folded(steps: u64, out: &mut dyn Write) -> io::Result<()> {
    match steps {
        0 => Ok(()),
        _ => writeln!(out, "\\semstep{{}}{{}}{{\\semquiet{{\\textit{{{} in the library}}}}}}", wording::steps(steps)),
    }
}
