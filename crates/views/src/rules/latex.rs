//! A rule table in LaTeX.

use std::io::{self, Write};

use semlab_core::{Lang, RuleInfo};

use super::sections;
use crate::latex::{Frame, Framing, column, condition, formula, prose, rule_name};

/// In a big-step rule's condition, what tells a premise from a side condition.
const ARROW: &str = " → ";

/// Writes `rules`, which belong to `lang`, under their section headings.
pub fn latex(lang: &Lang, rules: &[&RuleInfo], framing: Framing, out: &mut dyn Write) -> io::Result<()> {
    let is_big_step = has_mostly_premises(lang.rules());
    Frame { framing, lang, subject: "the rules", macros: include_str!("macros.tex") }.around(out, |out| {
        writeln!(out, "\\semnames{{{}}}", column(rules.iter().map(|rule| rule_name(rule.name))))?;
        for section in sections(rules) {
            if rules.len() > 1 {
                writeln!(out, "\\semsection{{{}}}", prose(section[0].section))?;
            }
            for rule in section {
                let (command, arguments) = match is_big_step {
                    true => ("sembigrule", inference(rule)),
                    false => ("semrule", [formula(rule.from), formula(rule.to), condition(rule.condition)]),
                };
                writeln!(out, "\\{command}{{{}}}\n  {{{}}}", prose(rule.name), arguments.join("}\n  {"))?;
            }
        }
        Ok(())
    })
}

/// Whether `table` is written as inference rules. An arrow in a few conditions may mean something else.
fn has_mostly_premises(table: &[RuleInfo]) -> bool {
    2 * table.iter().filter(|rule| rule.condition.contains(ARROW)).count() > table.len()
}

/// The premises, the conclusion and the side conditions of a big-step rule.
fn inference(rule: &RuleInfo) -> [String; 3] {
    let (mut premises, mut conditions) = (Vec::new(), Vec::new());
    for clause in clauses(rule.condition) {
        match clause.split_once(ARROW) {
            Some((phrase, rest)) => {
                let (result, remark) = rest.split_at(rest.find(", ").unwrap_or(rest.len()));
                premises.push(judgement(phrase, result) + &condition(remark));
            }
            None if clause == ".." => premises.push(formula(clause)),
            None => conditions.push(clause),
        }
    }
    [premises.join("\\semand "), judgement(rule.from, rule.to), condition(&conditions.join("; "))]
}

fn judgement(phrase: &str, result: &str) -> String {
    format!("\\semjudgement{{{}}}{{{}}}", formula(phrase), formula(result))
}

/// The parts of a condition between its semicolons, but for those in brackets.
fn clauses(condition: &str) -> Vec<&str> {
    let mut depth = 0;
    let is_divider = |c| {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        c == ';' && depth == 0
    };
    condition.split(is_divider).map(str::trim).filter(|clause| !clause.is_empty()).collect()
}

#[test]
fn a_semicolon_in_brackets_divides_nothing() {
    assert_eq!(clauses("s → w; for (; e; s) c → χ"), ["s → w", "for (; e; s) c → χ"]);
}
