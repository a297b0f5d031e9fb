//! What a program is expected to do: the TOML file `prog.xf.expect` beside `prog.xf`.

use std::path::{Path, PathBuf};

use semlab_core::text::clipped;
use semlab_core::{Outcome, Report};
use serde::{Deserialize, Serialize};

use crate::failure::Failure;
use crate::files;

/// The version of the file's format. A later release reads every earlier one.
const FORMAT: i64 = 1;
pub(crate) const EXTENSION: &str = "expect";

/// `args`, `stdin`, `max_steps` and `note` are written by hand. So are `mentions` and `steps`, which are
/// checked only if present; `--bless` writes the rest.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Expectation {
    format: i64,
    note: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) args: Vec<String>,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub(crate) stdin: String,
    pub(crate) max_steps: Option<u64>,
    pub(crate) outcome: Option<Outcome>,
    pub(crate) value: Option<String>,
    /// Only where it is not the outcome's usual status.
    pub(crate) exit: Option<u8>,
    line: Option<usize>,
    mentions: Option<String>,
    steps: Option<u64>,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub(crate) stdout: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    stderr: String,
}

impl Expectation {
    pub(crate) fn path_for(program: &Path) -> PathBuf {
        program.with_added_extension(EXTENSION)
    }

    /// The expectation for `program`, `None` if it has no file, or what is wrong with the file.
    pub(crate) fn read(program: &Path) -> Result<Option<Self>, String> {
        let path = Self::path_for(program);
        if !path.exists() {
            return Ok(None);
        }
        let source = files::read_source(&path).map_err(|failure| failure.to_string())?;
        let place = |offset: usize| format!("{}:{}", path.display(), source.line_of(offset));
        if let Some(damage) = source.undecodable_in(semlab_core::Span::new(0, source.text().len())) {
            return Err(format!("{}: the file is not valid UTF-8", place(damage.start())));
        }
        let located =
            |error: toml::de::Error| format!("{}: {}", place(error.span().map_or(0, |at| at.start)), error.message());
        match source.text().parse::<toml::Table>().map_err(located)?.get("format").and_then(toml::Value::as_integer) {
            Some(FORMAT) => toml::from_str(source.text()).map(Some).map_err(located),
            Some(other) if other > FORMAT => Err(format!("{}: format {other} needs a newer semlab", place(0))),
            _ => Err(format!("{}: the file must say `format = {FORMAT}`", place(0))),
        }
    }

    /// Writes the file, keeping the comment lines that the old one began with.
    pub(crate) fn write(&self, program: &Path) -> Result<(), Failure> {
        let path = Self::path_for(program);
        let old = files::read_source(&path).ok();
        let header = old.iter().flat_map(|old| old.text().lines()).take_while(|line| line.starts_with('#'));
        let header: String = header.flat_map(|line| [line, "\n"]).collect();
        files::write_atomically(&path, |out| {
            write!(out, "{header}{}", toml::to_string(self).map_err(std::io::Error::other)?)
        })
    }

    /// The same inputs, expecting what `report` says.
    pub(crate) fn blessed(&self, report: &Report) -> Self {
        let first_error = report.error().filter(|_| report.outcome != Outcome::Limit);
        Self {
            format: FORMAT,
            outcome: Some(report.outcome),
            value: report.value.clone(),
            exit: Some(report.exit).filter(|&exit| exit != report.outcome.status()),
            line: first_error.and_then(|error| error.span()).map(|span| report.source.line_of(span.start())),
            mentions: self.mentions.clone().filter(|words| mentions(report, words)),
            steps: self.steps.map(|_| report.steps),
            stdout: String::from_utf8_lossy(&report.stdout).into(),
            stderr: String::from_utf8_lossy(&report.stderr).into(),
            ..self.clone()
        }
    }

    /// Each way in which `report` departs from this, in words.
    pub(crate) fn differences(&self, report: &Report) -> Vec<String> {
        let actual = self.blessed(report);
        let Some(outcome) = self.outcome else { return vec!["no outcome is expected yet: --bless records one".into()] };
        if outcome != report.outcome {
            let detail = report.error().map(|error| error.message()).or(report.value.as_deref());
            let detail = detail.map_or(String::new(), |detail| format!(" ({})", shortened(detail)));
            return vec![format!("outcome: expected {outcome}, got {}{detail}", report.outcome)];
        }
        let shown = |number: Option<u64>| number.map_or("none".into(), |number| number.to_string());
        let numbers = [
            ("exit", Some(self.exit.unwrap_or(outcome.status()).into()), Some(report.exit.into())),
            ("line", self.line.map(|line| line as u64), actual.line.map(|line| line as u64)),
            ("steps", self.steps, actual.steps),
        ];
        let numbers = numbers.into_iter().filter(|(_, expected, got)| expected.is_some() && expected != got);
        let numbers =
            numbers.map(|(field, expected, got)| format!("{field}: expected {}, got {}", shown(expected), shown(got)));
        let texts = [
            text_difference("value", self.value.as_deref().unwrap_or(""), actual.value.as_deref().unwrap_or("")),
            text_difference("stdout", &self.stdout, &actual.stdout),
            text_difference("stderr", &self.stderr, &actual.stderr),
            self.mentions
                .as_ref()
                .filter(|_| actual.mentions.is_none())
                .map(|words| format!("no diagnostic mentions {words:?}")),
        ];
        texts.into_iter().flatten().chain(numbers).collect()
    }
}

/// Whether a diagnostic's own words, not the source that it quotes, hold `words` in any letter case.
fn mentions(report: &Report, words: &str) -> bool {
    let words = words.to_lowercase();
    report
        .diagnostics
        .iter()
        .flat_map(|diagnostic| diagnostic.wording())
        .any(|text| text.to_lowercase().contains(&words))
}

/// The first line on which two texts differ.
pub(crate) fn text_difference(field: &str, expected: &str, got: &str) -> Option<String> {
    if expected == got {
        return None;
    }
    let same = expected.split_inclusive('\n').zip(got.split_inclusive('\n')).take_while(|(a, b)| a == b).count();
    let line = |text: &str| {
        text.split_inclusive('\n').nth(same).map_or("nothing".into(), |line| format!("{:?}", shortened(line)))
    };
    let place = if same > 0 { format!("{field}, line {}", same + 1) } else { field.into() };
    Some(format!("{place}: expected {}, got {}", line(expected), line(got)))
}

pub(crate) fn shortened(text: &str) -> String {
    const LONGEST: usize = 200;
    clipped(text, LONGEST).into()
}
