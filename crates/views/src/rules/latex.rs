//! A rule table in LaTeX.

use std::io::{self, Write};

use semlab_core::{Lang, RuleInfo};

use super::sections;
use crate::latex::{Frame, Framing, Notation, prose};

/// Writes `rules`, which belong to `lang`, under their section headings.
pub fn latex(lang: &Lang, rules: &[&RuleInfo], framing: Framing, out: &mut dyn Write) -> io::Result<()> {
    let frame = Frame { framing, lang, subject: "the rules", macros: include_str!("macros.tex") };
    frame.around(out, |out| {
        for section in sections(rules) {
            if rules.len() > 1 {
                writeln!(out, "\\semsection{{{}}}", prose(section[0].section))?;
            }
            let longest = section.iter().map(|rule| rule.name).max_by_key(|name| name.len()).unwrap_or_default();
            writeln!(out, "\\semnames{{{}}}", prose(longest))?;
            for rule in section {
                let notation = Notation::of(rule);
                let (from, to) = (notation.formula(rule.from), notation.formula(rule.to));
                let condition = notation.condition(rule.condition);
                writeln!(out, "\\semrule{{{}}}\n  {{{from}}}\n  {{{to}}}\n  {{{condition}}}", prose(rule.name))?;
            }
        }
        Ok(())
    })
}
