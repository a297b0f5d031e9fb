//! Portable programs, written in Dart with the types that its checker wants.
//!
//! Dart's `%` is never negative, so a remainder is `remainder`. Its integers are words already.

use semlab_portable::{Code, Expr, Feature, Function, Op, Program, Rendering, Stmt, Type, Variable};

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

const SHOW: &str = "\
int show(int n) {
  print(n);
  return n;
}";

pub(crate) fn rendering() -> Rendering {
    Rendering::new(FEATURES, program)
}

fn program(program: &Program) -> String {
    let (globals, main) = program.globals();
    let main = lines(main).line(format!("print({});", expr(&program.body().result)));
    let text = lines(globals).line(format!("void main() {}", Code::braced(main))).to_string();
    if text.contains("show(") { format!("{SHOW}\n{text}\n") } else { format!("{text}\n") }
}

fn lines(statements: &[Stmt]) -> Code {
    statements.iter().map(statement).collect()
}

fn block(statements: &[Stmt]) -> String {
    Code::braced(lines(statements))
}

fn statement(statement: &Stmt) -> String {
    match statement {
        Stmt::Let(name, value) => {
            format!("{} {name} = {};", if name.is_assigned() { "var" } else { "final" }, expr(value))
        }
        Stmt::Eval(Expr::Print(value)) => format!("print({});", expr(value)),
        Stmt::Eval(value) => format!("{};", expr(value)),
        Stmt::If(test, yes, no) if no.is_empty() => format!("if ({}) {}", expr(test), block(yes)),
        Stmt::If(test, yes, no) => format!("if ({}) {} else {}", expr(test), block(yes), block(no)),
        Stmt::Assign(name, value) => match value.as_update_of(*name) {
            Some((Op::Add, Expr::Int(1))) => format!("{name}++;"),
            Some((op, operand)) => format!("{name} {op}= {};", expr(operand)),
            None => format!("{name} = {};", expr(value)),
        },
        Stmt::While(test, body) => format!("while ({}) {}", expr(test), block(body)),
        Stmt::For(i, times, body) => format!("for (var {i} = 0; {i} < {times}; {i}++) {}", block(body)),
        Stmt::Break => "break;".to_owned(),
        Stmt::Continue => "continue;".to_owned(),
        Stmt::Function(declared) => function(declared),
        Stmt::Return(value) => format!("return {};", expr(value)),
        Stmt::Throw(value) => format!("throw {};", expr(value)),
        // `on int` lets a division by zero through.
        Stmt::TryCatch(body, caught, handler) => {
            format!("try {} on int catch ({caught}) {}", block(body), block(handler))
        }
        Stmt::TryFinally(body, cleanup) => match &body[..] {
            [Stmt::TryCatch(..)] => format!("{} finally {}", lines(body), block(cleanup)),
            _ => format!("try {} finally {}", block(body), block(cleanup)),
        },
        _ => unreachable!("`{statement}` belongs to a feature that was not declared"),
    }
}

fn function(function: &Function) -> String {
    let typed = |parameter: &Variable| format!("{} {parameter}", type_name(parameter.ty()));
    let parameters = Code::commas(function.parameters.iter().map(typed));
    let head = format!("{} {}({parameters})", type_name(function.returns), function.name);
    let result = expr(&function.body.result);
    match &function.body.statements[..] {
        [] => format!("{head} => {result};"),
        statements => format!("{head} {}", Code::braced(lines(statements).line(format!("return {result};")))),
    }
}

fn type_name(ty: Type) -> &'static str {
    match ty {
        Type::Int => "int",
        Type::Bool => "bool",
        Type::Function => "int Function(int)",
        _ => unreachable!("{ty:?} belongs to a feature that was not declared"),
    }
}

fn expr(expression: &Expr) -> String {
    match expression {
        Expr::Binary(Op::Remainder, dividend, divisor) => match **dividend {
            Expr::Binary(..) | Expr::If(..) | Expr::Negate(_) => {
                format!("({}).remainder({})", expr(dividend), expr(divisor))
            }
            _ => format!("{}.remainder({})", expr(dividend), expr(divisor)),
        },
        _ => expression.infix(&[("/", "~/"), ("print", "show")], expr),
    }
}
