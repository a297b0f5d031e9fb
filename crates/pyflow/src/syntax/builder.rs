//! Putting a body together, clause by clause. The parser and the lowering of Python both do it this way.

use rustc_hash::FxHashMap;
use semlab_core::state::List;
use semlab_core::{Name, Span};

use super::{Body, Clause, Directive, Label, Landing, Target, Var, Variable};

/// The clause of a label that has not been placed.
const NOWHERE: usize = usize::MAX;

pub(crate) struct Builder {
    body: Body,
    variables: FxHashMap<Name, Var>,
    /// The names that this body, or one inside it, assigns with `nonlocal`.
    rebound: Vec<Name>,
}

impl Builder {
    pub(crate) fn new(name: Name, parameters: impl IntoIterator<Item = Name>) -> Self {
        let (clauses, variables, labels) = Default::default();
        let body = Body { name, arity: 0, clauses, variables, labels, end: Span::NONE };
        let mut builder = Self { body, variables: FxHashMap::default(), rebound: Vec::new() };
        for parameter in parameters {
            let x = builder.var(parameter);
            builder.body.variables[x.slot()].is_bound_here = true;
        }
        builder.body.arity = builder.body.variables.len();
        builder
    }

    pub(crate) fn var(&mut self, name: Name) -> Var {
        let variables = &mut self.body.variables;
        *self.variables.entry(name).or_insert_with(|| {
            variables.push(Variable { name, is_bound_here: false, outer: List::new(), builtin: None });
            Var(variables.len() as u32 - 1)
        })
    }

    /// A new label, spelt as `stem` followed by `number`, if there is one.
    pub(crate) fn label(&mut self, stem: Name, number: Option<u32>) -> Label {
        self.body.labels.push(Landing { stem, number, clause: NOWHERE });
        Label(self.body.labels.len() as u32 - 1)
    }

    /// Gives `label` to the next clause.
    pub(crate) fn place(&mut self, label: Label) {
        self.body.labels[label.0 as usize].clause = self.body.clauses.len();
    }

    /// The clause that has `label`, if there is one yet.
    pub(crate) fn labelled(&self, label: Label) -> Option<&Clause> {
        self.body.clauses.get(self.body.landing(label).clause)
    }

    /// Whether some label is waiting for the next clause.
    pub(crate) fn has_loose_label(&self) -> bool {
        self.body.labels.iter().any(|landing| landing.clause == self.body.clauses.len())
    }

    pub(crate) fn push(&mut self, clause: Clause) {
        match clause.directive {
            Directive::Assign(Target::Local(x), _) | Directive::Catch(x) => {
                self.body.variables[x.slot()].is_bound_here = true;
            }
            Directive::Assign(Target::Nonlocal(x), _) => self.rebound.push(self.body.variable(x).name),
            _ => {}
        }
        self.body.clauses.push(clause);
    }

    /// Moves the last `count` clauses, which have no labels, to the start.
    pub(crate) fn hoist(&mut self, count: usize) {
        self.body.clauses.rotate_right(count);
        self.body.labels.iter_mut().for_each(|landing| landing.clause = landing.clause.saturating_add(count));
    }

    /// The finished body of a `def` that stands in `outer`.
    pub(crate) fn finish_within(mut self, outer: &mut Self, end: Span) -> Body {
        // Moving the shorter list keeps deep nesting linear.
        if outer.rebound.len() < self.rebound.len() {
            std::mem::swap(&mut outer.rebound, &mut self.rebound);
        }
        outer.rebound.append(&mut self.rebound);
        self.body.clauses.shrink_to_fit();
        Body { end, ..self.body }
    }

    /// The finished top level. It has a slot for each name that `REBIND` could bring to the global scope.
    pub(crate) fn finish(mut self, end: Span) -> Body {
        for name in std::mem::take(&mut self.rebound) {
            let x = self.var(name);
            self.body.variables[x.slot()].is_bound_here = true;
        }
        Body { end, ..self.body }
    }
}
