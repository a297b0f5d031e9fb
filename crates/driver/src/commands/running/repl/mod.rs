//! `semlab repl`

mod lines;
mod session;
mod shell;
#[cfg(test)]
mod tests;
mod transcript;

use self::lines::{Line, Lines};
use self::session::Verdict;
use self::shell::Shell;
use crate::Workbench;
use crate::failure::Status;
use crate::options::LimitOptions;

const EXAMPLES: &str = "\
Examples:
  semlab repl --lang xfiber
  printf 'val x = 40;\\nx + 2\\n' | semlab repl --lang xfiber";

/// Read, evaluate and print, keeping definitions
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    /// The language
    #[arg(short, long)]
    lang: String,

    #[command(flatten)]
    limits: LimitOptions,
}

impl Options {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        let lang = workbench.named(&self.lang)?;
        let mut lines = Lines::open(lang)?;
        let mut shell = Shell::new(lang, self.limits, lines.is_interactive());
        let mut entry = String::new();
        loop {
            match lines.read(entry.is_empty())? {
                Line::Interrupted => entry.clear(),
                Line::End => return shell.finish(&entry).map(|()| 0),
                Line::Text(line) if line.starts_with(':') && !line.starts_with("::") => {
                    shell.finish(&std::mem::take(&mut entry))?;
                    if shell.obey(&line)?.is_break() {
                        return Ok(0);
                    }
                }
                Line::Text(line) => {
                    if shell.session().block_ends_before(&entry, &line) {
                        shell.finish(&std::mem::take(&mut entry))?;
                    }
                    if entry.is_empty() && line.trim().is_empty() {
                        continue;
                    }
                    entry.extend([line.as_str(), "\n"]);
                    if shell.session().block_is_open(&entry) {
                        continue;
                    }
                    let verdict = shell.session().read(&entry);
                    if !matches!(verdict, Verdict::Incomplete(_)) {
                        entry.clear();
                        shell.enter(verdict)?;
                    }
                }
            }
        }
    }
}
