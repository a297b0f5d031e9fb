//! The debugger's state, and what its commands do.

use std::collections::BTreeSet;

use semlab_core::Run;

use super::Settings;
use super::breakpoints::{Breakpoint, Lookout};
use super::reader::Reader;
use super::scene::Scene;
use super::timeline::{Arrival, Patience, Stop, Timeline};
use crate::wording;

pub(super) struct Session {
    pub(super) timeline: Timeline,
    pub(super) scene: Scene,
    pub(super) breakpoints: BTreeSet<Breakpoint>,
    pub(super) shows_library: bool,
    /// The line of the source that the arrow keys move and `b` marks.
    pub(super) cursor: usize,
    pub(super) pane: Pane,
    /// The name of the component that Enter opens, once one has been chosen.
    component: Option<&'static str>,
    pub(super) mode: Mode,
    /// What the last command has to say.
    pub(super) message: String,
}

/// The pane that the arrow keys and Enter work on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Pane {
    Source,
    State,
    Output,
}

pub(super) enum Mode {
    Stepping,
    Asking(Question, String),
    Reading(Reader),
    Quitting,
}

#[derive(Clone, Copy)]
pub(super) enum Question {
    Step,
    Breakpoint,
}

#[derive(Clone, Copy)]
pub(super) enum Move {
    Forward,
    Back,
    Over,
    Continue,
    Reverse,
    To(u64),
    End,
}

impl Session {
    pub(super) fn new(run: Run, settings: &Settings) -> Self {
        let mut timeline = Timeline::new(run);
        let mut session = Self {
            scene: Scene::of(&mut timeline),
            timeline,
            breakpoints: settings.breakpoints.iter().copied().collect(),
            shows_library: settings.library,
            cursor: 1,
            pane: Pane::Source,
            component: None,
            mode: Mode::Stepping,
            message: String::new(),
        };
        session.cursor = session.line_in_focus().unwrap_or(1);
        session
    }

    pub(super) fn run(&self) -> &Run {
        self.timeline.now()
    }

    pub(super) fn line_in_focus(&self) -> Option<usize> {
        self.scene.focus.map(|span| self.run().program().source().line_of(span.start()))
    }

    pub(super) fn make(&mut self, step: Move, patience: Patience<'_>) {
        let origin = self.run().clone();
        let stop = self.travel(step, &origin, patience);
        self.scene = Scene::of(&mut self.timeline);
        self.cursor = self.line_in_focus().unwrap_or(self.cursor);

        let distance = self.run().steps().abs_diff(origin.steps());
        self.message = match (stop, step) {
            (Stop::Interrupted, _) => "Interrupted.".into(),
            (Stop::Boundary, Move::Back | Move::Reverse) => "This is the start of the run.".into(),
            (Stop::Boundary, _) => "This is the end of the run.".into(),
            (_, Move::Continue | Move::Reverse) => format!("At a breakpoint, {} away.", wording::steps(distance)),
            (_, Move::Over) => format!("Went on by {}.", wording::steps(distance)),
            (_, Move::Forward | Move::Back) if distance > 1 => {
                format!("Passed {} in the library; L shows them.", wording::steps(distance - 1))
            }
            _ => String::new(),
        };
    }

    fn travel(&mut self, step: Move, origin: &Run, patience: Patience<'_>) -> Stop {
        let Self { timeline, breakpoints, shows_library, .. } = self;
        let lookout = Lookout::new(breakpoints, origin);
        let is_hit = |arrival: &Arrival<'_>| lookout.is_hit(arrival);
        let is_shown = |arrival: &Arrival<'_>| {
            *shows_library || !(arrival.began_in_library && arrival.run.in_library()) || is_hit(arrival)
        };
        let depth = origin.depth();
        let is_past = |arrival: &Arrival<'_>| (depth == 0 || arrival.run.depth() < depth) && is_shown(arrival);
        match step {
            Move::Forward => timeline.find_next(is_shown, patience),
            Move::Back if origin.steps() == 1 => timeline.go_to(0, patience),
            Move::Back => timeline.find_previous(is_shown, patience),
            Move::Over => timeline.find_next(|arrival| is_past(arrival) || is_hit(arrival), patience),
            Move::Continue if !breakpoints.is_empty() => timeline.find_next(is_hit, patience),
            Move::Reverse if !breakpoints.is_empty() => timeline.find_previous(is_hit, patience),
            Move::Continue | Move::End => timeline.go_to(u64::MAX, patience),
            Move::Reverse => {
                timeline.go_to(0, patience);
                Stop::Boundary
            }
            Move::To(step) => timeline.go_to(step, patience),
        }
    }

    pub(super) fn answer(&mut self, question: Question, text: &str, patience: Patience<'_>) {
        match question {
            Question::Step if text.is_empty() => {}
            Question::Step => match text.replace([',', '_'], "").parse() {
                Ok(step) => self.make(Move::To(step), patience),
                Err(_) => self.message = format!("`{text}` is not the number of a step."),
            },
            Question::Breakpoint => {
                let fired = self.run().last_rule().filter(|_| text.is_empty());
                match Breakpoint::parse(fired.map_or(text, |rule| rule.name), self.run().program()) {
                    Ok(breakpoint) => self.toggle(breakpoint),
                    Err(problem) => self.message = problem,
                }
            }
        }
    }

    pub(super) fn toggle(&mut self, breakpoint: Breakpoint) {
        self.message = if self.breakpoints.remove(&breakpoint) {
            format!("Removed the breakpoint at {breakpoint}.")
        } else {
            self.breakpoints.insert(breakpoint);
            format!("Set a breakpoint at {breakpoint}: c runs to it, and r runs back to it.")
        };
    }

    /// The place among the scene's components of the one that Enter opens.
    pub(super) fn chosen_component(&self) -> usize {
        self.scene.components.iter().position(|(part, _)| Some(part.name) == self.component).unwrap_or(0)
    }

    pub(super) fn move_selection(&mut self, by: isize) {
        if self.pane == Pane::State {
            let components = &self.scene.components;
            let place = self.chosen_component().saturating_add_signed(by);
            self.component = components.get(place).or(components.last()).map(|(part, _)| part.name);
        } else {
            let lines = self.run().program().source().text().lines().count();
            self.cursor = self.cursor.saturating_add_signed(by).min(lines).max(1);
        }
    }

    /// Shows in full what the active pane has to abridge.
    pub(super) fn open(&mut self) {
        let component = self.scene.components.get(self.chosen_component()).map(|(part, _)| part.name);
        let reader = match (self.pane, self.timeline.ending()) {
            (Pane::Output, _) => Some(Reader::output(&self.timeline)),
            (Pane::Source, Some(report)) => Some(Reader::ending(report)),
            (Pane::Source | Pane::State, _) => component.map(|name| Reader::component(self.run(), name, 1)),
        };
        self.mode = reader.map_or(Mode::Stepping, Mode::Reading);
    }
}
