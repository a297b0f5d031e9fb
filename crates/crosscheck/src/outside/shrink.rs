//! Making a counterexample short.

use std::rc::Rc;
use std::time::{Duration, Instant};

use super::inquiry::{Inquiry, Trial};
use super::{Stage, Trouble, probe};

/// Shrinking settles for what it has after this long. Only a slow implementation gets there.
const TIME_ALLOWED: Duration = Duration::from_secs(60);
/// Shrinking can end in a blind alley, so while the best has more characters than `SHORT`, it starts afresh.
const FRESH_STARTS: usize = 6;
const SHORT: usize = 30;
const TIME_FOR_FRESH_STARTS: Duration = Duration::from_secs(15);

/// The shortest program to be found that goes wrong in the same way as `first`. The search for more such
/// programs goes on from number `next` of the series.
pub(super) fn shrink(inquiry: &mut Inquiry<'_>, first: &Rc<Trial>, next: u64) -> Result<Rc<Trial>, Trouble> {
    let mut best = descend(inquiry, first.clone(), Instant::now() + TIME_ALLOWED)?;
    let mut others = probe::further(inquiry, first, next)?.into_iter();
    let deadline = Instant::now() + TIME_FOR_FRESH_STARTS;
    for _ in 0..FRESH_STARTS {
        if size(best.sample.source()).0 <= SHORT {
            break;
        }
        let Some(start) = others.next() else { break };
        let other = descend(inquiry, start, deadline)?;
        best = std::cmp::min_by_key(best, other, |trial| size(trial.sample.source()));
    }
    Ok(best)
}

fn descend(inquiry: &mut Inquiry<'_>, start: Rc<Trial>, deadline: Instant) -> Result<Rc<Trial>, Trouble> {
    let mut shrinker = Shrinker { inquiry, best: start, deadline };
    while shrinker.sweep()? {}
    Ok(shrinker.best)
}

struct Shrinker<'i, 'a> {
    inquiry: &'i mut Inquiry<'a>,
    best: Rc<Trial>,
    deadline: Instant,
}

impl Shrinker<'_, '_> {
    /// Shrinks at each place in turn for as long as that works, and tells whether it ever did.
    fn sweep(&mut self) -> Result<bool, Trouble> {
        let (mut place, mut has_shrunk) = (0, false);
        'places: while let Some(variants) = self.best.sample.specimen.smaller(place) {
            for variant in variants {
                if Instant::now() >= self.deadline {
                    return Ok(false);
                }
                if size(&variant.source()) >= size(self.best.sample.source()) {
                    continue;
                }
                let Some(sample) = self.inquiry.series.run(variant) else { continue };
                if sample.report.outcome != self.best.sample.report.outcome {
                    continue;
                }
                let trial = self.inquiry.try_quickly(sample)?;
                if trial.disagrees_like(&self.best) && !self.inquiry.was_fluke(&trial)? {
                    self.inquiry.announce(Stage::Shrinking(trial.sample.source().len()));
                    (self.best, has_shrunk) = (trial, true);
                    continue 'places;
                }
            }
            place += 1;
        }
        Ok(has_shrunk)
    }
}

/// Fewer characters come first, whatever the layout; then fewer names, which frees their bindings to go; then smaller digits.
fn size(source: &str) -> (usize, usize, usize) {
    let count = |counts: fn(&u8) -> bool| source.bytes().filter(counts).count();
    let large_digits = count(|byte| (b'3'..=b'9').contains(byte));
    let length = source.split_whitespace().map(|word| word.len() + 1).sum();
    (length, count(u8::is_ascii_alphabetic), large_digits)
}
