//! Portable programs, written in MAGNET.
//!
//! MAGNET has no output and no `finally`. Its integers are unbounded, so a word is wrapped by arithmetic.

use semlab_portable::{Body, Code, Expr, Feature, Function, Op, Program, Rendering, Stmt, Variable};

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
    Feature::Errors,
];

const WRAP: &str = "\
function wrap(n) {
  var half = 9223372036854775808;
  (n % (2 * half) + 3 * half) % (2 * half) - half
}";

const RANGE: &str = "\
function* range(n) {
  var i = 0;
  while (i < n) yield i++
}";

pub(crate) fn rendering() -> Rendering {
    Rendering::new(FEATURES, program)
}

fn program(program: &Program) -> String {
    let text = body(program.body()).to_string();
    let helpers = [("wrap(", WRAP), ("range(", RANGE)].into_iter().filter(|(call, _)| text.contains(call));
    format!("{}\n", Code::from_iter(helpers.map(|(_, helper)| helper)).line(&text))
}

fn body(body: &Body) -> Code {
    Code::from_iter(body.statements.iter().map(statement)).line(expr(&body.result))
}

fn block(statements: &[Stmt]) -> String {
    Code::braced(sequence(statements))
}

/// A sequence cannot be empty, or end in a declaration.
fn sequence(statements: &[Stmt]) -> Code {
    let needs_value = matches!(statements.last(), None | Some(Stmt::Let(..) | Stmt::Function(_)));
    statements.iter().map(statement).chain(needs_value.then(|| "undefined".to_owned())).collect()
}

fn statement(statement: &Stmt) -> String {
    match statement {
        Stmt::Let(name, value) => format!("var {name} = {};", expr(value)),
        Stmt::Eval(value) => format!("{};", expr(value)),
        Stmt::If(test, yes, no) if no.is_empty() => format!("if ({}) {} else undefined;", expr(test), block(yes)),
        Stmt::If(test, yes, no) => format!("if ({}) {} else {};", expr(test), block(yes), block(no)),
        Stmt::Assign(name, value) => match value.as_update_of(*name) {
            Some((Op::Add, Expr::Int(1))) => format!("{name}++;"),
            Some((op, operand)) => format!("{name} {op}= {};", expr(operand)),
            None => format!("{name} = {};", expr(value)),
        },
        Stmt::While(test, body) => format!("while ({}) {};", expr(test), block(body)),
        Stmt::For(counter, times, body) => counted_loop(*counter, *times, body),
        Stmt::Break => "break;".to_owned(),
        Stmt::Continue => "continue;".to_owned(),
        Stmt::Function(declared) => function(declared),
        Stmt::Return(value) => format!("return {};", expr(value)),
        Stmt::Throw(value) => format!("throw {};", expr(value)),
        Stmt::TryCatch(body, caught, handler) => format!("try {} catch ({caught}) {};", block(body), block(handler)),
        _ => unreachable!("`{statement}` belongs to a feature that was not declared"),
    }
}

/// A `continue` in a for-of loop never advances the iterator, so such a loop counts for itself.
fn counted_loop(counter: Variable, times: i64, body: &[Stmt]) -> String {
    if body.iter().flat_map(Stmt::statements).any(|inner| *inner == Stmt::Continue) {
        format!("var {counter} = -1;\nwhile (++{counter} < {times}) {};", block(body))
    } else {
        format!("for ({counter} of range({times})) {};", block(body))
    }
}

/// A named function does not see its own name, so a recursive one is assigned to a variable that it does see.
fn function(function: &Function) -> String {
    let (name, parameters, body) =
        (function.name, Code::commas(&function.parameters), Code::braced(body(&function.body)));
    if function.is_recursive() {
        format!("var {name} = undefined;\n{name} = ({parameters}) => {body};")
    } else {
        format!("function {name}({parameters}) {body}")
    }
}

fn expr(expression: &Expr) -> String {
    match expression {
        Expr::If(test, yes, no) => format!("if ({}) {} else {}", expr(test), expr(yes), expr(no)),
        Expr::Binary(Op::WrappingMultiply, ..) => format!("wrap({})", expression.infix(&[], expr)),
        _ => expression.infix(&[], expr),
    }
}
