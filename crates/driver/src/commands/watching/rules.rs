//! `semlab rules`

use semlab_views::rules;

use super::rule_named;
use crate::failure::Status;
use crate::{Workbench, console};

const EXAMPLES: &str = "\
Examples:
  semlab rules magnet
  semlab rules xfiber IThrow
  semlab rules xfiber --format markdown";

/// Print a language's rules
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    /// The language
    lang: String,

    /// One rule, instead of all
    rule: Option<String>,

    /// How to write them
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Markdown,
}

impl Options {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        let lang = workbench.named(&self.lang)?;
        let chosen = match &self.rule {
            Some(name) => vec![rule_named(lang, name)?],
            None => lang.rules().iter().collect(),
        };
        console::print(|out| match self.format {
            Format::Text => rules::text(&chosen, out),
            Format::Markdown => rules::markdown(&chosen, out),
        })?;
        Ok(0)
    }
}
