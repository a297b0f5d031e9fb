//! Portable programs, written in Python.
//!
//! Python's division rounds down and its integers are unbounded, so small functions give the model's arithmetic.

use semlab_portable::{Code, Expr, Feature, Function, Op, Program, Rendering, Stmt, Variable};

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
    Feature::MutableCaptures,
    Feature::Exceptions,
    Feature::Finally,
    Feature::Output,
    Feature::Errors,
];

/// Each definition, after the name whose use calls for it.
const HELPERS: [(&str, &str); 5] = [
    ("Thrown", "class Thrown(Exception):\n    pass"),
    ("show", "def show(n):\n    print(n)\n    return n"),
    ("quot", "def quot(a, b):\n    return a // b if (a < 0) == (b < 0) else -(-a // b)"),
    ("rem", "def rem(a, b):\n    return a % b if (a < 0) == (b < 0) else -(-a % b)"),
    ("wrap", "def wrap(n):\n    return (n + 2**63) % 2**64 - 2**63"),
];

const SPELLING: &[(&str, &str)] =
    &[("&&", "and"), ("||", "or"), ("!", "not "), ("true", "True"), ("false", "False"), ("print", "show")];

/// Gives the Python surface its rendering.
pub(crate) fn rendering() -> Rendering {
    Rendering::new(FEATURES, program)
}

fn program(program: &Program) -> String {
    let body = program.body();
    let writer = Writer { locals: functions(body.all_statements()).flat_map(declared_in).collect() };
    let text = writer.lines(&body.statements).line(format!("print({})", expr(&body.result))).to_string();
    let helpers = HELPERS.into_iter().filter(|(name, _)| text.contains(name));
    format!("{}\n", Code::from_iter(helpers.map(|(_, helper)| helper)).line(&text))
}

fn functions<'a>(statements: impl Iterator<Item = &'a Stmt>) -> impl Iterator<Item = &'a Function> {
    statements.filter_map(|statement| if let Stmt::Function(function) = statement { Some(function) } else { None })
}

fn declared_in(function: &Function) -> impl Iterator<Item = Variable> {
    function.body.all_statements().filter_map(|it| if let Stmt::Let(variable, _) = it { Some(*variable) } else { None })
}

struct Writer {
    /// The variables that belong to some function, and not to the module.
    locals: Vec<Variable>,
}

impl Writer {
    fn lines(&self, statements: &[Stmt]) -> Code {
        statements.iter().map(|statement| self.statement(statement)).collect()
    }

    fn suite(&self, head: &str, statements: &[Stmt]) -> Code {
        clause(head, if statements.is_empty() { Code::default().line("pass") } else { self.lines(statements) })
    }

    fn statement(&self, statement: &Stmt) -> String {
        match statement {
            Stmt::Let(name, value) => format!("{name} = {}", expr(value)),
            Stmt::Eval(Expr::Print(value)) => format!("print({})", expr(value)),
            Stmt::Eval(value) => expr(value),
            Stmt::If(test, yes, no) => {
                let otherwise = (!no.is_empty()).then(|| self.suite("else", no));
                self.suite(&format!("if {}", expr(test)), yes).line(otherwise.unwrap_or_default()).to_string()
            }
            Stmt::Assign(name, value) => match value.as_update_of(*name) {
                Some((op, operand)) => format!("{name} {op}= {}", expr(operand)),
                None => format!("{name} = {}", expr(value)),
            },
            Stmt::While(test, body) => self.suite(&format!("while {}", expr(test)), body).to_string(),
            Stmt::For(counter, times, body) => {
                self.suite(&format!("for {counter} in range({times})"), body).to_string()
            }
            Stmt::Break => "break".to_owned(),
            Stmt::Continue => "continue".to_owned(),
            Stmt::Function(function) => self.function(function).to_string(),
            Stmt::Return(value) => format!("return {}", expr(value)),
            Stmt::Throw(value) => format!("raise Thrown({})", expr(value)),
            Stmt::TryCatch(body, caught, handler) => {
                let handler = Code::default().line(format!("{caught} = thrown.args[0]")).line(self.lines(handler));
                self.suite("try", body).line(clause("except Thrown as thrown", handler)).to_string()
            }
            Stmt::TryFinally(body, cleanup) => {
                let guarded =
                    if let [Stmt::TryCatch(..)] = body[..] { self.lines(body) } else { self.suite("try", body) };
                guarded.line(self.suite("finally", cleanup)).to_string()
            }
            _ => unreachable!("`{statement}` belongs to a feature that was not declared"),
        }
    }

    fn function(&self, function: &Function) -> Code {
        let result = format!("return {}", expr(&function.body.result));
        let body = self.outer_names(function).line(self.lines(&function.body.statements)).line(result);
        clause(&format!("def {}({})", function.name, Code::commas(&function.parameters)), body)
    }

    /// An assignment would make its variable local, unless that is declared `global` or `nonlocal`.
    fn outer_names(&self, function: &Function) -> Code {
        let mut known: Vec<_> = declared_in(function).collect();
        let mut declarations = Code::default();
        for statement in function.body.all_statements() {
            if let Stmt::Assign(variable, _) = statement
                && !known.contains(variable)
            {
                known.push(*variable);
                let keyword = if self.locals.contains(variable) { "nonlocal" } else { "global" };
                declarations = declarations.line(format!("{keyword} {variable}"));
            }
        }
        declarations
    }
}

fn clause(head: &str, body: Code) -> Code {
    Code::default().line(format!("{head}:")).indented(4, body)
}

fn expr(expression: &Expr) -> String {
    let part = |part: &Expr| if matches!(part, Expr::If(..)) { format!("({})", expr(part)) } else { expr(part) };
    match expression {
        Expr::If(test, yes, no) => format!("{} if {} else {}", part(yes), part(test), expr(no)),
        Expr::Binary(Op::Divide, left, right) => format!("quot({}, {})", expr(left), expr(right)),
        Expr::Binary(Op::Remainder, left, right) => format!("rem({}, {})", expr(left), expr(right)),
        Expr::Binary(Op::WrappingMultiply, ..) => format!("wrap({})", expression.infix(SPELLING, expr)),
        _ => expression.infix(SPELLING, expr),
    }
}
