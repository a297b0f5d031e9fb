//! Putting programs to an implementation, and keeping what it answers.

use std::collections::HashMap;
use std::rc::Rc;
use std::time::{Duration, Instant};

use semlab_core::Limits;
use semlab_portable::specimen::Sample;

use super::answer::Kind;
use super::{Answer, Counterexample, Implementation, Question, Series, Stage, Trouble};

/// How many of the programs that agree in the search are kept as evidence.
const KEPT_FROM_SEARCH: usize = 400;
/// After the search, an answer is waited for this many times as long as the usual one took, and this much more.
const PATIENCE: (u32, Duration) = (4, Duration::from_millis(50));

/// A program with both answers to it.
pub(super) struct Trial {
    pub(super) sample: Sample,
    expected: Answer,
    actual: Answer,
}

impl Trial {
    pub(super) fn agrees(&self) -> bool {
        self.expected.agrees_with(&self.actual)
    }

    pub(super) fn disagrees_like(&self, other: &Self) -> bool {
        !self.agrees() && (self.expected.kind(), self.actual.kind()) == (other.expected.kind(), other.actual.kind())
    }

    pub(super) fn hangs(&self) -> bool {
        self.actual == Answer::Hang
    }

    pub(super) fn counterexample(&self) -> Counterexample {
        let Self { sample, expected, actual } = self;
        Counterexample { source: sample.source().into(), expected: expected.clone(), actual: actual.clone() }
    }
}

pub(super) struct Inquiry<'a> {
    pub(super) series: &'a Series,
    implementation: Implementation,
    progress: &'a mut dyn FnMut(Stage),
    /// In the order in which they were made.
    pub(super) trials: Vec<Rc<Trial>>,
    by_source: HashMap<String, Rc<Trial>>,
    /// A running average of the time that an answer takes.
    usual_time: Duration,
}

impl<'a> Inquiry<'a> {
    pub(super) fn new(series: &'a Series, implementation: Implementation, progress: &'a mut dyn FnMut(Stage)) -> Self {
        let (trials, by_source, usual_time) = Default::default();
        Self { series, implementation, progress, trials, by_source, usual_time }
    }

    pub(super) fn announce(&mut self, stage: Stage) {
        (self.progress)(stage);
    }

    /// A wrong answer to the trivial program is a counterexample, but a failure is taken for a fault in the set-up.
    pub(super) fn try_trivial_program(&mut self) -> Result<Option<Counterexample>, Trouble> {
        let Series { lang, generator, .. } = self.series;
        let source = generator.trivial().to_owned();
        let expected = Answer::by_the_rules(&lang.run(&source, Limits::new()));
        let actual = self.ask(&source, None)?;
        if expected.agrees_with(&actual) {
            self.implementation.warm_up_with(source);
            return Ok(None);
        }
        match actual.kind() {
            Kind::Output | Kind::Hang | Kind::Flood => Ok(Some(Counterexample { source, expected, actual })),
            Kind::Error | Kind::Crash | Kind::Garbled => {
                Err(Trouble::FailsAtOnce { protocol: self.implementation.protocol(), program: source, answer: actual })
            }
        }
    }

    /// Waits as long for the answer as the user allows.
    pub(super) fn try_patiently(&mut self, sample: Sample) -> Result<Rc<Trial>, Trouble> {
        let trial = self.trial(sample, None)?;
        if self.trials.len() < KEPT_FROM_SEARCH || !trial.agrees() {
            self.keep(&trial);
        }
        Ok(trial)
    }

    /// Waits only briefly, since variants of a program that goes wrong often hang. No program is asked twice.
    pub(super) fn try_quickly(&mut self, sample: Sample) -> Result<Rc<Trial>, Trouble> {
        if let Some(trial) = self.by_source.get(sample.source()) {
            return Ok(trial.clone());
        }
        let trial = self.trial(sample, Some(self.patience()))?;
        self.keep(&trial);
        Ok(trial)
    }

    /// Whether a brief hang was only the machine being busy.
    pub(super) fn was_fluke(&mut self, trial: &Trial) -> Result<bool, Trouble> {
        Ok(trial.hangs() && self.ask(trial.sample.source(), Some(self.patience() * 2))? != Answer::Hang)
    }

    /// Whether the implementation goes wrong in the same way when it is asked again, and given all its time.
    pub(super) fn is_repeatable(&mut self, trial: &Trial) -> Result<bool, Trouble> {
        let again = self.ask(trial.sample.source(), None)?;
        Ok(again.kind() == trial.actual.kind() && !trial.expected.agrees_with(&again))
    }

    fn patience(&self) -> Duration {
        self.usual_time * PATIENCE.0 + PATIENCE.1
    }

    fn trial(&mut self, sample: Sample, patience: Option<Duration>) -> Result<Rc<Trial>, Trouble> {
        let actual = self.ask(sample.source(), patience)?;
        Ok(Rc::new(Trial { expected: Answer::by_the_rules(&sample.report), actual, sample }))
    }

    fn keep(&mut self, trial: &Rc<Trial>) {
        self.by_source.insert(trial.sample.source().into(), trial.clone());
        self.trials.push(trial.clone());
    }

    fn ask(&mut self, source: &str, patience: Option<Duration>) -> Result<Answer, Trouble> {
        self.implementation.prepare()?;
        let asked = Instant::now();
        let answer = self.implementation.ask(&Question { patience, ..Question::new(&self.series.lang, source) })?;
        if answer != Answer::Hang {
            let took = asked.elapsed();
            self.usual_time = if self.usual_time.is_zero() { took } else { (self.usual_time * 3 + took) / 4 };
        }
        Ok(answer)
    }
}
