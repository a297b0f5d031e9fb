//! Writing LaTeX that pdflatex compiles with its base packages, whatever text goes in.

mod escape;
mod notation;
mod symbols;

use std::collections::BTreeSet;
use std::io::{self, Write};

pub(crate) use escape::{code, prose};
pub(crate) use notation::{condition, formula};
use semlab_core::{Lang, Report, Source};

use crate::wording;
use crate::wrap::clip;

/// The macros that every format uses.
const COMMON_MACROS: &str = include_str!("common.tex");
const MOST_LISTED_LINES: usize = 60;
/// TeX cannot read a line of any length, nor break a box across pages.
const LONGEST_LINE: usize = 300;

/// How much LaTeX to write around the content.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Framing {
    /// A document that compiles by itself.
    Document,
    /// Only the content and its macros, for the body of another document. It needs no package.
    Fragment,
}

/// What a piece of LaTeX has besides its content.
pub(crate) struct Frame<'a> {
    pub(crate) framing: Framing,
    pub(crate) lang: &'a Lang,
    /// What the content is, to follow the language's name in a document's title.
    pub(crate) subject: &'a str,
    /// The definitions of the macros that are peculiar to this content.
    pub(crate) macros: &'static str,
}

impl Frame<'_> {
    pub(crate) fn around<T>(
        &self,
        out: &mut dyn Write,
        content: impl FnOnce(&mut dyn Write) -> io::Result<T>,
    ) -> io::Result<T> {
        if self.framing == Framing::Fragment {
            writeln!(out, "{COMMON_MACROS}{}", self.macros)?;
            return content(out);
        }
        writeln!(out, "{}{COMMON_MACROS}{}\n\\begin{{document}}", include_str!("preamble.tex"), self.macros)?;
        let title = format!("{}: {}", self.lang.title(), self.subject);
        writeln!(out, "\\semtitle{{{}}}{{{}}}", prose(&title), prose(self.lang.credit()))?;
        let result = content(out)?;
        writeln!(out, "\\end{{document}}")?;
        Ok(result)
    }
}

/// The distinct `entries` as rows, for `\semwidest` to measure.
pub(crate) fn column(entries: impl Iterator<Item = String>) -> String {
    entries.map(|entry| format!("{{{entry}}}")).collect::<BTreeSet<_>>().into_iter().collect::<Vec<_>>().join("\\\\")
}

/// A rule's name.
pub(crate) fn rule_name(name: &str) -> String {
    format!("\\semrulename{{{}}}", prose(name))
}

/// The start of a line of a program or of its output, in the typewriter font.
pub(crate) fn code_line(text: &str) -> String {
    code(&clip(text, LONGEST_LINE))
}

/// Writes the start of the program, in a document. A fragment stands in a text that has shown it already.
pub(crate) fn listing(source: &Source, framing: Framing, out: &mut dyn Write) -> io::Result<()> {
    if framing == Framing::Fragment {
        return Ok(());
    }
    let mut lines = source.text().lines();
    for (index, line) in lines.by_ref().take(MOST_LISTED_LINES).enumerate() {
        writeln!(out, "\\semline{{{}}}{{{}}}", index + 1, code_line(&line.replace('\t', "    ")))?;
    }
    if lines.next().is_some() {
        writeln!(out, "\\semline{{}}{{$\\vdots$}}")?;
    }
    writeln!(out, "\\bigskip")
}

/// Writes how the run ended, after a `notice` of what was left out.
pub(crate) fn conclusion(notice: Option<String>, report: &Report, out: &mut dyn Write) -> io::Result<()> {
    if let Some(notice) = notice {
        writeln!(out, "\\semnote{{{}}}", prose(&notice))?;
    }
    let (heading, detail) = wording::ending(report);
    writeln!(out, "\\semending{{{heading}}}{{{}}}", code_line(&detail))
}
