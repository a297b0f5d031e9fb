//! Making a counterexample short.

use std::rc::Rc;
use std::time::{Duration, Instant};

use super::inquiry::{Inquiry, Trial};
use super::{Stage, Trouble, probe};

/// Shrinking settles for what it has after this long. Only a slow implementation gets there.
const TIME_ALLOWED: Duration = Duration::from_secs(60);
/// Shrinking can end in a blind alley, so it starts afresh from other programs: a few times while the best has
/// more characters than `SHORT`, and while that helps if it has more than `VERY_SHORT`.
const FRESH_STARTS: usize = 6;
const SHORT: usize = 55;
const VERY_SHORT: usize = 25;
const TIME_FOR_FRESH_STARTS: Duration = Duration::from_secs(15);

/// The shortest program to be found that goes wrong in the same way as `first`. The search for more such
/// programs goes on from number `next` of the series.
pub(super) fn shrink(inquiry: &mut Inquiry<'_>, first: &Rc<Trial>, next: u64) -> Result<Rc<Trial>, Trouble> {
    let mut best = descend(inquiry, first.clone(), Instant::now() + TIME_ALLOWED)?;
    let others = probe::further(inquiry, first, next)?;
    let deadline = Instant::now() + TIME_FOR_FRESH_STARTS;
    let mut good_enough = VERY_SHORT;
    for start in others.into_iter().take(FRESH_STARTS) {
        if length(best.sample.source()) <= good_enough {
            break;
        }
        let other = descend(inquiry, start, deadline)?;
        if size(other.sample.source()) < size(best.sample.source()) {
            best = other;
        } else {
            good_enough = SHORT;
        }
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

/// Fewer characters come first; then fewer names, which frees their bindings to go; then smaller digits.
fn size(source: &str) -> (usize, usize, u32) {
    let letters = source.bytes().filter(u8::is_ascii_alphabetic).count();
    (length(source), letters, source.chars().filter_map(|c| c.to_digit(10)).map(|digit| digit.max(1)).sum())
}

/// The number of characters, whatever the layout.
fn length(source: &str) -> usize {
    source.split_whitespace().map(|word| word.len() + 1).sum()
}
