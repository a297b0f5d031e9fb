//! Portable programs as a proptest strategy.

use proptest::strategy::{NewTree, Strategy, ValueTree};
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

use crate::{Feature, Program, generate};

/// Random programs that use no more than `features`. They shrink by [`Program::smaller`].
pub fn programs(features: &[Feature]) -> impl Strategy<Value = Program> + use<> {
    Programs(features.to_vec())
}

/// A runner whose choices depend on nothing but `seed` and `index`: the one for that program of a campaign.
pub fn runner(seed: u64, index: u64) -> TestRunner {
    let key = [seed, index, 0, 0].map(u64::to_le_bytes);
    let config = Config { failure_persistence: None, ..Config::default() };
    TestRunner::new_with_rng(config, TestRng::from_seed(RngAlgorithm::ChaCha, key.as_flattened()))
}

#[derive(Debug)]
struct Programs(Vec<Feature>);

impl Strategy for Programs {
    type Tree = Shrinking;
    type Value = Program;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        let program = generate::program(runner.rng(), &self.0);
        Ok(Shrinking { untried: Box::new(program.smaller()), failing: program, trying: None })
    }
}

struct Shrinking {
    /// The smallest program known to fail.
    failing: Program,
    trying: Option<Program>,
    untried: Box<dyn Iterator<Item = Program>>,
}

impl ValueTree for Shrinking {
    type Value = Program;

    fn current(&self) -> Program {
        self.trying.as_ref().unwrap_or(&self.failing).clone()
    }

    fn simplify(&mut self) -> bool {
        if let Some(failing) = self.trying.take() {
            self.untried = Box::new(failing.smaller());
            self.failing = failing;
        }
        self.trying = self.untried.next();
        self.trying.is_some()
    }

    fn complicate(&mut self) -> bool {
        // With no variant left to try, the value goes back to the one that failed, which is a change too.
        let was_trying = self.trying.is_some();
        self.trying = self.trying.take().and_then(|_| self.untried.next());
        was_trying
    }
}
