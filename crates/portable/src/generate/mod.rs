//! Random programs that are well scoped and well typed by construction.
//!
//! Loops and recursion count down, but nothing here tracks the size of a number or the length of a run. The evaluator
//! judges each attempt, and one that overflows or runs too long is dropped.

mod expression;
mod function;
mod statement;

use proptest::prelude::Rng;
use proptest::test_runner::TestRng;

use crate::{Body, Expr, Feature, Op, Program, Stmt, Type, Variable, evaluate};

/// Each program leaves some features out, so that the rest meet each other more often.
const FEATURE_PERCENT: usize = 80;
const ERROR_PERCENT: usize = 12;
const FEWEST_STATEMENTS: usize = 4;
const MOST_STATEMENTS: usize = 24;

/// A program that uses no more than `features`.
pub(crate) fn program(rng: &mut TestRng, features: &[Feature]) -> Program {
    let mut dice = Dice(rng);
    let mut features = features.to_vec();
    features.sort_unstable();
    features.dedup();
    features.retain(|&feature| feature == Feature::Errors || dice.chance(FEATURE_PERCENT));
    let can_fail = [Feature::Division, Feature::Exceptions].iter().any(|way| features.contains(way));
    let fails = can_fail && features.contains(&Feature::Errors) && dice.chance(ERROR_PERCENT);
    loop {
        let budget = dice.between(FEWEST_STATEMENTS, MOST_STATEMENTS);
        let error_at = fails.then(|| dice.below(budget / 2));
        let generator =
            Generator { dice: Dice(dice.0), features: &features, scope: vec![], names: 0, budget, error_at };
        let attempt = Program::new(generator.program(), evaluate::FUEL);
        if let Some(program) = attempt.filter(|it| it.answer().is_error() == fails && it.keeps_to(&features)) {
            return program;
        }
    }
}

struct Dice<'a>(&'a mut TestRng);

impl Dice<'_> {
    fn below(&mut self, limit: usize) -> usize {
        self.0.next_u32() as usize % limit
    }

    fn between(&mut self, least: usize, most: usize) -> usize {
        least + self.below(most - least + 1)
    }

    fn chance(&mut self, percent: usize) -> bool {
        self.below(100) < percent
    }

    fn pick<T: Clone>(&mut self, options: &[T]) -> Option<T> {
        (!options.is_empty()).then(|| options[self.below(options.len())].clone())
    }

    fn one_of<T: Copy, const N: usize>(&mut self, options: [T; N]) -> T {
        options[self.below(N)]
    }
}

struct Generator<'a> {
    dice: Dice<'a>,
    features: &'a [Feature],
    scope: Vec<Binding>,
    names: usize,
    /// How many more statements are wanted.
    budget: usize,
    /// The deliberate error is due when the budget has fallen to this.
    error_at: Option<usize>,
}

#[derive(Clone)]
struct Binding {
    variable: Variable,
    is_mutable: bool,
    is_global: bool,
    is_used: bool,
    /// How to call it, if it is a function.
    callee: Option<function::Signature>,
}

/// What surrounds the code being made.
#[derive(Clone, Copy, Default)]
struct Place {
    /// How many statements it is nested in.
    depth: usize,
    in_loop: bool,
    /// Whether it is in a `try`, which makes leaving early worth more.
    in_try: bool,
    /// Whether a throw from here is caught.
    may_throw: bool,
    returns: Option<Type>,
    /// Where in the scope the innermost function's own variables begin.
    frame: usize,
}

/// A way to make a `T`, which gives up if the features or the place do not allow it, and how often to try it.
type Choice<'a, T, With> = (usize, fn(&mut Generator<'a>, With) -> Option<T>);

impl<'a> Generator<'a> {
    fn program(mut self) -> Body {
        let mut statements = Vec::new();
        for _ in 0..self.dice.between(1, 2) {
            let value = self.literal();
            statements.push(self.declare(Type::Int, value));
        }
        if self.has(Feature::Functions) {
            self.scope.iter_mut().for_each(|binding| binding.is_global = true);
            for _ in 0..self.dice.between(1, 1 + self.budget / 8) {
                statements.push(self.any_function(Place::default()));
            }
        }
        self.budget = self.budget.max(FEWEST_STATEMENTS);
        while self.budget > 0 {
            statements.extend(self.statement(Place::default()));
        }
        statements.extend(self.uses_of_unused(0, Place::default()));
        let last = self.int(1, Place::default());
        Body { statements, result: self.summary(0, last) }
    }

    /// `last`, combined with the variables from `start` on that would otherwise not show in the result.
    fn summary(&mut self, start: usize, last: Expr) -> Expr {
        let is_telling =
            |binding: &&Binding| binding.variable.ty == Type::Int && (binding.is_mutable || !binding.is_used);
        let telling: Vec<_> = self.scope[start..].iter().filter(is_telling).map(|binding| binding.variable).collect();
        telling.into_iter().fold(last, |sum, variable| {
            Expr::binary(self.dice.one_of([Op::Add, Op::Add, Op::Subtract]), sum, Expr::Variable(variable))
        })
    }

    fn has(&self, feature: Feature) -> bool {
        self.features.contains(&feature)
    }

    fn need(&self, feature: Feature) -> Option<()> {
        self.has(feature).then_some(())
    }

    /// Tries `choices` at random until one applies. One of them must apply everywhere.
    fn choose<T, With: Copy>(&mut self, with: With, choices: &[Choice<'a, T, With>]) -> T {
        loop {
            let ticket = self.dice.below(choices.iter().map(|choice| choice.0).sum());
            let mut tickets = choices.iter().flat_map(|&(weight, make)| std::iter::repeat_n(make, weight));
            if let Some(made) = tickets.nth(ticket).and_then(|make| make(self, with)) {
                return made;
            }
        }
    }

    fn fresh(&mut self, stem: &'static str, ty: Type) -> Variable {
        self.names += 1;
        Variable::new(stem, self.names, ty)
    }

    /// Brings a variable into scope as one that nothing may assign.
    fn bind(&mut self, variable: Variable) -> &mut Binding {
        let callee = (variable.ty == Type::Function).then(function::Signature::of_value);
        self.scope.push_mut(Binding { variable, is_mutable: false, is_global: false, is_used: false, callee })
    }

    fn declare(&mut self, ty: Type, value: Expr) -> Stmt {
        let variable = self.fresh(stem(ty), ty);
        let is_mutable = ty != Type::Function && self.has(Feature::Assignment) && self.dice.chance(75);
        self.bind(variable).is_mutable = is_mutable;
        Stmt::Let(variable, value)
    }

    /// One of the bindings that `fits` and that code at `place` may mention, more often a recent one.
    fn binding(&mut self, place: Place, fits: impl Fn(&Binding) -> bool) -> Option<Binding> {
        let may_capture =
            |binding: &Binding| !binding.is_mutable || binding.is_global || self.has(Feature::MutableCaptures);
        let is_visible = |index: usize| index >= place.frame || may_capture(&self.scope[index]);
        let fitting: Vec<_> =
            (0..self.scope.len()).filter(|&index| is_visible(index) && fits(&self.scope[index])).collect();
        let index = self.dice.pick(&fitting)?.max(self.dice.pick(&fitting)?);
        self.scope[index].is_used = true;
        Some(self.scope[index].clone())
    }

    fn any_type(&mut self) -> Type {
        match self.dice.below(100) {
            0..15 if self.has(Feature::Booleans) => Type::Bool,
            15..40 if self.has(Feature::Closures) && self.has(Feature::Functions) => Type::Function,
            _ => Type::Int,
        }
    }
}

fn stem(ty: Type) -> &'static str {
    match ty {
        Type::Int => "x",
        Type::Bool => "b",
        Type::Function => "g",
    }
}
