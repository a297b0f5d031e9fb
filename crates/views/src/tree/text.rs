//! A derivation as an outline, for reading at 100 columns.

use std::io::{self, Write};

use semlab_core::derivation::Judgement;
use semlab_core::text::{counted, visible};
use semlab_core::{Report, Run};
use unicode_width::UnicodeWidthStr;

use super::{Parts, Premise, Tree, premises, result, rule_name};
use crate::wording;
use crate::wrap::{PAGE_WIDTH, clip};

const STEP_WIDTH: usize = 6;
/// Deeper premises would leave no room for their text, so they are written further down.
const MOST_LEVELS: usize = 14;
const WIDEST_RESULT: usize = 24;

/// Writes `tree`, each conclusion over its premises, and how `run` ends. Returns its report.
pub fn text(tree: &Tree, run: &mut Run, out: &mut dyn Write) -> io::Result<Report> {
    writeln!(out, "{:>STEP_WIDTH$}  rule  phrase ⇒ result", "step")?;
    Parts::each(tree, |number, root, parts| {
        if number > 0 {
            writeln!(out, "\n{:STEP_WIDTH$}  D{number}:", "")?;
        }
        Outline { judgements: tree.judgements(), parts, out }.write(Premise::Shown(root), "", "", 0)
    })?;
    if let Some(notice) = tree.notice() {
        writeln!(out, "{notice}")?;
    }
    out.flush()?;
    let report = run.finish();
    let (heading, detail) = wording::ending(&report);
    writeln!(out, "{heading}: {detail}")?;
    Ok(report)
}

struct Outline<'a> {
    judgements: &'a [Judgement],
    parts: &'a mut Parts,
    out: &'a mut dyn Write,
}

impl Outline<'_> {
    /// `branch` leads to the premise itself, and `trunk` runs past its own premises.
    fn write(&mut self, premise: Premise, branch: &str, trunk: &str, level: usize) -> io::Result<()> {
        let place = match premise {
            Premise::Shown(place) => place,
            Premise::Elided(count) => {
                return self.row("", &format!("{branch}… {}", counted(count as usize, "premise") + " left out"));
            }
        };
        let judgement = &self.judgements[place];
        let is_put_off = level == MOST_LEVELS && !judgement.premises.is_empty();
        let reference = if is_put_off { format!("  (D{})", self.parts.put_off(place)) } else { String::new() };

        let step = judgement.steps.start().to_string();
        let before = format!("{branch}{}  ", rule_name(judgement));
        let after = format!(" ⇒ {}{reference}", clip(result(judgement), WIDEST_RESULT));
        let room = PAGE_WIDTH.saturating_sub(step.len().max(STEP_WIDTH) + 2 + before.width() + after.width());
        self.row(&step, &format!("{before}{}{after}", clip(&judgement.phrase, room)))?;

        let premises = if is_put_off { Vec::new() } else { premises(judgement) };
        for (index, &premise) in premises.iter().enumerate() {
            let (fork, stem) = if index + 1 == premises.len() { ("└ ", "  ") } else { ("├ ", "│ ") };
            self.write(premise, &format!("{trunk}{fork}"), &format!("{trunk}{stem}"), level + 1)?;
        }
        Ok(())
    }

    fn row(&mut self, step: &str, text: &str) -> io::Result<()> {
        writeln!(self.out, "{step:>STEP_WIDTH$}  {}", visible(text))
    }
}
