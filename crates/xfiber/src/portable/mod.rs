//! Portable programs, written in X-FIBER.
//!
//! X-FIBER has no mutation, so state is passed along. An assignment binds the name anew, and a statement with parts
//! gives back the variables that it may have changed. A function takes the assigned globals and returns them with its
//! result, and a throw carries what its handler needs. A loop is a recursive function, and a jump is a continuation.
//! This cannot serve a closure that shares a variable with its maker.

mod expression;
mod statement;

use semlab_portable::{Code, Feature, Program, Rendering, Stmt, Variable};

const FEATURES: &[Feature] = &[
    Feature::Operators,
    Feature::Division,
    Feature::Booleans,
    Feature::Words,
    Feature::Assignment,
    Feature::While,
    Feature::For,
    Feature::Break,
    Feature::Continue,
    Feature::Functions,
    Feature::Recursion,
    Feature::EarlyReturn,
    Feature::Closures,
    Feature::Exceptions,
    Feature::Errors,
];

const WRAP: &str = "\
def wrap(n) =
  val half = 9223372036854775808;
  (n % (2 * half) + 3 * half) % (2 * half) - half;
";

pub(crate) fn rendering() -> Rendering {
    Rendering::new(FEATURES, program)
}

fn program(program: &Program) -> String {
    let globals: Vec<_> = program.globals().0.iter().filter_map(assigned_variable).collect();
    let mut writer = Writer { thrown: globals.clone(), globals, ..Writer::default() };
    let body = program.body();
    let text = writer.scope(|writer| writer.sequence(&body.statements, |writer| writer.expr(&body.result))).to_string();
    format!("{}{text}\n", if text.contains("wrap(") { WRAP } else { "" })
}

fn assigned_variable(statement: &Stmt) -> Option<Variable> {
    if let Stmt::Let(variable, _) = statement { variable.is_assigned().then_some(*variable) } else { None }
}

#[derive(Default)]
struct Writer {
    /// The bindings written so far in the innermost pair of braces.
    bindings: Vec<String>,
    temporaries: usize,
    /// The assigned globals, which go into and come out of every call.
    globals: Vec<Variable>,
    /// The innermost function's assigned variables that are in scope.
    locals: Vec<Variable>,
    /// What a throw must carry to its handler.
    thrown: Vec<Variable>,
    /// What the innermost loop passes from round to round.
    looped: Vec<Variable>,
    /// Whether `return` would leave only a loop's or a handler's function.
    hides_return: bool,
}

impl Writer {
    /// The bindings that `write` makes, and then the expression that it gives.
    fn scope(&mut self, write: impl FnOnce(&mut Self) -> String) -> Code {
        let (outer, locals) = (std::mem::take(&mut self.bindings), self.locals.len());
        let last = write(self);
        self.locals.truncate(locals);
        Code::from_iter(std::mem::replace(&mut self.bindings, outer)).line(last)
    }

    /// The same as one expression.
    fn braced(&mut self, write: impl FnOnce(&mut Self) -> String) -> String {
        let code = self.scope(write).to_string();
        if code.contains('\n') { Code::braced(code) } else { code }
    }

    fn bind(&mut self, pattern: impl std::fmt::Display, value: &str) {
        self.bindings.push(format!("val {pattern} = {value};"));
    }

    fn temporary(&mut self) -> String {
        self.temporaries += 1;
        format!("t_{}", self.temporaries)
    }
}

/// `first` and `variables` with commas between them.
fn list(first: impl IntoIterator<Item = String>, variables: &[Variable]) -> String {
    Code::commas(first.into_iter().chain(variables.iter().map(Variable::to_string)))
}

/// `value` together with `variables`, as an expression or a pattern.
fn with_state(value: String, variables: &[Variable]) -> String {
    if variables.is_empty() { value } else { format!("({})", list([value], variables)) }
}

/// `variables` as one expression or pattern, or `nothing` if there are none.
fn state(variables: &[Variable], nothing: &str) -> String {
    match variables {
        [] => nothing.to_owned(),
        [first, rest @ ..] => with_state(first.to_string(), rest),
    }
}
