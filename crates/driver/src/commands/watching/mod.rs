//! The commands that show rules, and a run rule by rule.

mod debug;
mod rules;
mod trace;

use semlab_core::{Lang, RuleInfo};
use semlab_views::Framing;

use crate::Workbench;
use crate::failure::{Failure, Status};

#[derive(clap::Subcommand)]
pub(super) enum Command {
    Trace(trace::Options),
    Debug(debug::Options),
    Rules(rules::Options),
}

impl Command {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        match self {
            Self::Trace(options) => options.run(workbench),
            Self::Debug(options) => options.run(workbench),
            Self::Rules(options) => options.run(workbench),
        }
    }
}

/// The rule called `name`, in any letter case.
pub(super) fn rule_named(lang: &Lang, name: &str) -> Result<&'static RuleInfo, Failure> {
    semlab_views::rules::named(lang, name).map_err(|problem| Failure::usage(problem, where_rules_are_listed(lang)))
}

fn where_rules_are_listed(lang: &Lang) -> String {
    format!("`semlab rules {}` lists the rules", lang.name())
}

#[derive(clap::Args)]
struct LatexOptions {
    /// With --format latex: no preamble, for pasting into another document
    #[arg(long)]
    fragment: bool,
}

impl LatexOptions {
    fn framing(&self, format_is_latex: bool) -> Result<Framing, Failure> {
        only_with("--fragment", self.fragment, "--format latex", format_is_latex)?;
        Ok(if self.fragment { Framing::Fragment } else { Framing::Document })
    }
}

/// Refuses an option that would have no effect.
fn only_with(option: &str, is_given: bool, setting: &str, holds: bool) -> Result<(), Failure> {
    match is_given && !holds {
        true => Err(Failure::usage(format!("{option} does not apply here"), format!("it goes with {setting}"))),
        false => Ok(()),
    }
}
