//! Trying more programs once one has gone wrong.

use std::rc::Rc;
use std::time::{Duration, Instant};

use semlab_portable::specimen::{Dice, Sample};

use super::Trouble;
use super::inquiry::{Inquiry, Trial};

/// How many programs each kind of probing tries, unless a slow implementation uses up its time first.
const PROBES: usize = 150;
/// A hang takes long, so it counts as this many programs.
const COST_OF_HANG: usize = 6;
const TIME_ALLOWED: Duration = Duration::from_secs(10);
const ATTEMPTS_PER_VARIANT: usize = 8;

/// Tries the series from number `next`, and gives the programs that go wrong like `first`, the shortest first.
pub(super) fn further(inquiry: &mut Inquiry<'_>, first: &Trial, next: u64) -> Result<Vec<Rc<Trial>>, Trouble> {
    let (mut wrong, mut budget) = (Vec::new(), Budget::new());
    for index in next.. {
        if !budget.allows_another() {
            break;
        }
        let trial = budget.run(inquiry, inquiry.series.sample(index)?)?;
        wrong.extend(trial.disagrees_like(first).then_some(trial));
    }
    wrong.sort_by_key(|trial| trial.sample.source().len());
    Ok(wrong)
}

/// Tries variants of `counterexample`. Those that still go wrong are varied in turn, so that the rules which
/// are only incidental to it drop away.
pub(super) fn around(inquiry: &mut Inquiry<'_>, counterexample: &Rc<Trial>) -> Result<(), Trouble> {
    let series = inquiry.series;
    let mut dice = Dice::new(series.seed(), u64::MAX);
    let mut wrong = vec![counterexample.clone()];
    let mut budget = Budget::new();
    while budget.allows_another() {
        let parent = &wrong[dice.below(wrong.len()) * dice.below(2)].sample.specimen;
        if let Some(sample) = (0..ATTEMPTS_PER_VARIANT).find_map(|_| series.run(parent.nearby(&mut dice)?)) {
            let trial = budget.run(inquiry, sample)?;
            wrong.extend(trial.disagrees_like(counterexample).then_some(trial));
        }
    }
    Ok(())
}

struct Budget {
    spent: usize,
    deadline: Instant,
}

impl Budget {
    fn new() -> Self {
        Self { spent: 0, deadline: Instant::now() + TIME_ALLOWED }
    }

    fn allows_another(&mut self) -> bool {
        self.spent += 1;
        self.spent <= PROBES && Instant::now() < self.deadline
    }

    fn run(&mut self, inquiry: &mut Inquiry<'_>, sample: Sample) -> Result<Rc<Trial>, Trouble> {
        let trial = inquiry.try_quickly(sample)?;
        self.spent += if trial.hangs() { COST_OF_HANG - 1 } else { 0 };
        Ok(trial)
    }
}
