//! The special cases of rules that a run meets.

use std::collections::BTreeSet;
use std::fmt::Display;

use semlab_core::syntax::Node;
use semlab_core::{Int, Io, Machine, RuleSet};

/// A rule, in circumstances that an implementation may get wrong while it gets the rest of the rule right.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Case {
    /// The rule's name.
    pub rule: &'static str,
    /// Words that follow "when", such as "an operand is negative". Empty for the rule as a whole.
    pub when: String,
}

/// Collects the [`Case`]s of a run.
#[derive(Default)]
pub struct Cases {
    met: BTreeSet<Case>,
    of_next_rule: Vec<String>,
}

impl Cases {
    /// Runs `machine` to its end, and has `observe` describe each state.
    pub fn of_run<M: Machine>(mut machine: M, observe: impl Fn(&M, &mut Self)) -> Vec<Case> {
        let (mut cases, mut io) = (Self::default(), Io::default());
        loop {
            observe(&machine, &mut cases);
            let Ok(rule) = machine.step(&mut io) else { return cases.met.into_iter().collect() };
            cases.met.extend(cases.of_next_rule.drain(..).map(|when| Case { rule: rule.info().name, when }));
        }
    }

    /// If `holds`, the rule about to fire does so in the case `when`.
    pub fn note(&mut self, holds: bool, when: impl Display) {
        self.of_next_rule.extend(holds.then(|| when.to_string()));
    }

    /// If `holds`, the run now depends on what `rule` did earlier, in the case `when`.
    pub fn note_of(&mut self, rule: impl RuleSet, holds: bool, when: impl Display) {
        self.met.extend(holds.then(|| Case { rule: rule.info().name, when: when.to_string() }));
    }

    /// The cases of an operation on two integers.
    pub fn note_operands(&mut self, n1: &Int, n2: &Int) {
        self.note(n1.is_negative() || n2.is_negative(), "an operand is negative");
        self.note(n1.is_negative() != n2.is_negative(), "the operands differ in sign");
        self.note(n1.is_zero() || n2.is_zero(), "an operand is 0");
        self.note(n1 == n2, "the operands are equal");
        self.note(n1.bits() + n2.bits() > 31, "the numbers are large");
        self.note(n1.bits().max(n2.bits()) > 62, "an operand fills 64 bits");
    }

    /// The case of a rule that carries out part of a derived form.
    pub fn note_expansion<T>(&mut self, node: &Node<T>) {
        if let Some(expansion) = node.expansion() {
            self.note(true, format_args!("it comes from `{}`", expansion.form()));
        }
    }
}
