//! Trying more programs once one has gone wrong.

use std::ops::Range;
use std::rc::Rc;
use std::time::{Duration, Instant};

use semlab_portable::specimen::Dice;

use super::Trouble;
use super::inquiry::{Inquiry, Trial};

/// How many programs each kind of probing tries, unless a slow implementation uses up its time first.
const PROBES: u64 = 150;
const TIME_ALLOWED: Duration = Duration::from_secs(10);
const ATTEMPTS_PER_VARIANT: usize = 8;

/// Tries the series from number `next`, and gives the programs that go wrong like `first`, the shortest first.
pub(super) fn further(inquiry: &mut Inquiry<'_>, first: &Trial, next: u64) -> Result<Vec<Rc<Trial>>, Trouble> {
    let mut wrong = Vec::new();
    for index in in_time(next..next.saturating_add(PROBES)) {
        let trial = inquiry.try_quickly(inquiry.series.sample(index)?)?;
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
    for _ in in_time(0..PROBES) {
        let parent = &wrong[dice.below(wrong.len()) * dice.below(2)].sample.specimen;
        if let Some(sample) = (0..ATTEMPTS_PER_VARIANT).find_map(|_| series.run(parent.nearby(&mut dice)?)) {
            let trial = inquiry.try_quickly(sample)?;
            wrong.extend(trial.disagrees_like(counterexample).then_some(trial));
        }
    }
    Ok(())
}

fn in_time(numbers: Range<u64>) -> impl Iterator<Item = u64> {
    let deadline = Instant::now() + TIME_ALLOWED;
    numbers.take_while(move |_| Instant::now() < deadline)
}
