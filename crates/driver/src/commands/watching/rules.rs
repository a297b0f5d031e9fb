//! `semlab rules`

use semlab_views::rules;

use super::{LatexOptions, rule_named};
use crate::failure::Status;
use crate::{Workbench, console};

const EXAMPLES: &str = "\
Examples:
  semlab rules magnet
  semlab rules xfiber IThrow
  semlab rules xfiber --format markdown
  semlab rules magnet --format latex > rules.tex";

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

    #[command(flatten)]
    latex: LatexOptions,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Text,
    Markdown,
    Latex,
}

impl Options {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        let lang = workbench.named(&self.lang)?;
        let framing = self.latex.framing(self.format == Format::Latex)?;
        let chosen = match &self.rule {
            Some(name) => vec![rule_named(lang, name)?],
            None => lang.rules().iter().collect(),
        };
        console::print(|out| match self.format {
            Format::Text => rules::text(&chosen, out),
            Format::Markdown => rules::markdown(&chosen, out),
            Format::Latex => rules::latex(lang, &chosen, framing, out),
        })?;
        Ok(0)
    }
}
