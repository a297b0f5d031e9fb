//! Do the languages agree? Each runs the same portable programs from source text, and must match the evaluator.

mod contestant;
mod panics;
mod side_by_side;
mod summary;

use proptest::strategy::{Strategy, ValueTree};
use rayon::prelude::*;
use semlab_core::Limits;
use semlab_portable::{Feature, Program};

pub use contestant::Contestant;
use contestant::Trial;
use summary::Counterexample;
pub use summary::Summary;

/// Each thread gets this many programs between two looks for a disagreement.
const BATCH_PER_THREAD: u64 = 64;

/// A series of programs. It depends on the seed and the languages, and on nothing else.
pub struct Campaign {
    contestants: Vec<Contestant>,
    /// The features that every language can express.
    shared: Vec<Feature>,
    seed: u64,
    limits: Limits,
}

impl Campaign {
    /// `limits` bound each run of each program. `None` if there are no contestants.
    pub fn new(contestants: Vec<Contestant>, seed: u64, limits: Limits) -> Option<Self> {
        let mut shared = contestants.first()?.features().to_vec();
        shared.retain(|feature| contestants.iter().all(|contestant| contestant.features().contains(feature)));
        Some(Self { contestants, shared, seed, limits })
    }

    /// Tries `count` programs on `threads` threads, or fewer if the languages disagree, calling `tick` after each.
    pub fn run(&self, count: u64, threads: usize, tick: impl Fn() + Sync) -> Result<Summary, impl std::error::Error> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
        pool.map(|pool| pool.install(|| self.run_in_batches(count, &tick)))
    }

    fn run_in_batches(&self, count: u64, tick: &(impl Fn() + Sync)) -> Summary {
        let mut summary = Summary::new(self.seed, &self.contestants);
        let batch_size = BATCH_PER_THREAD * rayon::current_num_threads() as u64;
        while summary.programs < count {
            let batch = summary.programs..count.min(summary.programs.saturating_add(batch_size));
            let rounds = batch.into_par_iter().map(|index| self.trials(&self.tree(index).current()));
            // Counting in order makes the first disagreement the same, whichever thread met one first.
            for trials in rounds.inspect(|_| tick()).collect::<Vec<_>>() {
                let index = summary.programs;
                summary.count(&trials);
                if let Some(trial) = trials.iter().find(|trial| !trial.agrees) {
                    summary.counterexample = Some(self.shrink(index, trial));
                    return summary;
                }
            }
        }
        summary
    }

    /// Every other program is for all the languages. The rest use all that one can express, each in its turn.
    fn tree(&self, index: u64) -> impl ValueTree<Value = Program> {
        let turn = (index / 2 % self.contestants.len() as u64) as usize;
        let features = if index.is_multiple_of(2) { &self.shared } else { self.contestants[turn].features() };
        let mut runner = semlab_portable::runner(self.seed, index);
        semlab_portable::programs(features).new_tree(&mut runner).expect("the strategy rejects nothing")
    }

    fn trials(&self, program: &Program) -> Vec<Trial> {
        self.contestants.iter().filter_map(|contestant| contestant.attempt(program, self.limits)).collect()
    }

    /// The smallest variant of a program on which the same language goes wrong in the same way.
    fn shrink(&self, index: u64, first: &Trial) -> Counterexample {
        let culprit = self.contestants.iter().find(|contestant| contestant.name() == first.lang);
        let still_fails = |program: &Program| {
            let trial = culprit.and_then(|culprit| culprit.attempt(program, self.limits));
            trial.is_some_and(|trial| !trial.agrees && trial.outcome == first.outcome)
        };
        let mut tree = self.tree(index);
        let mut smallest = tree.current();
        let mut has_more = tree.simplify();
        while has_more {
            let variant = tree.current();
            has_more = if still_fails(&variant) {
                smallest = variant;
                tree.simplify()
            } else {
                tree.complicate()
            };
        }
        Counterexample::new(&smallest, self.trials(&smallest))
    }
}
