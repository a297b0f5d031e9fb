//! Making a counterexample short.

use std::rc::Rc;
use std::time::{Duration, Instant};

use super::inquiry::{Inquiry, Trial};
use super::{Stage, Trouble};

/// Shrinking settles for what it has after this long. Only a slow implementation gets there.
const TIME_ALLOWED: Duration = Duration::from_secs(60);

/// The shortest variant of `first` to be found that goes wrong in the same way.
pub(super) fn shrink(inquiry: &mut Inquiry<'_>, first: &Rc<Trial>) -> Result<Rc<Trial>, Trouble> {
    let mut shrinker = Shrinker { inquiry, best: first.clone(), deadline: Instant::now() + TIME_ALLOWED };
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
                if trial.disagrees_like(&self.best) {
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
fn size(source: &str) -> (usize, usize, usize) {
    let count = |counts: fn(&u8) -> bool| source.bytes().filter(counts).count();
    let large_digits = count(|byte| (b'3'..=b'9').contains(byte));
    (count(|byte| !byte.is_ascii_whitespace()), count(u8::is_ascii_alphabetic), large_digits)
}
