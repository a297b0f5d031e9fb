//! Portable programs, written in ±C. One that neither throws nor has a `try` is plain C as well.
//!
//! ±C evaluates operands from right to left, and C in no fixed order, so where the order shows, the earlier ones go
//! into temporaries first. The Cocass compiler refuses a jump out of a `try` body, so such a jump is an exception.

use semlab_portable::{Body, Code, Expr, Feature, Function, Op, Program, Rendering, Stmt};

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
    Feature::Exceptions,
    Feature::Finally,
    Feature::Output,
    Feature::Errors,
];

/// Output is flushed at once, so that a compiled program which then crashes does not lose it.
const PRELUDE: &str = r#"#ifndef MCC
#include <stdio.h>
#endif
long show(long n) {
  printf("%ld\n", n);
  fflush(stdout);
  return n;
}"#;

/// A compiler cannot fold this product, and so cannot wrap it in a way of its own.
const TIMES: &str = "long times(long a, long b) { return a * b; }";

pub(crate) fn rendering() -> Rendering {
    Rendering::new(FEATURES, program)
}

fn program(program: &Program) -> String {
    let (globals, statements) = program.globals();
    let mut main = Writer::default();
    let lines = main.lines(statements).line(format!("show({});", main.expr(&program.body().result))).line("return 0;");
    let text = Writer::default().lines(globals).line(format!("int main() {}", main.function_body(lines))).to_string();
    let times = if text.contains("times(") { TIMES } else { "" };
    format!("{}\n", Code::default().line(PRELUDE).line(times).line(text))
}

fn function(function: &Function) -> String {
    let Body { statements, result, .. } = &function.body;
    let returns_early = function.body.all_statements().any(is_return);
    let throws_returns = returns_early && tries_hold(statements, |it| is_return(it) || is_loop_jump(it));
    let mut writer = Writer { throws_returns, ..Writer::default() };
    let lines = writer.lines(statements).line(writer.statement(&Stmt::Return(result.clone())));
    let lines = catching(throws_returns, "(Return result) {\n  return result;\n}", lines.to_string());
    let parameters = Code::commas(function.parameters.iter().map(|parameter| format!("long {parameter}")));
    format!("long {}({parameters}) {}", function.name, writer.function_body(Code::default().line(lines)))
}

/// Writes one function.
///
/// The `try` that catches one thrown jump surrounds the others too, so a loop or function throws all of them or none.
#[derive(Default)]
struct Writer {
    temporaries: usize,
    throws_returns: bool,
    throws_loop_jumps: bool,
}

impl Writer {
    fn function_body(&self, lines: Code) -> String {
        let names = Code::commas((1..=self.temporaries).map(|number| format!("t_{number}")));
        Code::braced(Code::from_iter((self.temporaries > 0).then(|| format!("long {names};"))).line(lines))
    }

    fn lines(&mut self, statements: &[Stmt]) -> Code {
        statements.iter().map(|statement| self.statement(statement)).collect()
    }

    fn block(&mut self, statements: &[Stmt]) -> String {
        Code::braced(self.lines(statements))
    }

    fn statement(&mut self, statement: &Stmt) -> String {
        match statement {
            Stmt::Let(name, value) => format!("long {name} = {};", self.expr(value)),
            Stmt::Eval(value) => format!("{};", self.expr(value)),
            Stmt::If(test, yes, no) if no.is_empty() => format!("if ({}) {}", self.expr(test), self.block(yes)),
            Stmt::If(test, yes, no) => format!("if ({}) {} else {}", self.expr(test), self.block(yes), self.block(no)),
            // `op=` reads its variable last.
            Stmt::Assign(name, value) => match value.as_update_of(*name).filter(|_| !value.has_effects()) {
                Some((Op::Add, Expr::Int(1))) => format!("{name}++;"),
                Some((op, operand)) => format!("{name} {op}= {};", self.expr(operand)),
                None => format!("{name} = {};", self.expr(value)),
            },
            Stmt::While(test, body) => {
                let head = format!("while ({})", self.expr(test));
                self.repeat(&head, body)
            }
            Stmt::For(i, times, body) => self.repeat(&format!("for (long {i} = 0; {i} < {times}; {i}++)"), body),
            Stmt::Break => if self.throws_loop_jumps { "throw Break;" } else { "break;" }.to_owned(),
            Stmt::Continue => if self.throws_loop_jumps { "throw Continue;" } else { "continue;" }.to_owned(),
            Stmt::Return(value) if self.throws_returns => format!("throw Return({});", self.expr(value)),
            Stmt::Return(value) => format!("return {};", self.expr(value)),
            Stmt::Function(declared) => function(declared),
            Stmt::Throw(value) => format!("throw Thrown({});", self.expr(value)),
            Stmt::TryCatch(body, caught, handler) => {
                format!("try {} catch (Thrown {caught}) {}", self.block(body), self.block(handler))
            }
            // A clause that throws skips the `finally` of its own `try`, so the two are never joined.
            Stmt::TryFinally(body, cleanup) => format!("try {} finally {}", self.block(body), self.block(cleanup)),
            _ => unreachable!("`{statement}` belongs to a feature that was not declared"),
        }
    }

    fn repeat(&mut self, head: &str, body: &[Stmt]) -> String {
        let throws = tries_hold(body, is_loop_jump);
        let outer = std::mem::replace(&mut self.throws_loop_jumps, throws);
        let lines = self.lines(body).to_string();
        self.throws_loop_jumps = outer;
        let is_thrown = |jump: Stmt| throws && body.iter().flat_map(Stmt::statements).any(|inner| *inner == jump);
        let round = Code::braced(catching(is_thrown(Stmt::Continue), "(Continue) {}", lines));
        catching(is_thrown(Stmt::Break), "(Break) {}", format!("{head} {round}"))
    }

    fn expr(&mut self, expr: &Expr) -> String {
        let operands: Vec<&Expr> = match expr {
            Expr::Binary(Op::And | Op::Or, ..) => Vec::new(),
            Expr::Binary(_, left, right) => vec![left, right],
            Expr::Call(_, arguments) => arguments.iter().collect(),
            _ => Vec::new(),
        };
        let mut steps = Vec::new();
        let mut later = operands.iter();
        let mut write = |operand: &Expr| {
            let text = self.expr(operand);
            if later.next().is_none() || !later.clone().any(|later| order_shows(operand, later)) {
                return text;
            }
            self.temporaries += 1;
            steps.push(format!("t_{} = {text}", self.temporaries));
            format!("t_{}", self.temporaries)
        };
        let text = match expr {
            Expr::Binary(Op::WrappingMultiply, left, right) => format!("times({}, {})", write(left), write(right)),
            _ => expr.infix(&[("print", "show"), ("true", "1"), ("false", "0")], write),
        };
        if steps.is_empty() { text } else { format!("({}, {text})", Code::commas(steps)) }
    }
}

fn catching(is_needed: bool, clause: &str, lines: String) -> String {
    if is_needed { format!("try {} catch {clause}", Code::braced(lines)) } else { lines }
}

/// Whether the body of some `try` among `statements` holds a jump.
fn tries_hold(statements: &[Stmt], is_jump: fn(&Stmt) -> bool) -> bool {
    statements.iter().flat_map(Stmt::statements).any(|statement| match statement {
        Stmt::TryCatch(body, ..) | Stmt::TryFinally(body, _) => body.iter().flat_map(Stmt::statements).any(is_jump),
        _ => false,
    })
}

fn is_return(statement: &Stmt) -> bool {
    matches!(statement, Stmt::Return(_))
}

fn is_loop_jump(statement: &Stmt) -> bool {
    matches!(statement, Stmt::Break | Stmt::Continue)
}

/// Whether it could matter which of two operands is evaluated first.
fn order_shows(first: &Expr, second: &Expr) -> bool {
    let is_sensitive = |operand: &Expr| {
        operand.expressions().any(|part| match part {
            Expr::Variable(variable) => variable.is_assigned(),
            Expr::Binary(Op::Divide | Op::Remainder, _, divisor) => !matches!(**divisor, Expr::Int(1..)),
            _ => matches!(part, Expr::Call(..) | Expr::Print(_)),
        })
    };
    (first.has_effects() && is_sensitive(second)) || (second.has_effects() && is_sensitive(first))
}
