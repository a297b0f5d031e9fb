//! `semlab test`

mod cases;
mod coverage;
mod graded;
mod junit;

use std::path::PathBuf;
use std::time::{Duration, Instant};

use semlab_core::text::visible;
use semlab_core::{Input, Io, Outcome, Report};

use self::cases::Case;
use self::coverage::Coverage;
use super::against::AgainstOptions;
use crate::expectation::Expectation;
use crate::failure::{Failure, Status};
use crate::options::{LimitOptions, UNATTENDED_STEPS};
use crate::{Workbench, console, files};

const EXAMPLES: &str = "\
The expectation for prog.xf is the file prog.xf.expect. A program may take 100,000,000 steps, unless
that file or --max-steps says otherwise. An outside implementation has 5 seconds for each program, unless
--timeout says otherwise.

Examples:
  semlab test corpus
  semlab test corpus/xfiber/new.xf --bless
  semlab test corpus --coverage --junit report.xml
  semlab test corpus/magnet --against 'python3 student.py {}' --junit grades.xml";

/// Run programs against their expected results
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    /// Programs, or folders to search for them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,

    /// The language of the files named; in folders, take only its programs
    #[arg(short, long)]
    lang: Option<String>,

    /// Record what each program does as its expectation
    #[arg(long, conflicts_with = "outside")]
    bless: bool,

    /// List the rules that no program fired
    #[arg(long)]
    coverage: bool,

    /// Fail if some rule was never fired; implies --coverage
    #[arg(long)]
    require_coverage: bool,

    /// Write a JUnit XML report to FILE
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,

    #[command(flatten)]
    against: AgainstOptions,

    #[command(flatten)]
    limits: LimitOptions,
}

enum Verdict {
    Passed,
    Blessed,
    /// The program reaches one of semlab's limits, which an outside implementation need not have.
    Skipped,
    /// What went wrong, a line for each thing.
    Failed(Vec<String>),
}

struct Tested<'w> {
    case: Case<'w>,
    verdict: Verdict,
    time: Duration,
}

impl Options {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        let lang = self.lang.as_deref().map(|name| workbench.named(name)).transpose()?;
        let mut coverage = Coverage::default();
        let mut results = Vec::new();
        let mut outside = self.against.implementation(self.limits.timeout)?;
        for case in cases::find(workbench, &self.paths, lang)? {
            let started = Instant::now();
            let verdict = match (Expectation::read(&case.path), &mut outside) {
                (Err(fault), _) => Verdict::Failed(vec![fault]),
                (Ok(expected), None) => self.judge(&case, &expected.unwrap_or_default(), &mut coverage)?,
                (Ok(expected), Some(outside)) => {
                    self.grade(&case, expected.unwrap_or_default(), outside, &mut coverage)?
                }
            };
            announce(&case, &verdict)?;
            results.push(Tested { case, verdict, time: started.elapsed() });
        }
        if let Some(path) = &self.junit {
            files::write_atomically(path, |out| junit::write(&results, out))?;
        }

        let count = |kind: fn(&Verdict) -> bool| results.iter().filter(|tested| kind(&tested.verdict)).count();
        let failed = count(|verdict| matches!(verdict, Verdict::Failed(_)));
        let blessed = count(|verdict| matches!(verdict, Verdict::Blessed));
        let skipped = count(|verdict| matches!(verdict, Verdict::Skipped));
        console::print(|out| {
            if self.coverage || self.require_coverage {
                coverage.write(out)?;
            }
            write!(out, "{} passed, {failed} failed", results.len() - failed - blessed - skipped)?;
            if skipped > 0 {
                write!(out, ", {skipped} skipped")?;
            }
            if self.bless { writeln!(out, ", {blessed} blessed") } else { writeln!(out) }
        })?;
        Ok(u8::from(failed > 0 || (self.require_coverage && !coverage.is_complete())))
    }

    fn judge(&self, case: &Case<'_>, expected: &Expectation, coverage: &mut Coverage) -> Result<Verdict, Failure> {
        let report = match self.execute(case, expected, coverage) {
            Ok(report) => report,
            Err(failure) => return Ok(Verdict::Failed(vec![failure.to_string()])),
        };
        let differences = expected.differences(&report);
        if differences.is_empty() {
            return Ok(Verdict::Passed);
        }
        if !self.bless {
            return Ok(Verdict::Failed(differences));
        }
        let mut blessed = expected.blessed(&report);
        if report.outcome == Outcome::Limit {
            // The program will meet this limit again only if it is kept.
            blessed.max_steps = blessed.max_steps.or(self.limits.max_steps);
        }
        blessed.write(&case.path)?;
        Ok(Verdict::Blessed)
    }

    fn execute(&self, case: &Case<'_>, expected: &Expectation, coverage: &mut Coverage) -> Result<Report, Failure> {
        let program = match case.lang.load(&files::read_source(&case.path)?) {
            Ok(program) => program,
            Err(rejection) => {
                coverage.add(case.lang, &[]);
                return Ok(*rejection);
            }
        };
        let limits = self.limits.limits(Some(UNATTENDED_STEPS));
        let limits = expected.max_steps.map_or(limits, |steps| limits.with_steps(steps));
        let io = self.limits.grant(Io::captured(Input::bytes(expected.stdin.as_bytes())));
        let mut run = program.start(&expected.args, io, limits);
        let report = run.finish();
        coverage.add(case.lang, run.fired());
        Ok(report)
    }
}

fn announce(case: &Case<'_>, verdict: &Verdict) -> std::io::Result<()> {
    let path = case.path.display();
    let text = match verdict {
        Verdict::Passed => return Ok(()),
        Verdict::Skipped => format!("skipped {path}: it reaches a limit"),
        Verdict::Blessed => format!("blessed {path}"),
        Verdict::Failed(faults) => format!("FAIL {path}\n  {}", faults.join("\n  ")),
    };
    console::print(|out| writeln!(out, "{}", visible(&text)))
}
