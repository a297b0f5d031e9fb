//! A program that is known to be well formed and to end.

use std::collections::{BTreeMap, BTreeSet};

use proptest::strategy::{Strategy, ValueTree};

use crate::{Answer, Body, Expr, Feature, Stmt, check, evaluate, programs, runner, shrink};

/// A portable program. It displays as pseudo-code.
#[derive(Clone, PartialEq, Eq)]
pub struct Program {
    body: Body,
    features: Vec<Feature>,
    answer: Answer,
}

impl Program {
    /// The program for `seed` that uses no more than `features`.
    pub fn random(seed: u64, features: &[Feature]) -> Self {
        programs(features).new_tree(&mut runner(seed, 0)).expect("the strategy rejects nothing").current()
    }

    /// The program that only gives `number`, which every language can express.
    pub fn constant(number: u16) -> Self {
        let body = Body { statements: Vec::new(), result: Expr::Int(number.into()) };
        Self::new(body, evaluate::FUEL).expect("a literal is a program")
    }

    /// `None` unless `body` keeps the model's promises and ends within `fuel` steps of the evaluator.
    pub(crate) fn new(mut body: Body, fuel: u32) -> Option<Self> {
        rename(&mut body);
        let mut features = check::features(&body)?;
        let answer = evaluate::evaluate(&body, fuel)?;
        features.extend(answer.is_error().then_some(Feature::Errors));
        Some(Self { body, features: features.into_iter().collect(), answer })
    }

    /// The whole program.
    pub fn body(&self) -> &Body {
        &self.body
    }

    /// The statements of the [body](Self::body), split into the globals and the rest, for a language with a `main`.
    ///
    /// The globals are functions, and variables that start as a literal. Without [`Feature::Closures`] there is no
    /// other function.
    pub fn globals(&self) -> (&[Stmt], &[Stmt]) {
        split_globals(&self.body)
    }

    /// The features that it uses.
    pub fn features(&self) -> &[Feature] {
        &self.features
    }

    /// What it does, by the model's own evaluator.
    pub fn answer(&self) -> &Answer {
        &self.answer
    }

    /// Programs that are a little smaller and use no other features, the boldest cuts first.
    ///
    /// Going on from one of them to one of its own, and so on, always comes to an end.
    pub fn smaller(&self) -> impl Iterator<Item = Self> + use<> {
        let (features, mut seen) = (self.features.clone(), BTreeSet::new());
        shrink::variants(self.body.clone())
            .filter_map(|body| Self::new(body, evaluate::FUEL))
            .filter(move |variant| variant.keeps_to(&features) && seen.insert(variant.to_string()))
    }

    pub(crate) fn keeps_to(&self, features: &[Feature]) -> bool {
        self.features.iter().all(|feature| features.contains(feature))
    }
}

pub(crate) fn split_globals(body: &Body) -> (&[Stmt], &[Stmt]) {
    let may_be_global = |statement: &&Stmt| matches!(statement, Stmt::Function(_) | Stmt::Let(_, Expr::Int(_)));
    let candidates = &body.statements[..body.statements.iter().take_while(may_be_global).count()];
    let last_function = candidates.iter().rposition(|statement| matches!(statement, Stmt::Function(_)));
    body.statements.split_at(last_function.map_or(0, |index| index + 1))
}

/// Numbers the variables from 1, and marks those that are assigned.
fn rename(body: &mut Body) {
    let mut assigned = BTreeSet::new();
    for statement in body.all_statements() {
        if let Stmt::Assign(variable, _) = statement {
            assigned.insert(variable.number);
        }
    }
    let mut numbers = BTreeMap::new();
    body.edit_variables(|variable| {
        let next = numbers.len() + 1;
        variable.assigned = assigned.contains(&variable.number);
        variable.number = *numbers.entry(variable.number).or_insert(next);
    });
}
