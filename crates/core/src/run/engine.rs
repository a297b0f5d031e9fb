//! A [`Machine`] with its type erased. The stepping loop is compiled once for each machine.

use super::budget;
use crate::derivation::Notes;
use crate::state::Need;
use crate::text::View;
use crate::{Halt, Io, Machine, RuleSet, Span};

/// The rules applied so far.
#[derive(Clone)]
pub(crate) struct Tally {
    pub(super) steps: u64,
    pub(super) last: u8,
    pub(super) fired: Box<[u64; 256]>,
}

impl Tally {
    pub(super) fn new() -> Self {
        Self { steps: 0, last: 0, fired: Box::new([0; 256]) }
    }
}

pub(crate) trait Engine {
    /// Takes `count` steps; fewer if one of them makes a check of the budget urgent.
    fn run(&mut self, count: u64, io: &mut Io, tally: &mut Tally) -> Result<(), Halt>;
    /// Takes one step, noting what it does to the derivation.
    fn run_noting(&mut self, notes: &mut Notes, io: &mut Io, tally: &mut Tally) -> Result<(), Halt>;
    fn is_big_step(&self) -> bool;
    fn phrase(&self, number: usize) -> String;
    fn duplicate(&self) -> Box<dyn Engine>;
    fn view(&self, view: &mut View);
    fn focus(&self) -> Option<Span>;
    fn depth(&self) -> usize;
    fn in_library(&self) -> bool;
    fn reclaim(&mut self, need: Need);
}

impl<M: Machine> Engine for M {
    fn run(&mut self, count: u64, io: &mut Io, tally: &mut Tally) -> Result<(), Halt> {
        let fired = &mut *tally.fired;
        let (mut left, mut last) = (count, tally.last);
        let result = loop {
            match self.step(io) {
                Ok(rule) => {
                    last = rule.index();
                    fired[usize::from(last)] += 1;
                }
                Err(halt) => break Err(halt),
            }
            left -= 1;
            if left == 0 || budget::check_is_urgent() {
                break Ok(());
            }
        };
        tally.steps += count - left;
        tally.last = last;
        result
    }

    fn run_noting(&mut self, notes: &mut Notes, io: &mut Io, tally: &mut Tally) -> Result<(), Halt> {
        tally.last = self.step_noting(io, notes)?.index();
        tally.fired[usize::from(tally.last)] += 1;
        tally.steps += 1;
        Ok(())
    }

    fn is_big_step(&self) -> bool {
        M::BIG_STEP
    }

    fn phrase(&self, number: usize) -> String {
        Machine::phrase(self, number)
    }

    fn duplicate(&self) -> Box<dyn Engine> {
        Box::new(self.clone())
    }

    fn view(&self, view: &mut View) {
        Machine::view(self, view);
    }

    fn focus(&self) -> Option<Span> {
        Machine::focus(self)
    }

    fn depth(&self) -> usize {
        Machine::depth(self)
    }

    fn in_library(&self) -> bool {
        Machine::in_library(self)
    }

    fn reclaim(&mut self, need: Need) {
        Machine::reclaim(self, need);
    }
}

impl Clone for Box<dyn Engine> {
    fn clone(&self) -> Self {
        self.duplicate()
    }
}
