//! Random functions and calls.

use super::{Binding, Generator, Place, stem};
use crate::{Body, Expr, Feature, Function, Op, Stmt, Type, Variable};

const DEEPEST_RECURSION: usize = 4;

/// What a caller must know of a function.
#[derive(Clone, PartialEq)]
pub(super) struct Signature {
    parameters: Vec<Type>,
    returns: Type,
    throws: bool,
    recursion: Recursion,
}

/// A recursive function's first parameter says how much deeper it may go.
#[derive(Clone, Copy, PartialEq)]
enum Recursion {
    None,
    /// As its own body sees it, with that parameter.
    Within(Variable),
    /// As the rest of the program sees it.
    Bounded,
}

impl Signature {
    /// That of every function that is passed around.
    pub(super) fn of_value() -> Self {
        Self { parameters: vec![Type::Int], returns: Type::Int, throws: false, recursion: Recursion::None }
    }
}

impl Generator<'_> {
    pub(super) fn any_function(&mut self, place: Place) -> Stmt {
        if self.has(Feature::Closures) && self.dice.chance(25) {
            return self.function(Signature::of_value(), place);
        }
        let mut signature = Signature {
            parameters: (0..self.dice.below(4)).map(|_| self.any_type()).collect(),
            returns: self.any_type(),
            throws: self.has(Feature::Exceptions) && self.dice.chance(40),
            recursion: Recursion::None,
        };
        if signature.returns == Type::Int && self.has(Feature::Recursion) && self.dice.chance(50) {
            signature.parameters.truncate(2);
            signature.parameters.insert(0, Type::Int);
            signature.recursion = Recursion::Bounded;
        }
        self.function(signature, place)
    }

    fn function(&mut self, signature: Signature, outside: Place) -> Stmt {
        let name = self.fresh("f", Type::Function);
        let frame = self.scope.len();
        let parameters: Vec<_> = signature.parameters.iter().map(|&ty| self.fresh(stem(ty), ty)).collect();
        parameters.iter().for_each(|&parameter| _ = self.bind(parameter));
        let (returns, may_throw) = (signature.returns, signature.throws);
        let place = Place { depth: outside.depth + 1, may_throw, returns: Some(returns), frame, ..Place::default() };
        let body = match signature.recursion {
            Recursion::None => self.plain_body(returns, place),
            _ => self.recursive_body(name, &signature, parameters[0], place),
        };
        self.scope.truncate(frame);
        self.bind(name).callee = Some(signature);
        Stmt::Function(Function { name, parameters, returns, body })
    }

    fn plain_body(&mut self, returns: Type, place: Place) -> Body {
        let mut statements = self.statements(3, place);
        if place.may_throw {
            statements.push(Stmt::If(self.test(1, place), vec![Stmt::Throw(self.int(1, place))], vec![]));
        }
        if returns == Type::Function {
            statements.push(self.function(Signature::of_value(), place));
        }
        let result = self.expr(returns, 2, place).expect("a function that fits has just been declared");
        statements.extend(self.uses_of_unused(place.frame, place));
        let result = if returns == Type::Int { self.summary(place.frame, result) } else { result };
        Body { statements, result }
    }

    fn recursive_body(&mut self, name: Variable, signature: &Signature, depth: Variable, place: Place) -> Body {
        let at_bottom = Expr::binary(Op::Less, Expr::Variable(depth), Expr::Int(1));
        let base = self.int(1, place);
        let returns_early = self.has(Feature::EarlyReturn) && self.dice.chance(60);
        let within = Signature { recursion: Recursion::Within(depth), ..signature.clone() };
        // Only a return at the top makes a recursive call safe in the statements.
        if returns_early {
            self.bind(name).callee = Some(within.clone());
        }
        let Body { mut statements, result } = self.plain_body(Type::Int, place);
        let again = self.arguments(&within, 1, place).map_or(Expr::Int(1), |arguments| Expr::Call(name, arguments));
        let (left, right) = if self.dice.chance(50) { (again, result) } else { (result, again) };
        let result = Expr::binary(self.dice.one_of([Op::Add, Op::Subtract]), left, right);
        if !returns_early {
            return Body { statements, result: Expr::conditional(at_bottom, base, result) };
        }
        statements.insert(0, Stmt::If(at_bottom, vec![Stmt::Return(base)], vec![]));
        Body { statements, result }
    }

    pub(super) fn call(&mut self, returns: Type, depth: usize, place: Place) -> Option<Expr> {
        let fits = |callee: &Signature| callee.returns == returns && (place.may_throw || !callee.throws);
        let Binding { variable, callee, .. } =
            self.binding(place, |binding| binding.callee.as_ref().is_some_and(fits))?;
        Some(Expr::Call(variable, self.arguments(&callee?, depth, place)?))
    }

    fn arguments(&mut self, callee: &Signature, depth: usize, place: Place) -> Option<Vec<Expr>> {
        let first = match callee.recursion {
            Recursion::None => None,
            Recursion::Within(depth) => Some(Expr::binary(Op::Subtract, Expr::Variable(depth), Expr::Int(1))),
            Recursion::Bounded => Some(self.number(1, DEEPEST_RECURSION)),
        };
        let rest = &callee.parameters[usize::from(first.is_some())..];
        first.map(Some).into_iter().chain(rest.iter().map(|&ty| self.expr(ty, depth, place))).collect()
    }

    pub(super) fn function_value(&mut self, depth: usize, place: Place) -> Option<Expr> {
        let computed = match self.dice.below(10) {
            0..5 if depth > 0 => self.call(Type::Function, depth - 1, place),
            5 if depth > 0 => self.conditional(Type::Function, (depth - 1, place)),
            _ => None,
        };
        computed.or_else(|| {
            let binding = self.binding(place, |binding| binding.callee == Some(Signature::of_value()))?;
            Some(Expr::Variable(binding.variable))
        })
    }

    /// Statements that call the functions from `start` on which nothing has mentioned yet.
    pub(super) fn uses_of_unused(&mut self, start: usize, place: Place) -> Vec<Stmt> {
        let mut statements = Vec::new();
        // A use may declare a function's result, which is then the next to be used.
        while let Some(index) = (start..self.scope.len()).rfind(|&index| self.scope[index].wants_a_call()) {
            self.scope[index].is_used = true;
            let Binding { variable, callee: Some(callee), .. } = self.scope[index].clone() else { continue };
            if callee.parameters.contains(&Type::Function) && self.function_value(0, place).is_none() {
                statements.push(self.function(Signature::of_value(), place));
            }
            if callee.throws && !place.may_throw {
                statements.push(self.try_catch(place, |this, place| this.use_of(variable, &callee, place)));
            } else {
                statements.extend(self.use_of(variable, &callee, place));
            }
        }
        statements
    }

    fn use_of(&mut self, function: Variable, callee: &Signature, place: Place) -> Vec<Stmt> {
        let Some(arguments) = self.arguments(callee, 1, place) else { return Vec::new() };
        let call = Expr::Call(function, arguments);
        match callee.returns {
            Type::Int => vec![self.observation(call, place)],
            Type::Bool => vec![self.observation(Expr::conditional(call, Expr::Int(1), Expr::Int(2)), place)],
            // Two calls show what the closure remembers.
            Type::Function => {
                let mut statements = vec![self.declare(Type::Function, call)];
                let closure = self.scope.last().expect("it has just been declared").variable;
                statements.extend(self.use_of(closure, &Signature::of_value(), place));
                statements
            }
        }
    }
}

impl Binding {
    fn wants_a_call(&self) -> bool {
        !self.is_used && self.callee.as_ref().is_some_and(|callee| !matches!(callee.recursion, Recursion::Within(_)))
    }
}
