//! A rule table as text, Markdown or LaTeX.

mod latex;

use std::io::{self, Write};

pub use latex::latex;
use semlab_core::{Lang, RuleInfo, nearest};

use crate::wrap::{PAGE_WIDTH, fill};

/// The rule called `name` in any letter case, or the words to say that there is none.
pub fn named(lang: &Lang, name: &str) -> Result<&'static RuleInfo, String> {
    let exact = lang.rules().iter().find(|rule| rule.name == name);
    exact.or_else(|| lang.rules().iter().find(|rule| rule.name.eq_ignore_ascii_case(name))).ok_or_else(|| {
        let guess = nearest(name, lang.rules().iter().map(|rule| rule.name));
        let guess = guess.map_or(String::new(), |guess| format!("; did you mean `{guess}`?"));
        format!("{} has no rule `{name}`{guess}", lang.title())
    })
}

/// Writes `rules` for a terminal, under their section headings.
pub fn text(rules: &[&RuleInfo], out: &mut dyn Write) -> io::Result<()> {
    let name_width = rules.iter().map(|rule| rule.name.chars().count()).max().unwrap_or(0);
    let room = PAGE_WIDTH.saturating_sub(name_width + 4);
    for (index, section) in sections(rules).enumerate() {
        writeln!(out, "{}{}", if index > 0 { "\n" } else { "" }, section[0].section)?;
        for rule in section {
            for (row, line) in statement_lines(rule, room).iter().enumerate() {
                writeln!(out, "  {:name_width$}  {line}", if row == 0 { rule.name } else { "" })?;
            }
        }
    }
    Ok(())
}

/// A rule's statement in lines of at most `room` columns.
pub(crate) fn statement_lines(rule: &RuleInfo, room: usize) -> Vec<String> {
    let transition = format!("{}  →  {}", rule.from, rule.to);
    let mut lines = match transition.chars().count() <= room {
        true => vec![transition],
        false => [rule.from, &format!("→  {}", rule.to)].map(|side| fill(side.split(' '), room)).concat(),
    };
    if !rule.condition.is_empty() {
        let condition = fill(["where"].into_iter().chain(rule.condition.split(' ')), room.saturating_sub(2));
        lines.extend(condition.into_iter().map(|line| format!("  {line}")));
    }
    lines
}

/// Writes `rules` as one Markdown table for each section.
pub fn markdown(rules: &[&RuleInfo], out: &mut dyn Write) -> io::Result<()> {
    for (index, section) in sections(rules).enumerate() {
        writeln!(out, "{}### {}\n", if index > 0 { "\n" } else { "" }, section[0].section)?;
        writeln!(out, "| rule | from | to | where |\n| --- | --- | --- | --- |")?;
        for rule in section {
            let [from, to, condition] = [rule.from, rule.to, rule.condition].map(code_cell);
            writeln!(out, "| {} | {from} | {to} | {condition} |", rule.name)?;
        }
    }
    Ok(())
}

fn sections<'a>(rules: &'a [&'a RuleInfo]) -> impl Iterator<Item = &'a [&'a RuleInfo]> {
    rules.chunk_by(|a, b| a.section == b.section)
}

fn code_cell(text: &str) -> String {
    let escaped = text.replace('|', "\\|");
    match text {
        "" => String::new(),
        _ if text.contains('`') => format!("`` {escaped} ``"),
        _ => format!("`{escaped}`"),
    }
}
