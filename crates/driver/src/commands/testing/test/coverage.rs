//! Which rules a set of programs fires.

use std::collections::BTreeMap;
use std::io::{self, Write};

use semlab_core::Lang;

/// For each language, its rules and whether they have fired.
#[derive(Default)]
pub(super) struct Coverage(BTreeMap<&'static str, Vec<(&'static str, bool)>>);

impl Coverage {
    pub(super) fn add(&mut self, lang: &Lang, fired: &[u64]) {
        let unfired = || lang.rules().iter().map(|rule| (rule.name, false)).collect();
        for ((_, covered), &count) in self.0.entry(lang.family()).or_insert_with(unfired).iter_mut().zip(fired) {
            *covered |= count > 0;
        }
    }

    pub(super) fn is_complete(&self) -> bool {
        self.0.values().flatten().all(|&(_, covered)| covered)
    }

    pub(super) fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        for (lang, rules) in &self.0 {
            let missed: Vec<_> = rules.iter().filter(|(_, covered)| !covered).map(|&(name, _)| name).collect();
            writeln!(out, "{lang}: {} of {} rules fired", rules.len() - missed.len(), rules.len())?;
            if !missed.is_empty() {
                writeln!(out, "  never fired: {}", missed.join(" "))?;
            }
        }
        Ok(())
    }
}
