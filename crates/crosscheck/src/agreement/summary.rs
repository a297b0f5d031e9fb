//! What a campaign found, as text and as JSON.

use std::collections::BTreeMap;
use std::fmt;

use semlab_core::RuleInfo;
use semlab_core::text::visible;
use semlab_portable::Program;
use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};

use super::side_by_side::{Column, side_by_side};
use super::{Contestant, Trial};

/// The version of the JSON form.
const SCHEMA: u32 = 1;

/// The result of a campaign. It displays as what `crosscheck` prints, and serialises to what `--json` prints.
pub struct Summary {
    seed: u64,
    /// How many were tried, the first that disagreed included.
    pub(super) programs: u64,
    /// How many of them ran in every language.
    in_all: u64,
    tallies: Vec<Tally>,
    pub(super) counterexample: Option<Counterexample>,
}

struct Tally {
    lang: &'static str,
    programs: u64,
    rules: Vec<(&'static RuleInfo, bool)>,
}

#[derive(Serialize)]
struct Coverage {
    fired: usize,
    rules: usize,
    unfired: Vec<&'static str>,
}

/// A shrunk program, and what each language that can express it did. Those that went wrong come first.
#[derive(Serialize)]
pub(super) struct Counterexample {
    source: String,
    expected: String,
    runs: Vec<Trial>,
}

impl Summary {
    pub(super) fn new(seed: u64, contestants: &[Contestant]) -> Self {
        let tally = |contestant: &Contestant| {
            let rules = contestant.lang.rules().iter().map(|rule| (rule, false)).collect();
            Tally { lang: contestant.name(), programs: 0, rules }
        };
        Self { seed, programs: 0, in_all: 0, tallies: contestants.iter().map(tally).collect(), counterexample: None }
    }

    /// Whether every language gave the right answer to every program.
    pub fn agrees(&self) -> bool {
        self.counterexample.is_none()
    }

    /// Adds the trials of one program.
    pub(super) fn count(&mut self, trials: &[Trial]) {
        self.programs += 1;
        self.in_all += u64::from(trials.len() == self.tallies.len());
        for tally in &mut self.tallies {
            let Some(trial) = trials.iter().find(|trial| trial.lang == tally.lang) else { continue };
            tally.programs += 1;
            tally.rules.iter_mut().zip(&trial.fired).for_each(|((_, fired), &count)| *fired |= count > 0);
        }
    }

    /// For each language, the rules that no program fired, on a line.
    pub fn unfired_rules(&self) -> String {
        let missed = self.tallies.iter().map(|tally| (tally.lang, tally.coverage().unfired.join(" ")));
        missed
            .filter(|(_, rules)| !rules.is_empty())
            .map(|(lang, rules)| format!("{lang} never fired: {rules}\n"))
            .collect()
    }

    fn write_tallies(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let width = self.tallies.iter().map(|tally| tally.lang.len()).fold("language".len(), usize::max);
        writeln!(f, "{:width$}  programs  rules fired", "language")?;
        for tally in &self.tallies {
            let Coverage { fired, rules, .. } = tally.coverage();
            writeln!(f, "{:width$}  {:8}  {fired} of {rules}", tally.lang, tally.programs)?;
        }
        Ok(())
    }

    fn by_language<T>(&self, get: impl Fn(&Tally) -> T) -> BTreeMap<&'static str, T> {
        self.tallies.iter().map(|tally| (tally.lang, get(tally))).collect()
    }
}

impl Tally {
    fn coverage(&self) -> Coverage {
        let unfired: Vec<_> = self.rules.iter().filter(|(_, fired)| !fired).map(|(rule, _)| rule.name).collect();
        Coverage { fired: self.rules.len() - unfired.len(), rules: self.rules.len(), unfired }
    }
}

impl Counterexample {
    pub(super) fn new(program: &Program, mut runs: Vec<Trial>) -> Self {
        runs.sort_by_key(|run| run.agrees);
        Self { source: program.to_string(), expected: program.answer().to_string(), runs }
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { seed, programs, in_all, .. } = self;
        let Some(counterexample) = &self.counterexample else {
            self.write_tallies(f)?;
            let noun = if *programs == 1 { "program" } else { "programs" };
            return writeln!(f, "\nAll agree on {programs} {noun} of seed {seed}; {in_all} ran in every language.");
        };
        writeln!(f, "Disagreement on program {programs} of seed {seed}, shrunk to:\n\n{counterexample}")?;
        let langs: Vec<_> = self.tallies.iter().map(|tally| tally.lang).collect();
        writeln!(f, "To see it again: semlab crosscheck --langs {} --seed {seed} --count {programs}", langs.join(","))
    }
}

impl fmt::Display for Counterexample {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let model =
            Column { title: "portable".to_owned(), text: &self.source, footer: format!("⇒ {}", self.expected) };
        let runs = self.runs.iter().map(|run| Column {
            title: format!("{} {}", run.lang, if run.agrees { "agrees" } else { "DISAGREES" }),
            text: &run.source,
            footer: format!("⇒ {}{}", run.actual, if run.expected == self.expected { "" } else { " (a checksum)" }),
        });
        writeln!(f, "{}", side_by_side(&[model].into_iter().chain(runs).collect::<Vec<_>>()))?;
        for run in self.runs.iter().filter(|run| !run.agrees) {
            writeln!(f, "{}\n  expected: {}\n  actual:   {}", run.lang, run.expected, visible(&run.actual))?;
            run.error.iter().try_for_each(|error| writeln!(f, "  because:  {}", visible(error)))?;
        }
        Ok(())
    }
}

impl Serialize for Summary {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut summary = serializer.serialize_struct("Summary", 8)?;
        summary.serialize_field("schema", &SCHEMA)?;
        summary.serialize_field("outcome", if self.agrees() { "agree" } else { "disagree" })?;
        summary.serialize_field("seed", &self.seed)?;
        summary.serialize_field("programs", &self.programs)?;
        summary.serialize_field("counterexample", &self.counterexample)?;
        summary.serialize_field("compared", &self.by_language(|tally| tally.programs))?;
        summary.serialize_field("in_all", &self.in_all)?;
        summary.serialize_field("coverage", &self.by_language(Tally::coverage))?;
        summary.end()
    }
}
