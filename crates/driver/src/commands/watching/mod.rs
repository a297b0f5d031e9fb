//! The commands that show rules, and a run rule by rule.

mod rules;
mod trace;

use semlab_core::{Lang, RuleInfo, nearest};

use crate::Workbench;
use crate::failure::{Failure, Status};

#[derive(clap::Subcommand)]
pub(super) enum Command {
    Trace(trace::Options),
    Rules(rules::Options),
}

impl Command {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        match self {
            Self::Trace(options) => options.run(workbench),
            Self::Rules(options) => options.run(workbench),
        }
    }
}

/// The rule called `name`, in any letter case.
pub(super) fn rule_named(lang: &Lang, name: &str) -> Result<&'static RuleInfo, Failure> {
    let exact = lang.rules().iter().find(|rule| rule.name == name);
    exact.or_else(|| lang.rules().iter().find(|rule| rule.name.eq_ignore_ascii_case(name))).ok_or_else(|| {
        let guess = nearest(name, lang.rules().iter().map(|rule| rule.name));
        let guess = guess.map_or(String::new(), |guess| format!("did you mean `{guess}`? "));
        let help = format!("{guess}`semlab rules {}` lists them", lang.name());
        Failure::usage(format!("{} has no rule `{name}`", lang.title()), help)
    })
}
