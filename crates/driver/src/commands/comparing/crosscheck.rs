//! `semlab crosscheck`

use std::num::NonZero;
use std::thread;

use clap::value_parser;
use indicatif::{ProgressBar, ProgressStyle};
use semlab_core::Limits;
use semlab_crosscheck::agreement::{Campaign, Contestant};

use crate::failure::{Failure, Status};
use crate::{Workbench, console};

const EXAMPLES: &str = "\
Examples:
  semlab crosscheck
  semlab crosscheck --langs magnet,xfiber --count 10000 --coverage
  semlab crosscheck --seed 2 --count 50000 --json     one machine's share of a long campaign";

const RENDERING_HELP: &str = "give it a `semlab_portable::Rendering` with `Lang::with`; see docs/crosscheck.md";

/// Run the same random programs in every language, and see whether they agree
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    /// The languages to compare [default: all that can write portable programs]
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    langs: Vec<String>,

    /// Which series of programs to run
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,

    /// How many programs to run
    #[arg(long, value_name = "N", default_value_t = 1000, value_parser = value_parser!(u64).range(1..))]
    count: u64,

    /// How many threads to use; the answer does not depend on it [default: one a core]
    #[arg(long, short, value_name = "N", value_parser = value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,

    /// Count a run as wrong if it needs more steps than this
    #[arg(long, value_name = "N", default_value_t = 1_000_000)]
    max_steps: u64,

    /// List the rules that no program fired
    #[arg(long)]
    coverage: bool,

    /// Print one JSON report
    #[arg(long)]
    json: bool,
}

impl Options {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        let campaign = Campaign::new(self.contestants(workbench)?, self.seed, Limits::new().with_steps(self.max_steps))
            .ok_or_else(|| Failure::usage("no language can write portable programs", RENDERING_HELP))?;
        let threads = self.jobs.map_or_else(|| thread::available_parallelism().map_or(1, NonZero::get), usize::from);
        let bar = progress_bar(self.count);
        let summary = campaign
            .run(self.count, threads, || bar.inc(1))
            .map_err(|error| Failure::usage(format!("cannot start {threads} threads: {error}"), "lower --jobs"))?;
        bar.finish_and_clear();
        match self.json {
            true => console::print_json(&summary)?,
            false if self.coverage => console::print(|out| write!(out, "{summary}{}", summary.unfired_rules()))?,
            false => console::print(|out| write!(out, "{summary}"))?,
        }
        Ok(u8::from(!summary.agrees()))
    }

    /// They are in the registry's order, so that the order of `--langs` does not change the programs.
    fn contestants(&self, workbench: &Workbench) -> Result<Vec<Contestant>, Failure> {
        let mut contestants: Vec<_> = workbench.languages().iter().filter_map(Contestant::of).collect();
        let mut wanted = Vec::new();
        for name in &self.langs {
            let family = workbench.named(name.trim())?.family();
            if !contestants.iter().any(|contestant| contestant.name() == family) {
                return Err(Failure::usage(format!("{family} cannot write portable programs"), RENDERING_HELP));
            }
            wanted.push(family);
        }
        contestants.retain(|contestant| wanted.is_empty() || wanted.contains(&contestant.name()));
        Ok(contestants)
    }
}

/// It draws itself on standard error, and only if that is a terminal.
fn progress_bar(count: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {human_pos} of {human_len} programs, {eta} left");
    ProgressBar::new(count).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}
