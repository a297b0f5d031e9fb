//! Moving through a run in both directions, by replaying it from checkpoints.

use semlab_core::{Report, RuleInfo, Run, Span};

use super::checkpoints::{Checkpoints, STRIDE};

/// Told the step that a long move has reached; answers whether to go on.
pub(super) type Patience<'a> = &'a mut dyn FnMut(u64) -> bool;

/// A step just taken.
pub(super) struct Arrival<'r> {
    pub(super) run: &'r Run,
    pub(super) previous_focus: Option<Span>,
    pub(super) began_in_library: bool,
}

/// Why a move stopped.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Stop {
    Arrived,
    /// The run has no more steps in that direction.
    Boundary,
    Interrupted,
}

pub(super) struct Timeline {
    now: Run,
    checkpoints: Checkpoints,
    /// How the run ends, once that has been reached.
    report: Option<Report>,
}

impl Timeline {
    pub(super) fn new(start: Run) -> Self {
        Self { checkpoints: Checkpoints::new(&start), now: start, report: None }
    }

    pub(super) fn now(&self) -> &Run {
        &self.now
    }

    pub(super) fn report(&self) -> Option<&Report> {
        self.report.as_ref()
    }

    /// The report, if the present step is the last.
    pub(super) fn ending(&self) -> Option<&Report> {
        self.report().filter(|report| report.steps == self.now.steps())
    }

    /// The state one step ago.
    pub(super) fn previous(&self) -> Option<Run> {
        Some(self.replay(self.now.steps().checked_sub(1)?))
    }

    /// The rule that fires next. Finding that there is none is finding the end.
    pub(super) fn look_ahead(&mut self) -> Option<&'static RuleInfo> {
        if self.ending().is_some() {
            return None;
        }
        let mut ahead = self.now.clone();
        let rule = ahead.step();
        self.report = self.report.take().or_else(|| ahead.report());
        rule
    }

    pub(super) fn go_to(&mut self, step: u64, patience: Patience<'_>) -> Stop {
        let nearest = self.checkpoints.at_or_before(step).steps();
        if !(nearest..=step).contains(&self.now.steps()) {
            self.now = self.replay(nearest);
        }
        while self.now.steps() < step {
            if !self.advance((step - self.now.steps()).min(STRIDE - self.now.steps() % STRIDE)) {
                return Stop::Boundary;
            }
            if self.is_interrupted(patience) {
                return Stop::Interrupted;
            }
        }
        Stop::Arrived
    }

    /// Goes to the next step that is `wanted`, or to the end.
    pub(super) fn find_next(&mut self, mut wanted: impl FnMut(&Arrival<'_>) -> bool, patience: Patience<'_>) -> Stop {
        loop {
            let (previous_focus, began_in_library) = (self.now.focus(), self.now.in_library());
            if !self.advance(1) {
                return Stop::Boundary;
            }
            if wanted(&Arrival { run: &self.now, previous_focus, began_in_library }) {
                return Stop::Arrived;
            }
            if self.is_interrupted(patience) {
                return Stop::Interrupted;
            }
        }
    }

    /// Goes to the last earlier step that is `wanted`, or to the start.
    pub(super) fn find_previous(&mut self, wanted: impl Fn(&Arrival<'_>) -> bool, patience: Patience<'_>) -> Stop {
        let mut last = self.now.steps().saturating_sub(1);
        while last > 0 {
            self.now = self.replay(self.checkpoints.at_or_before(last - 1).steps());
            let (first, mut found) = (self.now.steps(), None);
            let scan = |arrival: &Arrival<'_>| {
                found = wanted(arrival).then(|| arrival.run.steps()).or(found);
                arrival.run.steps() == last
            };
            if self.find_next(scan, patience) == Stop::Interrupted {
                return Stop::Interrupted;
            }
            match found {
                Some(step) => return self.go_to(step, patience),
                None => last = first,
            }
        }
        self.now = self.replay(0);
        Stop::Boundary
    }

    /// Takes `count` steps, which must not pass a multiple of [`STRIDE`], and says whether the run had them.
    fn advance(&mut self, count: u64) -> bool {
        let left = self.report().map_or(u64::MAX, |report| report.steps.saturating_sub(self.now.steps()));
        self.now.advance(count.min(left));
        if self.now.has_ended() {
            self.report = self.report.take().or_else(|| self.now.report());
            // Finding the end may leave the machine half changed.
            self.now = self.replay(self.now.steps());
            return false;
        }
        self.checkpoints.offer(&self.now);
        count <= left
    }

    fn is_interrupted(&self, patience: Patience<'_>) -> bool {
        self.now.steps().is_multiple_of(STRIDE) && !patience(self.now.steps())
    }

    fn replay(&self, step: u64) -> Run {
        let mut run = self.checkpoints.at_or_before(step).clone();
        // The process may have grown to the memory limit since the checkpoint was taken.
        run.renew_budget();
        run.advance(step - run.steps());
        run
    }
}
