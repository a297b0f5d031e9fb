//! The derivation of a run in a big-step language: each conclusion with its premises.

mod latex;
mod text;

pub use latex::latex;
use semlab_core::Run;
use semlab_core::derivation::{Bounds, Derivation, Judgement, NotBigStep, derive};
pub use text::text;

use crate::trace::{Capacity, Selection};
use crate::wording::grouped;

/// How many judgements a tree holds as text.
pub const TEXT_JUDGEMENTS: Capacity = Capacity { usual: 2_000, most: 100_000 };
/// How many judgements a tree holds in LaTeX.
pub const LATEX_JUDGEMENTS: Capacity = Capacity { usual: 150, most: 600 };

/// What stands for the rule or the result of a judgement that the run did not finish.
const UNKNOWN: &str = "?";

/// As much of a derivation as was asked for.
pub struct Tree {
    derivation: Derivation,
    room: usize,
}

impl Tree {
    /// Takes `run` through the steps from `selection.from` to `selection.to`, keeping `depth` levels of premises.
    pub fn derive(
        run: &mut Run,
        selection: &Selection,
        depth: Option<usize>,
        capacity: Capacity,
    ) -> Result<Self, NotBigStep> {
        let room = capacity.for_steps(selection);
        let bounds = Bounds::new().steps(selection.from..=selection.to.unwrap_or(u64::MAX)).judgements(room);
        Ok(Self { derivation: derive(run, depth.map_or(bounds, |depth| bounds.depth(depth)))?, room })
    }

    fn judgements(&self) -> &[Judgement] {
        self.derivation.judgements()
    }

    /// What must be said if the tree is not all that was asked for.
    fn notice(&self) -> Option<String> {
        let Some(last) = self.judgements().last() else { return Some("No step of this run was selected.".into()) };
        let is_cut = self.judgements().len() == self.room && self.judgements().iter().any(|j| j.elided_after > 0);
        let step = grouped(*last.steps.start());
        is_cut.then(|| format!("The tree is cut after step {step}. Choose a part with --from, --to and --depth."))
    }
}

/// What stands over a conclusion.
#[derive(Clone, Copy)]
enum Premise {
    /// The judgement at this place in the tree.
    Shown(usize),
    /// So many that are left out.
    Elided(u64),
}

fn premises(judgement: &Judgement) -> Vec<Premise> {
    let elided = |count| (count > 0).then_some(Premise::Elided(count));
    let shown = judgement.premises.iter().copied().map(Premise::Shown);
    elided(judgement.elided_before).into_iter().chain(shown).chain(elided(judgement.elided_after)).collect()
}

fn rule_name(judgement: &Judgement) -> &'static str {
    judgement.rule.map_or(UNKNOWN, |rule| rule.name)
}

fn result(judgement: &Judgement) -> &str {
    judgement.result.as_deref().unwrap_or(UNKNOWN)
}

/// The parts of a tree that is too large to draw in one piece: the root, then D1, D2 and so on as they are met.
struct Parts(Vec<usize>);

impl Parts {
    /// Calls `write` with the number and the root of each part, until it has put off no more.
    fn each<E>(tree: &Tree, mut write: impl FnMut(usize, usize, &mut Self) -> Result<(), E>) -> Result<(), E> {
        let mut parts = Self(tree.judgements().first().map(|_| 0).into_iter().collect());
        let mut number = 0;
        while let Some(&root) = parts.0.get(number) {
            write(number, root, &mut parts)?;
            number += 1;
        }
        Ok(())
    }

    /// Makes the judgement at `place` the root of a later part, and gives that part's number.
    fn put_off(&mut self, place: usize) -> usize {
        self.0.push(place);
        self.0.len() - 1
    }
}
