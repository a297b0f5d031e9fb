//! A derivation as a proof tree in LaTeX, in parts that each fit on a page.

use std::io::{self, Write};

use semlab_core::derivation::Judgement;
use semlab_core::{Report, Run};

use super::{Parts, Premise, Tree, premises, result, rule_name};
use crate::latex::{self, Frame, Framing, code, prose};
use crate::wording;
use crate::wrap::clip;

// Widths count typewriter characters.
const DOCUMENT_WIDTH: usize = 106;
/// What fits between the margins of LaTeX's standard classes.
const FRAGMENT_WIDTH: usize = 74;
const WIDEST_PHRASE: usize = 38;
const WIDEST_RESULT: usize = 16;
const GAP: usize = 3;
/// A reference to another part, or the mark of premises left out.
const STUB: Size = Size { width: 7, height: 1 };
const MOST_HEIGHT: usize = 14;

#[derive(Clone, Copy, Default)]
struct Size {
    width: usize,
    height: usize,
}

/// Writes `tree` and how `run` ends. Returns its report.
pub fn latex(tree: &Tree, run: &mut Run, framing: Framing, out: &mut dyn Write) -> io::Result<Report> {
    let report = run.finish();
    let lang = run.program().lang();
    let width = if framing == Framing::Document { DOCUMENT_WIDTH } else { FRAGMENT_WIDTH };
    let plan = Plan::of(tree.judgements(), width);
    let subject = format!("a derivation for {}", wording::title(&report.source));
    Frame { framing, lang, subject: &subject, macros: include_str!("macros.tex") }.around(out, |out| {
        latex::listing(&report.source, framing, out)?;
        Parts::each(tree, |number, root, parts| {
            let name = if number == 0 { String::new() } else { format!("\\semsubtree{{{number}}}:") };
            writeln!(out, "\\semtree{{{name}}}{{%\n{}}}", plan.inference(root, parts, 1))
        })?;
        latex::conclusion(tree.notice(), &report, out)
    })?;
    Ok(report)
}

/// Which judgements begin a part of their own, and how large the others come out.
struct Plan<'t> {
    judgements: &'t [Judgement],
    page_width: usize,
    sizes: Vec<Size>,
    is_apart: Vec<bool>,
}

impl<'t> Plan<'t> {
    fn of(judgements: &'t [Judgement], page_width: usize) -> Self {
        let (sizes, is_apart) = (vec![Size::default(); judgements.len()], vec![false; judgements.len()]);
        let mut plan = Self { judgements, page_width, sizes, is_apart };
        // Premises come after their conclusion, so going backwards meets them first.
        (0..judgements.len()).rev().for_each(|place| plan.fit(place));
        plan
    }

    /// Sets the largest premises apart until the rest stand side by side, or only axioms are left.
    fn fit(&mut self, place: usize) {
        let judgement = &self.judgements[place];
        let room = self.room(judgement);
        let mut inferences: Vec<_> = judgement.premises.iter().copied().filter(|&p| self.sizes[p].height > 1).collect();
        inferences.sort_by_key(|&premise| self.sizes[premise].width);
        for &premise in &judgement.premises {
            self.is_apart[premise] = self.sizes[premise].height >= MOST_HEIGHT || self.sizes[premise].width > room;
        }
        while self.row_size(&premises(judgement)).width > room
            && let Some(widest) = inferences.pop()
        {
            self.is_apart[widest] = true;
        }
        let rows: Vec<_> = self.rows(judgement).iter().map(|row| self.row_size(row)).collect();
        let [phrase, result] = sides(judgement).map(|side| width(&side));
        let bar = rows.iter().map(|row| row.width).fold(phrase + GAP + 1 + result, usize::max);
        let height = 1 + rows.iter().map(|row| row.height).sum::<usize>();
        self.sizes[place] = Size { width: bar + self.page_width - room, height };
    }

    /// The width that the rule's name leaves for the bar.
    fn room(&self, judgement: &Judgement) -> usize {
        self.page_width.saturating_sub(rule_name(judgement).len() + 1)
    }

    fn rows(&self, judgement: &Judgement) -> Vec<Vec<Premise>> {
        let mut rows: Vec<Vec<Premise>> = Vec::new();
        for premise in premises(judgement) {
            let fits =
                |row: &[Premise]| self.row_size(row).width + GAP + self.size(premise).width <= self.room(judgement);
            match rows.last_mut() {
                Some(row) if fits(row) => row.push(premise),
                _ => rows.push(vec![premise]),
            }
        }
        rows
    }

    fn row_size(&self, row: &[Premise]) -> Size {
        let sizes = || row.iter().map(|&premise| self.size(premise));
        let width = sizes().map(|size| size.width + GAP).sum::<usize>().saturating_sub(GAP);
        Size { width, height: sizes().map(|size| size.height).max().unwrap_or(0) }
    }

    fn size(&self, premise: Premise) -> Size {
        match premise {
            Premise::Shown(place) if !self.is_apart[place] => self.sizes[place],
            _ => STUB,
        }
    }

    /// Recurses no deeper than a part is high.
    fn inference(&self, place: usize, parts: &mut Parts, level: usize) -> String {
        let judgement = &self.judgements[place];
        let (indent, rule) = (" ".repeat(level), prose(rule_name(judgement)));
        let [phrase, result] = sides(judgement).map(|side| code(&side));
        let conclusion = format!("\\semjudgement{{{phrase}}}{{{result}}}");
        let mut set = |&premise: &Premise| match premise {
            Premise::Elided(count) => format!("{indent} \\semelided{{{count}}}"),
            Premise::Shown(place) if self.is_apart[place] => {
                format!("{indent} \\semsubtree{{{}}}", parts.put_off(place))
            }
            Premise::Shown(place) => self.inference(place, parts, level + 1),
        };
        let set_row = |row: &Vec<Premise>| row.iter().map(&mut set).collect::<Vec<_>>().join("\\semand\n");
        match self.rows(judgement).iter().map(set_row).collect::<Vec<_>>().join("\\\\[1ex]\n") {
            above if above.is_empty() => format!("{indent}\\semaxiom{{{rule}}}{{{conclusion}}}"),
            above => format!("{indent}\\seminfer{{{rule}}}{{%\n{above}}}%\n{indent} {{{conclusion}}}"),
        }
    }
}

fn sides(judgement: &Judgement) -> [String; 2] {
    [(judgement.phrase.as_str(), WIDEST_PHRASE), (result(judgement), WIDEST_RESULT)].map(|(text, most)| {
        (1..=most).rev().map(|columns| clip(text, columns)).find(|clipped| width(clipped) <= most).unwrap_or_default()
    })
}

/// Dots take more room than a letter, and a code point in a box more still.
fn width(text: &str) -> usize {
    let of = |c: char| match c {
        ' '..='~' => 1,
        '…' => 3,
        _ => 6,
    };
    text.chars().map(of).sum()
}
