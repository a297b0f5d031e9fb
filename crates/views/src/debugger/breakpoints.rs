//! Where a run should stop.

use std::collections::BTreeSet;
use std::fmt;

use semlab_core::{Program, Run, Span};

use super::timeline::Arrival;
use crate::rules;

/// A place to stop at.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Breakpoint {
    /// When the focus comes to this line.
    Line(usize),
    /// When this rule has fired.
    Rule(&'static str),
}

impl Breakpoint {
    /// Reads a line's number or a rule's name, or says what is wrong with it.
    pub fn parse(text: &str, program: &Program) -> Result<Self, String> {
        let lines = program.source().text().lines().count();
        match text.parse() {
            Ok(line) if (1..=lines).contains(&line) => Ok(Self::Line(line)),
            Ok(line) => Err(format!("there is no line {line}: the program ends at line {lines}")),
            Err(_) => rules::named(program.lang(), text).map(|rule| Self::Rule(rule.name)),
        }
    }
}

impl fmt::Display for Breakpoint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => write!(f, "line {line}"),
            Self::Rule(name) => write!(f, "rule {name}"),
        }
    }
}

/// Looks out for breakpoints during one move.
pub(super) struct Lookout<'b> {
    breakpoints: &'b BTreeSet<Breakpoint>,
    origin: Spot,
}

/// The focus, and the rule that led to it.
type Spot = (Option<Span>, Option<&'static str>);

impl<'b> Lookout<'b> {
    pub(super) fn new(breakpoints: &'b BTreeSet<Breakpoint>, origin: &Run) -> Self {
        Self { breakpoints, origin: spot(origin) }
    }

    pub(super) fn is_hit(&self, arrival: &Arrival<'_>) -> bool {
        self.breakpoints.iter().any(|breakpoint| match *breakpoint {
            Breakpoint::Rule(name) => arrival.run.last_rule().is_some_and(|rule| rule.name == name),
            Breakpoint::Line(line) => self.comes_to(line, arrival),
        })
    }

    /// A loop or a recursion on one line never leaves it, so coming round to where the move began counts too.
    fn comes_to(&self, line: usize, arrival: &Arrival<'_>) -> bool {
        let source = arrival.run.program().source();
        let is_on_line = |focus: Option<Span>| focus.is_some_and(|span| source.line_of(span.start()) == line);
        is_on_line(arrival.run.focus()) && (!is_on_line(arrival.previous_focus) || spot(arrival.run) == self.origin)
    }
}

fn spot(run: &Run) -> Spot {
    (run.focus(), run.last_rule().map(|rule| rule.name))
}
