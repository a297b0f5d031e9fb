//! Random statements.

use super::{Generator, Place};
use crate::{Expr, Feature, Op, Stmt, Type, Variable};

const DEEPEST_NESTING: usize = 4;
const MOST_ROUNDS: usize = 4;

impl Generator<'_> {
    /// One statement, after any that it needs. What they declare stays in scope.
    pub(super) fn statement(&mut self, place: Place) -> Vec<Stmt> {
        self.budget = self.budget.saturating_sub(1);
        if self.error_at.take_if(|due| self.budget <= *due).is_some() {
            return vec![self.error(place)];
        }
        // Where nothing has an effect, only a variable can make a statement matter.
        let effects = [Feature::Assignment, Feature::Output].iter().any(|&effect| self.has(effect));
        let nesting = usize::from(self.budget > 0 && place.depth < DEEPEST_NESTING);
        let control = nesting * usize::from(effects || place.returns.is_some());
        self.choose(
            place,
            &[
                (if place.depth == 0 { 5 } else { 3 }, |this, place| {
                    let ty = this.any_type();
                    this.expr(ty, 2, place).map(|value| vec![this.declare(ty, value)])
                }),
                (7, |this, place| this.assignment(place).map(|it| vec![it])),
                (4, |this, place| this.print(place).map(|it| vec![it])),
                (usize::from(effects), |this, place| this.call(Type::Int, 1, place).map(|it| vec![Stmt::Eval(it)])),
                (if place.in_loop || place.in_try { 8 } else { 3 }, |this, place| {
                    this.guarded_jump(place).map(|it| vec![it])
                }),
                (3 * control, |this, place| Some(vec![this.branch(place)])),
                (3 * control, Self::while_loop),
                (3 * control, |this, place| this.for_loop(place).map(|it| vec![it])),
                (3 * control, |this, place| {
                    this.need(Feature::Exceptions).map(|()| vec![this.try_catch(place, Self::leaving_statements)])
                }),
                (3 * control, |this, place| this.try_finally(place).map(|it| vec![it])),
                (2 * nesting, |this, place| {
                    this.need(Feature::Closures)
                        .and(this.need(Feature::Functions))
                        .map(|()| vec![this.any_function(place)])
                }),
            ],
        )
    }

    /// From one to `most` statements.
    pub(super) fn statements(&mut self, most: usize, place: Place) -> Vec<Stmt> {
        let count = self.dice.between(1, most).min(self.budget.max(1));
        (0..count).flat_map(|_| self.statement(place)).collect()
    }

    /// Statements that often end in a jump.
    fn leaving_statements(&mut self, place: Place) -> Vec<Stmt> {
        let start = self.scope.len();
        let mut statements = self.statements(2, place);
        statements.extend(self.uses_of_unused(start, place));
        if self.dice.chance(if place.in_try { 45 } else { 20 }) {
            statements.extend(self.jump(place));
        }
        statements
    }

    /// What `make` gives, as a nested scope in which `bound` is declared.
    fn block(
        &mut self,
        bound: Option<Variable>,
        place: Place,
        make: impl FnOnce(&mut Self, Place) -> Vec<Stmt>,
    ) -> Vec<Stmt> {
        let (start, place) = (self.scope.len(), Place { depth: place.depth + 1, ..place });
        bound.into_iter().for_each(|variable| _ = self.bind(variable));
        let mut statements = make(self, place);
        statements.extend(self.uses_of_unused(start, place));
        self.scope.truncate(start);
        statements
    }

    /// A statement that makes `value` show in the program's answer, as far as the features allow.
    pub(super) fn observation(&mut self, value: Expr, place: Place) -> Stmt {
        if self.has(Feature::Output) && self.dice.chance(60) {
            return Stmt::Eval(Expr::Print(value.into()));
        }
        match self.binding(place, |binding| binding.is_mutable && binding.variable.ty == Type::Int) {
            Some(sum) => Stmt::Assign(sum.variable, Expr::binary(Op::Add, Expr::Variable(sum.variable), value)),
            None => self.declare(Type::Int, value),
        }
    }

    fn assignment(&mut self, place: Place) -> Option<Stmt> {
        let variable = self.binding(place, |binding| binding.is_mutable)?.variable;
        let value = self.expr(variable.ty, 2, place)?;
        if variable.ty != Type::Int || self.dice.chance(25) {
            return Some(Stmt::Assign(variable, value));
        }
        // Doubling the old value makes the order of two updates show.
        let old = match self.dice.chance(30) {
            true => Expr::binary(Op::Multiply, Expr::Variable(variable), Expr::Int(2)),
            false => Expr::Variable(variable),
        };
        let op = self.dice.one_of([Op::Add, Op::Add, Op::Add, Op::Subtract, Op::Subtract, Op::Multiply]);
        Some(Stmt::Assign(variable, Expr::binary(op, old, value)))
    }

    fn print(&mut self, place: Place) -> Option<Stmt> {
        self.need(Feature::Output)?;
        let word = if self.dice.chance(8) { self.word(1, place) } else { None };
        Some(Stmt::Eval(Expr::Print(word.unwrap_or_else(|| self.int(2, place)).into())))
    }

    fn jump(&mut self, place: Place) -> Option<Stmt> {
        let ways = [
            (Feature::Break, place.in_loop),
            (Feature::Continue, place.in_loop),
            (Feature::Exceptions, place.may_throw),
            (Feature::EarlyReturn, place.returns.is_some()),
        ];
        let open: Vec<_> = ways.into_iter().filter(|&(way, is_open)| is_open && self.has(way)).collect();
        Some(match self.dice.pick(&open)?.0 {
            Feature::Break => Stmt::Break,
            Feature::Continue => Stmt::Continue,
            Feature::Exceptions => Stmt::Throw(self.int(1, place)),
            _ => Stmt::Return(self.expr(place.returns?, 1, place)?),
        })
    }

    fn guarded_jump(&mut self, place: Place) -> Option<Stmt> {
        let jump = self.jump(place)?;
        Some(Stmt::If(self.test(1, place), vec![jump], vec![]))
    }

    fn branch(&mut self, place: Place) -> Stmt {
        let (test, yes) = (self.test(2, place), self.block(None, place, Self::leaving_statements));
        let no = if self.dice.chance(55) { self.block(None, place, Self::leaving_statements) } else { vec![] };
        Stmt::If(test, yes, no)
    }

    fn loop_body(&mut self, counter: Option<Variable>, place: Place) -> Vec<Stmt> {
        self.block(counter, Place { in_loop: true, ..place }, |this, place| {
            let mut statements = this.statements(2, place);
            // What follows a jump shows whether it was taken.
            let value = this.int(0, place);
            statements.push(this.observation(value, place));
            statements
        })
    }

    fn for_loop(&mut self, place: Place) -> Option<Stmt> {
        self.need(Feature::For)?;
        let counter = self.fresh("i", Type::Int);
        let times = if self.dice.chance(5) { 0 } else { self.dice.between(1, MOST_ROUNDS) };
        Some(Stmt::For(counter, times as i64, self.loop_body(Some(counter), place)))
    }

    /// A counter, and a loop that counts before it does anything else.
    fn while_loop(&mut self, place: Place) -> Option<Vec<Stmt>> {
        self.need(Feature::While).and(self.need(Feature::Assignment))?;
        let counter = self.fresh("i", Type::Int);
        let mut test = Expr::binary(Op::Less, Expr::Variable(counter), self.number(1, MOST_ROUNDS));
        if self.has(Feature::Booleans) && self.dice.chance(25) {
            test = Expr::binary(Op::And, test, self.test(2, place));
        }
        let mut body = self.loop_body(Some(counter), place);
        body.insert(0, Stmt::Assign(counter, Expr::binary(Op::Add, Expr::Variable(counter), Expr::Int(1))));
        Some(vec![Stmt::Let(counter, Expr::Int(0)), Stmt::While(test, body)])
    }

    pub(super) fn try_catch(&mut self, place: Place, make: impl FnOnce(&mut Self, Place) -> Vec<Stmt>) -> Stmt {
        let body = self.block(None, Place { in_try: true, may_throw: true, ..place }, make);
        let caught = self.fresh("e", Type::Int);
        let handler = self.block(Some(caught), place, |this, place| {
            let mut statements = vec![this.observation(Expr::Variable(caught), place)];
            if this.budget > 0 && this.dice.chance(50) {
                statements.extend(this.leaving_statements(place));
            }
            statements
        });
        Stmt::TryCatch(body, caught, handler)
    }

    fn try_finally(&mut self, place: Place) -> Option<Stmt> {
        self.need(Feature::Finally)?;
        let inside = Place { in_try: true, ..place };
        let body = match self.has(Feature::Exceptions) && self.dice.chance(35) {
            true => vec![self.try_catch(inside, Self::leaving_statements)],
            false => self.block(None, inside, Self::leaving_statements),
        };
        let cleanup = self.block(None, Place { in_try: false, ..place }, |this, place| {
            let value = this.int(0, place);
            let mut statements = vec![this.observation(value, place)];
            if this.dice.chance(40) {
                statements.extend(this.leaving_statements(place));
            }
            statements
        });
        Some(Stmt::TryFinally(body, cleanup))
    }

    /// The deliberate error: a throw that nothing is meant to catch, or a division by zero.
    fn error(&mut self, place: Place) -> Stmt {
        if self.has(Feature::Exceptions) && (!self.has(Feature::Division) || self.dice.chance(60)) {
            return Stmt::If(self.test(1, place), vec![Stmt::Throw(self.int(1, place))], vec![]);
        }
        let op = self.dice.one_of([Op::Divide, Op::Remainder]);
        let quotient = Expr::binary(op, self.int(1, place), Expr::Int(0));
        self.declare(Type::Int, quotient)
    }
}
