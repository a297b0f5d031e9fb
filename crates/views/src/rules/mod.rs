//! A rule table as text or Markdown.

use std::io::{self, Write};

use semlab_core::RuleInfo;

use crate::wrap::{PAGE_WIDTH, fill};

/// Writes `rules` for a terminal, under their section headings.
pub fn text(rules: &[&RuleInfo], out: &mut dyn Write) -> io::Result<()> {
    let name_width = rules.iter().map(|rule| rule.name.chars().count()).max().unwrap_or(0);
    let room = PAGE_WIDTH.saturating_sub(name_width + 4);
    for (index, section) in sections(rules).enumerate() {
        writeln!(out, "{}{}", if index > 0 { "\n" } else { "" }, section[0].section)?;
        for rule in section {
            let transition = format!("{}  →  {}", rule.from, rule.to);
            let mut lines = match transition.chars().count() <= room {
                true => vec![transition],
                false => [rule.from, &format!("→  {}", rule.to)].map(|side| fill(side.split(' '), room)).concat(),
            };
            if !rule.condition.is_empty() {
                let condition = fill(["where"].into_iter().chain(rule.condition.split(' ')), room.saturating_sub(2));
                lines.extend(condition.into_iter().map(|line| format!("  {line}")));
            }
            for (row, line) in lines.iter().enumerate() {
                writeln!(out, "  {:name_width$}  {line}", if row == 0 { rule.name } else { "" })?;
            }
        }
    }
    Ok(())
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
