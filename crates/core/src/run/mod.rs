//! A machine under way, with its input, output and budgets.

pub(crate) mod budget;
mod engine;
mod input;
mod io;
mod report;

pub use budget::{Limits, reserve};
pub(crate) use engine::Engine;
pub use input::Input;
pub use io::Io;
pub use report::Report;

use crate::derivation::Notes;
use crate::state::Need;
use crate::text::{Detail, View};
use crate::{Diagnostic, Halt, Outcome, Program, RuleInfo, Span};
use budget::Meter;
use engine::Tally;

/// Budgets are checked, and the store may be collected, after every so many steps.
const SLICE: u64 = 4096;

/// A program part of the way through its run.
///
/// A clone takes constant time and runs on to the same result, so going back is keeping a clone.
#[derive(Clone)]
pub struct Run {
    program: Program,
    machine: Box<dyn Engine>,
    io: Io,
    max_steps: u64,
    meter: Meter,
    tally: Tally,
    halt: Option<Halt>,
}

impl Run {
    pub(crate) fn new(program: Program, machine: Box<dyn Engine>, io: Io, limits: Limits) -> Self {
        let max_steps = limits.steps.unwrap_or(u64::MAX);
        Self { program, machine, io, max_steps, meter: Meter::start(limits), tally: Tally::new(), halt: None }
    }

    /// Applies one rule and returns it; `None` once the run has ended.
    ///
    /// The call that finds the run ended may leave the machine half changed, so take a view before it.
    pub fn step(&mut self) -> Option<&'static RuleInfo> {
        let before = self.steps();
        self.advance(1);
        self.last_rule().filter(|_| self.steps() > before)
    }

    /// Applies `count` rules, or fewer if the run ends first.
    pub fn advance(&mut self, count: u64) {
        self.advance_noting(count, None);
    }

    pub(crate) fn step_noting(&mut self, notes: &mut Notes) {
        self.advance_noting(1, Some(notes));
    }

    fn advance_noting(&mut self, count: u64, mut notes: Option<&mut Notes>) {
        let goal = self.steps().saturating_add(count);
        let outer = self.meter.install();
        while self.halt.is_none() && self.steps() < goal {
            if let Err(halt) = self.run_slice(goal, notes.as_deref_mut()) {
                // Output that could not be written is an error, unless its reader simply stopped reading.
                let lost_output = self.io.flush().err().filter(|failure| failure.0.outcome == Outcome::Error);
                let halt = lost_output.unwrap_or(halt);
                self.halt = Some(halt.or_at(self.focus().unwrap_or(Span::NONE)));
            }
        }
        self.meter = outer.install();
    }

    /// Counts memory and time afresh from now, as a debugger must when it goes back to a clone.
    pub fn renew_budget(&mut self) {
        self.meter = Meter::start(self.meter.limits);
    }

    /// Runs to the end.
    pub fn finish(&mut self) -> Report {
        loop {
            match self.report() {
                Some(report) => return report,
                None => self.advance(u64::MAX),
            }
        }
    }

    fn run_slice(&mut self, goal: u64, notes: Option<&mut Notes>) -> Result<(), Halt> {
        if self.steps() == self.max_steps {
            return Err(self.halt_at_step_limit());
        }
        let slice_end = (self.steps() / SLICE + 1) * SLICE;
        let count = slice_end.min(goal).min(self.max_steps) - self.steps();
        match notes {
            None => self.machine.run(count, &mut self.io, &mut self.tally)?,
            Some(notes) => self.machine.run_noting(notes, &mut self.io, &mut self.tally)?,
        }
        if self.steps() == slice_end {
            self.machine.reclaim(Need { memory_is_short: false });
        } else if !budget::check_is_urgent() {
            return Ok(());
        }
        budget::check(|| self.machine.reclaim(Need { memory_is_short: true }))?;
        self.io.flush_if_stale()
    }

    /// Finding that a machine has ended takes no step, so a run of exactly the limit fits.
    fn halt_at_step_limit(&mut self) -> Halt {
        let probe = self.machine.clone().run(1, &mut self.io.muted(), &mut Tally::new());
        if probe.is_err_and(|halt| halt.0.outcome != Outcome::Limit)
            && let Err(halt) = self.machine.run(1, &mut self.io, &mut Tally::new())
        {
            return halt;
        }
        let message = format!("the program did not end within the limit of {} steps", self.max_steps);
        Halt::limit(Diagnostic::error(Span::NONE, message).help("if it only needs longer, raise --max-steps"))
    }

    /// What became of the program; `None` until a step has found the run ended.
    pub fn report(&self) -> Option<Report> {
        Some(Report::of(self, self.halt.clone()?))
    }

    /// Whether a step has found the run ended.
    pub fn has_ended(&self) -> bool {
        self.halt.is_some()
    }

    /// The program that is running.
    pub fn program(&self) -> &Program {
        &self.program
    }

    /// Its input and output so far.
    pub fn io(&self) -> &Io {
        &self.io
    }

    /// The number of rules applied so far.
    pub fn steps(&self) -> u64 {
        self.tally.steps
    }

    /// The rule that led to this state.
    pub fn last_rule(&self) -> Option<&'static RuleInfo> {
        self.program.lang().rules().get(usize::from(self.tally.last)).filter(|_| self.steps() > 0)
    }

    /// How often each rule has fired, in the order of the rule table.
    pub fn fired(&self) -> &[u64] {
        &self.tally.fired[..self.program.lang().rules().len()]
    }

    /// The state, described.
    pub fn view(&self, detail: Detail) -> View {
        View::build(self.program.source(), detail, self.focus(), |view| self.machine.view(view))
    }

    /// See [`Machine::focus`](crate::Machine::focus).
    pub fn focus(&self) -> Option<Span> {
        self.machine.focus().and_then(Span::known)
    }

    /// See [`Machine::depth`](crate::Machine::depth).
    pub fn depth(&self) -> usize {
        self.machine.depth()
    }

    /// See [`Machine::in_library`](crate::Machine::in_library).
    pub fn in_library(&self) -> bool {
        self.machine.in_library()
    }

    pub(crate) fn is_big_step(&self) -> bool {
        self.machine.is_big_step()
    }

    pub(crate) fn phrase(&self, number: usize) -> String {
        self.machine.phrase(number)
    }
}
