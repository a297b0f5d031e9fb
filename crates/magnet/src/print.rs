//! Writing a tree as source text, with few brackets.

use semlab_core::syntax::deep;
use semlab_core::text::Layout;

use crate::syntax::{Expr, Function, Infix, Sugar};

/// Sequences and declarations. The levels of the operators are in [`Infix::TABLE`].
const SEQUENCE: i8 = -1;
/// Assignments, and the forms that end in an item.
const ITEM: i8 = 0;
const UNARY: i8 = 7;
const POSTFIX: i8 = 8;

pub(crate) fn print(expr: &Expr) -> String {
    Layout::of(|out| write(expr, out))
}

fn level(expr: &Expr) -> i8 {
    match expr {
        Expr::Seq(..) | Expr::Var(..) | Expr::Sugar(Sugar::Function(..)) => SEQUENCE,
        Expr::Binary(op, ..) => operator_level(Infix::Core(*op)),
        Expr::Sugar(Sugar::Binary(op, ..)) => operator_level(Infix::Derived(*op)),
        Expr::Sugar(Sugar::Neg(_) | Sugar::Not(_) | Sugar::Pre(..)) => UNARY,
        Expr::Num(n) if n.is_negative() => UNARY,
        Expr::Undefined | Expr::Num(_) | Expr::Bool(_) | Expr::Id(_) | Expr::Break | Expr::Continue => POSTFIX,
        Expr::App(..) | Expr::Next(..) | Expr::Field(..) | Expr::Sugar(Sugar::Post(..)) => POSTFIX,
        _ => ITEM,
    }
}

fn operator_level(op: Infix) -> i8 {
    op.symbol_and_level().1.cast_signed()
}

/// Whether an operand needs brackets beside the operator `op`.
pub(crate) fn needs_brackets(op: Infix, operand: &Expr, on_the_left: bool) -> bool {
    level(operand) < operator_level(op) + i8::from(!on_the_left)
}

fn write(expr: &Expr, out: &mut Layout) {
    deep(|| match expr {
        Expr::Undefined => _ = out.text("undefined"),
        Expr::Num(n) => _ = out.text(n),
        Expr::Bool(b) => _ = out.text(b),
        Expr::Id(x) => _ = out.text(x),
        Expr::Break => _ = out.text("break"),
        Expr::Continue => _ = out.text("continue"),
        Expr::Binary(op, a, b) => infix(Infix::Core(*op), a, b, out),
        Expr::Var(x, a, b) => {
            out.group(|out| headed(format_args!("var {x} ="), a, out));
            statements(b, out.text(';').space());
        }
        Expr::Assign(x, e) => item(e, out.text(x).text(" = ")),
        Expr::Seq(a, b) => {
            if ends_in_declaration(a) {
                block(a, out)
            } else {
                statements(a, out)
            }
            out.text(';').space();
            if matches!(**b, Expr::Seq(..)) { block(b, out) } else { statements(b, out) }
        }
        Expr::If(c, a, b) => {
            out.group(|out| headed("", a, bracketed(c, out.text("if "))));
            match **b {
                Expr::If(..) => write(b, out.space().text("else ")),
                _ => _ = out.space().group(|out| headed("else", b, out)),
            }
        }
        Expr::While(c, b) => headed("", b, bracketed(c, out.text("while "))),
        Expr::Fun(f) => {
            let out = if let [x] = f.params[..] { out.text(x) } else { params(f, out) };
            headed(if f.is_generator { " =>*" } else { " =>" }, &f.body, out);
        }
        Expr::App(f, args) => _ = operand(f, POSTFIX, out).text('(').list(args, |arg, out| part(arg, out)).text(')'),
        Expr::Return(e) => item(e, out.text("return ")),
        Expr::Try(a, x, b) => {
            out.group(|out| headed("try", a, out)).space();
            out.group(|out| headed(format_args!("catch ({x})"), b, out));
        }
        Expr::Throw(e) => item(e, out.text("throw ")),
        Expr::Next(e, arg) => {
            _ = operand(e, POSTFIX, out).text(".next(").list(arg, |arg, out| part(arg, out)).text(')')
        }
        Expr::Yield(e) => item(e, out.text("yield ")),
        Expr::Field(e, field) => _ = operand(e, POSTFIX, out).text('.').text(field),
        Expr::Sugar(sugar) => write_sugar(sugar, out),
    });
}

fn write_sugar(sugar: &Sugar, out: &mut Layout) {
    match sugar {
        // Two minus signs together could be read as a decrement.
        Sugar::Neg(e) => _ = operand(e, POSTFIX, out.text('-')),
        Sugar::Not(e) => _ = operand(e, UNARY, out.text('!')),
        Sugar::Binary(op, a, b) => infix(Infix::Derived(*op), a, b, out),
        Sugar::Update(x, op, e) => item(e, out.text(x).text(' ').text(op.symbol_and_level().0).text("= ")),
        Sugar::Pre(step, x) => _ = out.text(step).text(x),
        Sugar::Post(x, step) => _ = out.text(x).text(step),
        Sugar::Function(name, f, rest) => {
            params(f, out.text(if f.is_generator { "function* " } else { "function " }).text(name));
            block(&f.body, out.text(' '));
            statements(rest, out.space());
        }
        Sugar::ForOf(x, a, b) => headed(")", b, out.text(format_args!("for ({x} of ")).group(|out| write(a, out))),
    }
}

/// Whether a `;` after this would fall inside the scope of one of its declarations.
fn ends_in_declaration(expr: &Expr) -> bool {
    let declares = |expr: &Expr| matches!(expr, Expr::Var(..) | Expr::Sugar(Sugar::Function(..)));
    declares(expr) || matches!(expr, Expr::Seq(_, last) if declares(last))
}

fn part(expr: &Expr, out: &mut Layout) {
    out.group(|out| write(expr, out));
}

/// More of the same sequence. It stays in the group, so that all items get a line each or none does.
fn statements(expr: &Expr, out: &mut Layout) {
    if level(expr) == SEQUENCE { write(expr, out) } else { part(expr, out) }
}

fn item(expr: &Expr, out: &mut Layout) {
    if level(expr) == SEQUENCE { block(expr, out) } else { part(expr, out) }
}

fn block(expr: &Expr, out: &mut Layout) {
    out.group(|out| _ = out.text('{').hang(|out| statements(expr, out)).space().text('}'));
}

fn headed(head: impl std::fmt::Display, expr: &Expr, out: &mut Layout) {
    out.text(head);
    if level(expr) == SEQUENCE || matches!(expr, Expr::Fun(_)) {
        item(expr, out.text(' '));
    } else {
        out.hang(|out| part(expr, out));
    }
}

fn bracketed<'o>(expr: &Expr, out: &'o mut Layout) -> &'o mut Layout {
    out.text('(').indent(|out| part(expr, out)).text(')')
}

fn operand<'o>(expr: &Expr, least_level: i8, out: &'o mut Layout) -> &'o mut Layout {
    if level(expr) < least_level { bracketed(expr, out) } else { out.group(|out| write(expr, out)) }
}

fn infix(op: Infix, a: &Expr, b: &Expr, out: &mut Layout) {
    operand(a, operator_level(op), out).text(' ').text(op.symbol_and_level().0);
    out.group(|out| _ = out.hang(|out| _ = operand(b, operator_level(op) + 1, out)));
}

fn params<'o>(function: &Function, out: &'o mut Layout) -> &'o mut Layout {
    out.text('(').list(&function.params, |x, out| _ = out.text(x)).text(')')
}
