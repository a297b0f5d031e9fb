//! The series of programs that a seed names.

use std::sync::Arc;

use semlab_core::{Io, Lang, Limits, Outcome, Report, Source};

use super::{Dice, Specimen};

/// How many programs are grown, at most, to find one that ends as planned.
const ATTEMPTS: u64 = 400;
const LONGEST_VALUE: usize = 600;
/// This bounds the size of one integer, for a variant of a program may square a number in a loop.
const MEMORY_MIB: u64 = 512;

type Grow = dyn Fn(&mut Dice, Plan) -> Option<Box<dyn Specimen>> + Send + Sync;

/// The ability to make random programs.
#[derive(Clone)]
pub struct Generator {
    trivial: String,
    max_steps: u64,
    grow: Arc<Grow>,
}

/// What kind of program is wanted.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Plan {
    /// If the program should end in an error: how many such programs came before it, so that the
    /// kinds of error can take turns.
    pub flaw: Option<u64>,
}

/// A program, and what the rules make of it.
#[non_exhaustive]
pub struct Sample {
    /// The program.
    pub specimen: Box<dyn Specimen>,
    /// How it ends, with its text.
    pub report: Report,
    /// How often it fires each rule, in the order of the rule table.
    pub fired: Vec<u64>,
}

impl Generator {
    /// A generator whose programs come from `grow`. Those that do not end as planned within `max_steps` are
    /// thrown away. `trivial` is a program that any implementation should get right.
    pub fn new(
        trivial: impl Into<String>,
        max_steps: u64,
        grow: impl Fn(&mut Dice, Plan) -> Option<Box<dyn Specimen>> + Send + Sync + 'static,
    ) -> Self {
        Self { trivial: trivial.into(), max_steps, grow: Arc::new(grow) }
    }

    /// The generator for `lang`: its own, or else one of portable programs.
    pub fn of(lang: &Lang) -> Option<Self> {
        lang.ability::<Self>().cloned().or_else(|| Self::from_rendering(lang.ability()?))
    }

    /// A program that any implementation should get right.
    pub fn trivial(&self) -> &str {
        &self.trivial
    }

    /// Program number `index` of the series that `seed` names. Two in seven are planned to end in an error.
    ///
    /// `None` means that the generator is broken: none of its programs ends.
    pub fn sample(&self, lang: &Lang, seed: u64, index: u64) -> Option<Sample> {
        let mut dice = Dice::new(seed, index);
        let flaw = matches!(index % 7, 3 | 6).then_some(index / 7 * 2 + index % 7 / 6);
        let mut attempt = |flaw: Option<u64>| {
            let planned = if flaw.is_some() { Outcome::Error } else { Outcome::Value };
            self.run(lang, (self.grow)(&mut dice, Plan { flaw })?).filter(|sample| sample.report.outcome == planned)
        };
        (0..ATTEMPTS).find_map(|tried| attempt(flaw.filter(|_| tried < ATTEMPTS / 8)))
    }

    /// Runs a program by the rules. `None` if it is rejected, reaches a limit, or has a value too long to read.
    pub fn run(&self, lang: &Lang, specimen: Box<dyn Specimen>) -> Option<Sample> {
        let program = lang.load(&Source::new("<generated>", &specimen.source())).ok()?;
        let mut run = program.start(&[], Io::default(), limits(self.max_steps));
        let report = run.finish();
        let is_readable = report.value.as_ref().is_none_or(|value| value.len() <= LONGEST_VALUE);
        (report.outcome != Outcome::Limit && is_readable).then(|| Sample {
            specimen,
            report,
            fired: run.fired().into(),
        })
    }
}

pub(super) fn limits(max_steps: u64) -> Limits {
    Limits::new().with_steps(max_steps).with_memory_mib(MEMORY_MIB)
}

impl Sample {
    /// The program's text.
    pub fn source(&self) -> &str {
        self.report.source.text()
    }
}
