//! The static rules of the model: scopes, types and the places of jumps. Checking finds the features in use.

use std::collections::BTreeSet;

use crate::program::split_globals;
use crate::{Body, Expr, Feature, Function, Stmt, Type, Variable};

/// The features that `body` uses; `None` if it is ill formed.
pub(crate) fn features(body: &Body) -> Option<BTreeSet<Feature>> {
    let (globals, main) = split_globals(body);
    let mut checker = Checker::default();
    globals.iter().try_for_each(|global| checker.statement(global, Place { is_global: true, ..Place::default() }))?;
    checker.globals = checker.scope.len();
    main.iter().try_for_each(|statement| checker.statement(statement, Place::default()))?;
    checker.expect(&body.result, Type::Int, Place::default())?;
    Some(checker.features)
}

#[derive(Default)]
struct Checker<'a> {
    /// Each variable in scope, and its declaration if it names a function.
    scope: Vec<(Variable, Option<&'a Function>)>,
    /// How many of them are globals.
    globals: usize,
    features: BTreeSet<Feature>,
}

#[derive(Clone, Copy, Default)]
struct Place {
    is_global: bool,
    in_loop: bool,
    returns: Option<Type>,
    /// Where in the scope the innermost function's own variables begin.
    frame: usize,
}

fn require(condition: bool) -> Option<()> {
    condition.then_some(())
}

impl<'a> Checker<'a> {
    fn block(&mut self, bound: Option<Variable>, statements: &'a [Stmt], place: Place) -> Option<()> {
        let outer = self.scope.len();
        self.scope.extend(bound.map(|variable| (variable, None)));
        statements.iter().try_for_each(|statement| self.statement(statement, place))?;
        self.scope.truncate(outer);
        Some(())
    }

    fn statement(&mut self, statement: &'a Stmt, place: Place) -> Option<()> {
        self.features.extend(Feature::of_statement(statement));
        let looping = Place { in_loop: true, ..place };
        match statement {
            Stmt::Let(variable, value) => {
                self.expect(value, variable.ty, place)?;
                self.scope.push((*variable, None));
                Some(())
            }
            Stmt::Eval(value) => self.value(value, place).map(drop),
            Stmt::If(test, yes, no) => {
                self.test(test, place)?;
                self.block(None, yes, place)?;
                self.block(None, no, place)
            }
            Stmt::Assign(variable, value) => {
                self.look_up(*variable, place)?;
                self.expect(value, variable.ty, place)
            }
            Stmt::While(test, body) => {
                self.test(test, place)?;
                self.block(None, body, looping)
            }
            Stmt::For(counter, _, body) => self.block(Some(*counter), body, looping),
            Stmt::Break | Stmt::Continue => require(place.in_loop),
            Stmt::Function(function) => self.function(function, place),
            Stmt::Return(value) => self.expect(value, place.returns?, place),
            Stmt::Throw(value) => self.expect(value, Type::Int, place),
            Stmt::TryCatch(body, caught, handler) => {
                self.block(None, body, place)?;
                self.block(Some(*caught), handler, place)
            }
            Stmt::TryFinally(body, cleanup) => {
                self.block(None, body, place)?;
                self.block(None, cleanup, place)
            }
        }
    }

    fn function(&mut self, function: &'a Function, place: Place) -> Option<()> {
        self.scope.push((function.name, Some(function)));
        let frame = self.scope.len();
        if place.is_global {
            self.globals = frame;
        } else {
            self.features.insert(Feature::Closures);
        }
        self.features.extend(function.is_recursive().then_some(Feature::Recursion));
        for parameter in &function.parameters {
            self.note_type(parameter.ty);
            self.scope.push((*parameter, None));
        }
        let inside = Place { returns: Some(function.returns), frame, ..Place::default() };
        function.body.statements.iter().try_for_each(|statement| self.statement(statement, inside))?;
        self.expect(&function.body.result, function.returns, inside)?;
        self.scope.truncate(frame);
        Some(())
    }

    fn look_up(&mut self, variable: Variable, place: Place) -> Option<Option<&'a Function>> {
        let index = self.scope.iter().rposition(|(other, _)| *other == variable)?;
        if variable.assigned && (self.globals..place.frame).contains(&index) {
            self.features.insert(Feature::MutableCaptures);
        }
        Some(self.scope[index].1)
    }

    /// The types of the parameters and of the result of what `callee` holds.
    fn signature(&mut self, callee: Variable, place: Place) -> Option<(Vec<Type>, Type)> {
        Some(match self.look_up(callee, place)? {
            Some(function) => (function.parameters.iter().map(|parameter| parameter.ty).collect(), function.returns),
            None => (vec![Type::Int], Type::Int),
        })
    }

    /// A comparison that stands as a test is the one truth value that needs no feature.
    fn test(&mut self, test: &Expr, place: Place) -> Option<()> {
        match test {
            Expr::Binary(..) => require(self.type_of(test, place)? == Type::Bool),
            _ => self.expect(test, Type::Bool, place),
        }
    }

    fn expect(&mut self, expr: &Expr, ty: Type, place: Place) -> Option<()> {
        require(self.value(expr, place)? == ty)
    }

    fn value(&mut self, expr: &Expr, place: Place) -> Option<Type> {
        self.type_of(expr, place).inspect(|&ty| self.note_type(ty))
    }

    fn note_type(&mut self, ty: Type) {
        self.features.extend(match ty {
            Type::Int => None,
            Type::Bool => Some(Feature::Booleans),
            Type::Function => Some(Feature::Closures),
        });
    }

    fn type_of(&mut self, expr: &Expr, place: Place) -> Option<Type> {
        self.features.extend(Feature::of_expression(expr));
        match expr {
            Expr::Int(number) => require(*number >= 0).and(Some(Type::Int)),
            Expr::Bool(_) => Some(Type::Bool),
            Expr::Variable(variable) => {
                require(self.signature(*variable, place)? == (vec![Type::Int], Type::Int)).and(Some(variable.ty))
            }
            Expr::Binary(op, left, right) => {
                let (operands, result) = op.signature();
                self.expect(left, operands, place)?;
                self.expect(right, operands, place).and(Some(result))
            }
            Expr::If(test, yes, no) => {
                self.test(test, place)?;
                let ty = self.value(yes, place)?;
                self.expect(no, ty, place).and(Some(ty))
            }
            Expr::Negate(operand) | Expr::Print(operand) => self.expect(operand, Type::Int, place).and(Some(Type::Int)),
            Expr::Not(operand) => self.expect(operand, Type::Bool, place).and(Some(Type::Bool)),
            Expr::Call(callee, arguments) => {
                let (parameters, result) = self.signature(*callee, place)?;
                require(callee.ty == Type::Function && parameters.len() == arguments.len())?;
                arguments.iter().zip(parameters).try_for_each(|(argument, ty)| self.expect(argument, ty, place))?;
                Some(result)
            }
        }
    }
}
