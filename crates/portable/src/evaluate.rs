//! The meaning of a portable program. It shares no code with the machines that it is compared with.

use semlab_core::Outcome;

use crate::{Answer, Body, Expr, Function, Op, Stmt, Variable};

/// A program may evaluate this many statements and expressions.
pub(crate) const FUEL: u32 = 1_000;
/// A call costs this much more, which keeps recursion far shallower than any host allows.
const CALL_COST: u32 = 8;

/// What a well-formed `body` does; `None` if it takes too long or does what languages differ on.
pub(crate) fn evaluate(body: &Body, fuel: u32) -> Option<Answer> {
    let mut evaluator = Evaluator { cells: Vec::new(), printed: Vec::new(), fuel, pending_cleanups: 0 };
    match evaluator.body(body, None) {
        Ok(value) => evaluator.printed.push(value.int().ok()?),
        Err(Exit::Throw(_) | Exit::DivisionByZero) => return Some(Answer::new(&evaluator.printed, Outcome::Error)),
        Err(_) => return None,
    }
    Some(Answer::new(&evaluator.printed, Outcome::Value))
}

struct Evaluator<'a> {
    cells: Vec<Cell<'a>>,
    printed: Vec<i64>,
    fuel: u32,
    pending_cleanups: u32,
}

/// The index of the newest cell in scope.
type Scope = Option<usize>;

struct Cell<'a> {
    variable: Variable,
    value: Value<'a>,
    outer: Scope,
}

#[derive(Clone, Copy)]
enum Value<'a> {
    Int(i64),
    Bool(bool),
    Closure(&'a Function, Scope),
}

/// A way to leave a construct before its end.
enum Exit<'a> {
    Break,
    Continue,
    Return(Value<'a>),
    Throw(i64),
    DivisionByZero,
    /// The program is outside the model.
    Undefined,
}

type Flow<'a, T> = Result<T, Exit<'a>>;

impl<'a> Value<'a> {
    fn int(self) -> Flow<'a, i64> {
        if let Self::Int(number) = self { Ok(number) } else { Err(Exit::Undefined) }
    }

    fn bool(self) -> Flow<'a, bool> {
        if let Self::Bool(truth) = self { Ok(truth) } else { Err(Exit::Undefined) }
    }
}

impl<'a> Evaluator<'a> {
    fn body(&mut self, body: &'a Body, scope: Scope) -> Flow<'a, Value<'a>> {
        let scope = self.block(&body.statements, scope)?;
        self.expr(&body.result, scope)
    }

    fn block(&mut self, statements: &'a [Stmt], scope: Scope) -> Flow<'a, Scope> {
        statements.iter().try_fold(scope, |scope, statement| self.statement(statement, scope))
    }

    /// Runs a statement, and gives the scope of the next.
    fn statement(&mut self, statement: &'a Stmt, scope: Scope) -> Flow<'a, Scope> {
        self.spend(1)?;
        match statement {
            Stmt::Let(variable, value) => {
                return self.expr(value, scope).map(|value| self.bind(*variable, value, scope));
            }
            Stmt::Function(function) => {
                let own_scope = Some(self.cells.len());
                return Ok(self.bind(function.name, Value::Closure(function, own_scope), scope));
            }
            Stmt::Eval(value) => _ = self.expr(value, scope)?,
            Stmt::If(test, yes, no) => {
                let branch = if self.expr(test, scope)?.bool()? { yes } else { no };
                self.block(branch, scope)?;
            }
            Stmt::Assign(variable, value) => {
                let value = self.expr(value, scope)?;
                *self.cell(*variable, scope)? = value;
            }
            Stmt::While(test, body) => while self.expr(test, scope)?.bool()? && self.round(body, scope)? {},
            Stmt::For(counter, times, body) => {
                for count in 0..*times {
                    let scope = self.bind(*counter, Value::Int(count), scope);
                    if !self.round(body, scope)? {
                        break;
                    }
                }
            }
            Stmt::Break => return Err(Exit::Break),
            Stmt::Continue => return Err(Exit::Continue),
            Stmt::Return(value) => return Err(Exit::Return(self.expr(value, scope)?)),
            Stmt::Throw(value) => return Err(Exit::Throw(self.expr(value, scope)?.int()?)),
            Stmt::TryCatch(body, caught, handler) => match self.block(body, scope) {
                Err(Exit::Throw(thrown)) => {
                    let scope = self.bind(*caught, Value::Int(thrown), scope);
                    self.block(handler, scope)?;
                }
                ending => _ = ending?,
            },
            Stmt::TryFinally(body, cleanup) => self.try_finally(body, cleanup, scope)?,
        }
        Ok(scope)
    }

    /// Runs a loop's body once, and tells whether the loop goes on.
    fn round(&mut self, body: &'a [Stmt], scope: Scope) -> Flow<'a, bool> {
        self.spend(1)?;
        match self.block(body, scope) {
            Ok(_) | Err(Exit::Continue) => Ok(true),
            Err(Exit::Break) => Ok(false),
            Err(exit) => Err(exit),
        }
    }

    fn try_finally(&mut self, body: &'a [Stmt], cleanup: &'a [Stmt], scope: Scope) -> Flow<'a, ()> {
        self.pending_cleanups += 1;
        let ending = self.block(body, scope);
        self.pending_cleanups -= 1;
        if !matches!(ending, Err(Exit::Undefined)) {
            self.block(cleanup, scope)?;
        }
        ending.map(drop)
    }

    fn expr(&mut self, expr: &'a Expr, scope: Scope) -> Flow<'a, Value<'a>> {
        self.spend(1)?;
        Ok(match expr {
            Expr::Int(number) => Value::Int(*number),
            Expr::Bool(truth) => Value::Bool(*truth),
            Expr::Variable(variable) => *self.cell(*variable, scope)?,
            Expr::Binary(op, left, right) => match (op, self.expr(left, scope)?) {
                (Op::And, left @ Value::Bool(false)) | (Op::Or, left @ Value::Bool(true)) => left,
                (Op::And | Op::Or, _) => self.expr(right, scope)?,
                (_, left) => {
                    let right = self.expr(right, scope)?;
                    self.apply(*op, left.int()?, right.int()?)?
                }
            },
            Expr::If(test, yes, no) => {
                let branch = if self.expr(test, scope)?.bool()? { yes } else { no };
                self.expr(branch, scope)?
            }
            Expr::Negate(operand) => small(self.expr(operand, scope)?.int()?.checked_neg())?,
            Expr::Not(operand) => Value::Bool(!self.expr(operand, scope)?.bool()?),
            Expr::Call(callee, arguments) => self.call(*callee, arguments, scope)?,
            Expr::Print(operand) => {
                let value = self.expr(operand, scope)?;
                self.printed.push(value.int()?);
                value
            }
        })
    }

    fn apply(&self, op: Op, left: i64, right: i64) -> Flow<'a, Value<'a>> {
        match op {
            Op::Add => small(left.checked_add(right)),
            Op::Subtract => small(left.checked_sub(right)),
            Op::Multiply => small(left.checked_mul(right)),
            Op::WrappingMultiply => Ok(Value::Int(left.wrapping_mul(right))),
            // Languages differ on whether a division by zero runs the cleanups on its way out.
            Op::Divide | Op::Remainder if right == 0 && self.pending_cleanups == 0 => Err(Exit::DivisionByZero),
            Op::Divide => left.checked_div(right).map(Value::Int).ok_or(Exit::Undefined),
            Op::Remainder => left.checked_rem(right).map(Value::Int).ok_or(Exit::Undefined),
            Op::Equal => Ok(Value::Bool(left == right)),
            Op::NotEqual => Ok(Value::Bool(left != right)),
            Op::Less => Ok(Value::Bool(left < right)),
            Op::LessOrEqual => Ok(Value::Bool(left <= right)),
            Op::Greater => Ok(Value::Bool(left > right)),
            Op::GreaterOrEqual => Ok(Value::Bool(left >= right)),
            Op::And | Op::Or => Err(Exit::Undefined),
        }
    }

    fn call(&mut self, callee: Variable, arguments: &'a [Expr], scope: Scope) -> Flow<'a, Value<'a>> {
        let Value::Closure(function, mut inner) = *self.cell(callee, scope)? else { return Err(Exit::Undefined) };
        for (parameter, argument) in function.parameters.iter().zip(arguments) {
            let value = self.expr(argument, scope)?;
            inner = self.bind(*parameter, value, inner);
        }
        self.spend(CALL_COST)?;
        match self.body(&function.body, inner) {
            Err(Exit::Return(value)) => Ok(value),
            ending => ending,
        }
    }

    fn bind(&mut self, variable: Variable, value: Value<'a>, outer: Scope) -> Scope {
        self.cells.push(Cell { variable, value, outer });
        Some(self.cells.len() - 1)
    }

    fn cell(&mut self, variable: Variable, scope: Scope) -> Flow<'a, &mut Value<'a>> {
        let mut in_scope = std::iter::successors(scope, |&index| self.cells[index].outer);
        let index = in_scope.find(|&index| self.cells[index].variable.number == variable.number);
        Ok(&mut self.cells[index.ok_or(Exit::Undefined)?].value)
    }

    fn spend(&mut self, cost: u32) -> Flow<'a, ()> {
        self.fuel = self.fuel.checked_sub(cost).ok_or(Exit::Undefined)?;
        Ok(())
    }
}

/// Plain arithmetic must stay within 32 bits, where every language's integers agree.
fn small<'a>(result: Option<i64>) -> Flow<'a, Value<'a>> {
    result.filter(|&number| i32::try_from(number).is_ok()).map(Value::Int).ok_or(Exit::Undefined)
}
