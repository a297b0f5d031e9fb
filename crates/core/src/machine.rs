//! What a machine must do, and the ways it can stop.

use crate::derivation::Notes;
use crate::state::Need;
use crate::text::View;
use crate::{Diagnostic, Io, RuleSet, Span};

/// A state of an abstract machine. Build it from the types in [`state`](crate::state), so that it is cheap to clone.
pub trait Machine: Clone + 'static {
    /// The `Rule` that [`rules!`](crate::rules!) declared.
    type Rule: RuleSet;

    /// Whether the rules are big-step ones, so that a run has a [derivation](crate::derivation).
    ///
    /// A machine that says so defines [`step_noting`](Self::step_noting) and [`phrase`](Self::phrase).
    const BIG_STEP: bool = false;

    /// Applies exactly one rule and returns it, or says why none applies.
    ///
    /// It must depend on nothing but the state and `io`, and must not recurse on the Rust stack.
    /// After a [`Halt`] it is not called again.
    fn step(&mut self, io: &mut Io) -> Result<Self::Rule, Halt>;

    /// Describes the state in the specification's notation.
    fn view(&self, view: &mut View);

    /// The part of the program that the next step works on.
    fn focus(&self) -> Option<Span>;

    /// How much work is pending: the length of the continuation, say.
    ///
    /// A debugger steps over the construct in focus by running until this has fallen.
    fn depth(&self) -> usize {
        0
    }

    /// Whether the next step belongs to the language's own library, and so may be folded away in a trace.
    fn in_library(&self) -> bool {
        false
    }

    /// Called between steps. A machine with a store calls [`Store::reclaim`](crate::state::Store::reclaim) here.
    fn reclaim(&mut self, _need: Need) {}

    /// Does what [`step`](Self::step) does, and notes which judgements begin and end.
    fn step_noting(&mut self, io: &mut Io, _notes: &mut Notes) -> Result<Self::Rule, Halt> {
        self.step(io)
    }

    /// The phrase that was given this number in [`Notes::begin`], on one short line.
    fn phrase(&self, _number: usize) -> String {
        String::new()
    }
}

/// Why a machine takes no further step. A [`Diagnostic`] converts into the halt of a stuck state.
#[derive(Clone, Debug)]
#[must_use]
pub struct Halt(pub(crate) Box<Ending>);

#[derive(Clone, Debug)]
pub(crate) struct Ending {
    pub(crate) outcome: Outcome,
    pub(crate) value: Option<String>,
    pub(crate) status: u8,
    pub(crate) diagnostic: Option<Diagnostic>,
}

impl Halt {
    /// The program has ended with a value, printed as `text`.
    pub fn value(text: impl Into<String>) -> Self {
        Self::new(Outcome::Value, Some(text.into()), None)
    }

    /// The program has ended, in a language whose programs have no value.
    pub fn done() -> Self {
        Self::new(Outcome::Value, None, None)
    }

    /// The program has failed, and has said why itself.
    pub fn failed() -> Self {
        Self::new(Outcome::Error, None, None)
    }

    /// The run cannot go on within its limits.
    pub fn limit(diagnostic: Diagnostic) -> Self {
        Self::new(Outcome::Limit, None, Some(diagnostic))
    }

    /// The same, with an exit status of the program's choosing.
    pub fn with_status(mut self, status: u8) -> Self {
        self.0.status = status;
        self
    }

    /// Gives the halt's diagnostic a place if it has none.
    pub fn or_at(mut self, span: Span) -> Self {
        self.0.diagnostic = self.0.diagnostic.take().map(|diagnostic| diagnostic.or_at(span));
        self
    }

    #[cold]
    fn new(outcome: Outcome, value: Option<String>, diagnostic: Option<Diagnostic>) -> Self {
        Self(Box::new(Ending { outcome, value, status: outcome.status(), diagnostic }))
    }
}

impl From<Diagnostic> for Halt {
    fn from(diagnostic: Diagnostic) -> Self {
        Self::new(Outcome::Error, None, Some(diagnostic))
    }
}

/// How a program ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Outcome {
    /// It ran to its end.
    Value,
    /// It got stuck, or an exception was not caught.
    Error,
    /// It was refused before running.
    Rejected,
    /// It reached a limit on steps, memory or time.
    Limit,
}

impl Outcome {
    /// The exit status for this outcome, unless the program chose its own.
    pub fn status(self) -> u8 {
        match self {
            Self::Value => 0,
            Self::Error => 1,
            Self::Rejected => 3,
            Self::Limit => 4,
        }
    }
}

impl std::fmt::Display for Outcome {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(match self {
            Self::Value => "value",
            Self::Error => "error",
            Self::Rejected => "rejected",
            Self::Limit => "limit",
        })
    }
}
