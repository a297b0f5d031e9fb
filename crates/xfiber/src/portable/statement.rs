//! Statements, each of which becomes bindings.

use std::mem::replace;

use semlab_portable::{Code, Expr, Function, Op, Stmt, Variable};

use super::{Writer, assigned_variable, list, state, with_state};

/// The value of a statement that changes no variable.
const NOTHING: &str = "Nil";

impl Writer {
    /// Writes `statements`. Gives the jump that ends them or, if there is none, what `last` gives.
    pub(super) fn sequence(&mut self, statements: &[Stmt], last: impl FnOnce(&mut Self) -> String) -> String {
        statements.iter().find_map(|statement| self.statement(statement)).unwrap_or_else(|| last(self))
    }

    /// Writes a statement's bindings, and gives its jump if it is one.
    fn statement(&mut self, statement: &Stmt) -> Option<String> {
        match statement {
            Stmt::Let(name, value) | Stmt::Assign(name, value) => {
                let value = self.expr(value);
                self.bind(name, &value);
                self.locals.extend(assigned_variable(statement).filter(|variable| !self.globals.contains(variable)));
            }
            Stmt::Eval(value) => {
                let text = self.expr(value);
                if !self.rebinds(value) || !matches!(value, Expr::Call(..)) {
                    self.bind("_", &text);
                }
            }
            Stmt::Function(function) => self.function(function),
            Stmt::Break => return Some(format!("break({})", state(&self.looped, NOTHING))),
            Stmt::Continue => return Some(format!("continue({})", state(&self.looped, NOTHING))),
            Stmt::Return(value) if self.hides_return => return Some(format!("leave({})", self.with_globals(value))),
            Stmt::Return(value) => return Some(format!("return {}", self.with_globals(value))),
            Stmt::Throw(value) => return Some(format!("throw {}", with_state(self.expr(value), &self.thrown))),
            _ => self.compound(statement),
        }
        None
    }

    fn compound(&mut self, statement: &Stmt) {
        let changed = self.changed_by(statement);
        let value = match statement {
            Stmt::If(test, yes, no) => {
                format!("if ({}) {} else {}", self.expr(test), self.block(yes, &changed), self.block(no, &changed))
            }
            Stmt::While(test, body) => self.repeat(None, test, body, &changed),
            Stmt::For(counter, times, body) => {
                let test = Expr::Binary(Op::Less, Expr::Variable(*counter).into(), Expr::Int(*times).into());
                self.repeat(Some(*counter), &test, body, &changed)
            }
            Stmt::TryCatch(body, caught, handler) => self.try_catch(body, *caught, handler, &changed),
            _ => unreachable!("`{statement}` belongs to a feature that was not declared"),
        };
        self.bind(state(&changed, "_"), &value);
    }

    /// The variables in scope that `statement` may change.
    fn changed_by(&self, statement: &Stmt) -> Vec<Variable> {
        let assigns =
            |variable: &&Variable| statement.statements().any(|it| matches!(it, Stmt::Assign(x, _) if x == *variable));
        let calls = statement.expressions().any(|expr| matches!(expr, Expr::Call(..)));
        let globals = self.globals.iter().filter(|global| calls || assigns(global));
        globals.chain(self.locals.iter().filter(assigns)).copied().collect()
    }

    fn block(&mut self, statements: &[Stmt], changed: &[Variable]) -> String {
        self.braced(|this| this.sequence(statements, |_| state(changed, NOTHING)))
    }

    fn repeat(&mut self, counter: Option<Variable>, test: &Expr, body: &[Stmt], changed: &[Variable]) -> String {
        let outside = (replace(&mut self.looped, changed.to_vec()), replace(&mut self.hides_return, true));
        let has = |jump: Stmt| body.iter().flat_map(Stmt::statements).any(|inner| *inner == jump);
        let again = format!("loop({})", list(counter.map(|counter| format!("{counter} + 1")), changed));
        let round = self.braced(|this| {
            let test = this.expr(test);
            let rest = this.braced(|this| {
                if !has(Stmt::Continue) {
                    return this.sequence(body, |_| again);
                }
                let body = this.block(body, changed);
                this.bind(state(changed, "_"), &format!("vcc continue; {body}"));
                again
            });
            format!("if ({test}) {rest} else {}", state(changed, NOTHING))
        });
        (self.looped, self.hides_return) = outside;
        let definition = format!("def loop({}) = {round};", list(counter.map(|counter| counter.to_string()), changed));
        let start = format!("loop({})", list(counter.map(|_| "0".to_owned()), changed));
        Code::braced(Code::from_iter(has(Stmt::Break).then_some("vcc break;")).line(definition).line(start))
    }

    fn try_catch(&mut self, body: &[Stmt], caught: Variable, handler: &[Stmt], changed: &[Variable]) -> String {
        let outer = replace(&mut self.thrown, changed.to_vec());
        let body = self.block(body, changed);
        self.thrown = outer;
        let hid_return = replace(&mut self.hides_return, true);
        let handler = self.braced(|this| {
            if !changed.is_empty() {
                this.bind(with_state(caught.to_string(), changed), &caught.to_string());
            }
            this.sequence(handler, |_| state(changed, NOTHING))
        });
        self.hides_return = hid_return;
        format!("try {body} catch {caught} => {handler}")
    }

    fn function(&mut self, function: &Function) {
        let globals = self.globals.clone();
        let mut inner = Self { thrown: globals.clone(), globals, temporaries: self.temporaries, ..Self::default() };
        let body = &function.body;
        let body = inner.braced(|this| this.sequence(&body.statements, |this| this.with_globals(&body.result)));
        let leave = if body.contains("leave(") { "vcc leave; " } else { "" };
        let parameters = list(function.parameters.iter().map(Variable::to_string), &self.globals);
        self.bindings.push(format!("def {}({parameters}) = {leave}{body};", function.name));
    }
}
