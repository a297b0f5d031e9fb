//! Arithmetic progressions, for ranges and for the positions that a slice selects.

use semlab_core::{Halt, Int};

/// `step` is never 0.
#[derive(Clone)]
pub(crate) struct Range {
    pub(crate) start: Int,
    pub(crate) stop: Int,
    pub(crate) step: Int,
}

impl Range {
    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        if self.step.is_negative() { self.start <= self.stop } else { self.start >= self.stop }
    }

    pub(crate) fn len(&self) -> Result<Int, Halt> {
        if self.is_empty() {
            return Ok(0.into());
        }
        let rounded_up = self.start.minus(&self.stop)?.floor_quotient(&self.step);
        Ok(rounded_up.map_or(0.into(), |count| super::negated(&count)))
    }

    /// `start + index * step`, whether or not that lies within the range.
    pub(crate) fn at(&self, index: &Int) -> Result<Int, Halt> {
        self.start.plus(&index.times(&self.step)?)
    }

    /// The index of `n`, if it is a member.
    pub(crate) fn position(&self, n: &Int) -> Result<Option<Int>, Halt> {
        let offset = n.minus(&self.start)?;
        let is_on_a_step = offset.floor_remainder(&self.step).is_some_and(|rest| rest.is_zero());
        let len = self.len()?;
        Ok(offset.floor_quotient(&self.step).filter(|index| is_on_a_step && !index.is_negative() && *index < len))
    }

    /// The members that the indices in `chosen` pick out.
    pub(crate) fn select(&self, chosen: &Self) -> Result<Self, Halt> {
        let step = self.step.times(&chosen.step)?;
        Ok(Self { start: self.at(&chosen.start)?, stop: self.at(&chosen.stop)?, step })
    }

    pub(crate) fn reversed(&self) -> Result<Self, Halt> {
        self.select(&Self { start: self.len()?.minus(&1.into())?, stop: (-1).into(), step: (-1).into() })
    }

    /// Removes the first member.
    #[inline]
    pub(crate) fn take_first(&mut self) -> Result<Option<Int>, Halt> {
        if self.is_empty() {
            return Ok(None);
        }
        let next = self.start.plus(&self.step)?;
        Ok(Some(std::mem::replace(&mut self.start, next)))
    }

    /// The length, start and step, with 0 for what does not matter. Equal ranges have the same.
    pub(crate) fn essence(&self) -> Result<[Int; 3], Halt> {
        let len = self.len()?;
        let if_longer_than = |least: i64, n: &Int| if len > least.into() { n.clone() } else { 0.into() };
        let (start, step) = (if_longer_than(0, &self.start), if_longer_than(1, &self.step));
        Ok([len, start, step])
    }
}
