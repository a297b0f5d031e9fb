//! The big-step derivation of a run.
//!
//! A machine for a big-step semantics walks a derivation depth first. If it sets
//! [`Machine::BIG_STEP`](crate::Machine::BIG_STEP) and fills in the [`Notes`] of each step, [`derive()`] rebuilds the tree.

mod builder;

use std::fmt;
use std::ops::RangeInclusive;

use crate::{RuleInfo, Run, Span};
use builder::Builder;

/// What one step did to the derivation.
///
/// A judgement is known by its *height*: the length of the continuation that waits for its result. One that
/// begins is a premise of the innermost unfinished one, and has the same height if it gives that one's result.
#[derive(Default)]
pub struct Notes {
    begun: Vec<Beginning>,
    rule: Option<&'static RuleInfo>,
    result: Option<(usize, String)>,
}

#[derive(Clone, Copy, PartialEq)]
struct Beginning {
    height: usize,
    phrase: usize,
    span: Span,
}

impl Notes {
    /// A judgement begins. [`Machine::phrase`](crate::Machine::phrase) turns `phrase` into text, if it is shown.
    pub fn begin(&mut self, height: usize, phrase: usize, span: Span) {
        self.begun.push(Beginning { height, phrase, span });
    }

    /// The innermost unfinished judgement is derived by `rule`, whatever an earlier step said.
    pub fn derive_by(&mut self, rule: &'static RuleInfo) {
        self.rule = Some(rule);
    }

    /// The step ends every unfinished judgement of at least this height, with this result.
    pub fn conclude(&mut self, height: usize, result: String) {
        self.result = Some((height, result));
    }
}

/// How much of a derivation to build. By default that is its first 10,000 judgements.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Bounds {
    from: u64,
    to: u64,
    depth: usize,
    judgements: usize,
}

impl Bounds {
    /// The default bounds.
    pub const fn new() -> Self {
        Self { from: 1, to: u64::MAX, depth: usize::MAX, judgements: 10_000 }
    }

    /// Only the judgements that these steps work on, under the innermost one that spans them all.
    pub fn steps(self, window: RangeInclusive<u64>) -> Self {
        Self { from: (*window.start()).max(1), to: *window.end(), ..self }
    }

    /// At most this many levels of premises below the root.
    pub const fn depth(self, depth: usize) -> Self {
        Self { depth, ..self }
    }

    /// At most this many judgements in all.
    pub const fn judgements(self, judgements: usize) -> Self {
        Self { judgements, ..self }
    }
}

impl Default for Bounds {
    fn default() -> Self {
        Self::new()
    }
}

/// `phrase ⇒ result`, with the rule and the premises that it follows from.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Judgement {
    /// `None` if the run stopped before it was known which rule applies.
    pub rule: Option<&'static RuleInfo>,
    /// The piece of program, on one short line.
    pub phrase: String,
    /// Where that is written.
    pub span: Option<Span>,
    /// `None` if the run stopped first.
    pub result: Option<String>,
    /// How many levels it is below the root.
    pub depth: usize,
    /// The places of its premises in [`Derivation::judgements`], in the order of evaluation.
    pub premises: Vec<usize>,
    /// How many earlier premises are left out because they ended before the window of steps.
    pub elided_before: u64,
    /// How many later premises are left out by the bounds on depth and size.
    pub elided_after: u64,
    /// The steps that derive it, as far as they were taken.
    pub steps: RangeInclusive<u64>,
}

/// A tree of judgements, kept flat so that nothing need recurse over it.
#[derive(Clone, Debug)]
pub struct Derivation(Vec<Judgement>);

impl Derivation {
    /// The root, with each judgement followed by its premises. Empty if the run ended before the window.
    pub fn judgements(&self) -> &[Judgement] {
        &self.0
    }
}

/// The language has no derivations to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NotBigStep {
    title: &'static str,
}

impl fmt::Display for NotBigStep {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} has no big-step rules, so a run of it is a sequence of steps and not a tree", self.title)
    }
}

impl std::error::Error for NotBigStep {}

/// Takes `run` from step 0 to the end of the window, or to its own end, and gives what it has derived.
///
/// A window in the middle is run twice, so the run's [`Io`](crate::Io) must be a captured one.
pub fn derive(run: &mut Run, bounds: Bounds) -> Result<Derivation, NotBigStep> {
    if !run.is_big_step() {
        return Err(NotBigStep { title: run.program().lang().title() });
    }
    let mut builder = Builder::default();
    while run.steps() < (bounds.from - 1).min(bounds.to) && builder.follow(run) {}
    if !run.has_ended() && bounds.from <= bounds.to {
        let has_two_ends = bounds.from > 1 && bounds.to < u64::MAX;
        let root = if has_two_ends { builder.clone().root_spanning(&mut run.clone(), bounds.to) } else { 0 };
        builder.open_window(root, bounds);
        while run.steps() < bounds.to && builder.follow(run) {}
    }
    Ok(Derivation(builder.finish(run.steps())))
}
