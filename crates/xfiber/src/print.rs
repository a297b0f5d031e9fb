//! Writing a tree as source text, with only the brackets that it needs.

use semlab_core::Name;
use semlab_core::syntax::deep;
use semlab_core::text::Layout;

use crate::syntax::{Expr, Infix, Op, Sugar};

/// The level of the forms that take all that follows them. Those of the operators are in [`Infix::TABLE`].
const OPEN_ENDED: u8 = 0;
const UNARY: u8 = 7;
const POSTFIX: u8 = 8;

pub(crate) fn print(expr: &Expr) -> String {
    Layout::of(|out| write(expr, out))
}

fn level(expr: &Expr) -> u8 {
    match expr {
        Expr::Binary(op, ..) => Infix::Core(*op).symbol_and_level().1,
        Expr::Sugar(Sugar::Binary(op, ..)) => Infix::Derived(*op).symbol_and_level().1,
        Expr::Sugar(Sugar::Neg(_) | Sugar::Not(_)) => UNARY,
        Expr::Num(n) if n.is_negative() => UNARY,
        Expr::Id(_) | Expr::Num(_) | Expr::Bool(_) | Expr::Nil | Expr::Tuple(_) => POSTFIX,
        Expr::Member(..) | Expr::App(..) | Expr::Sugar(Sugar::NonEmpty(_)) => POSTFIX,
        _ => OPEN_ENDED,
    }
}

/// Whether an operand needs brackets beside the operator `op`.
pub(crate) fn needs_brackets(op: Infix, operand: &Expr, on_the_left: bool) -> bool {
    let groups_this_way = on_the_left != (op == Infix::Core(Op::Cons));
    level(operand) < op.symbol_and_level().1 + u8::from(!groups_this_way)
}

/// Whether an expression needs brackets before a dot or an argument list.
pub(crate) fn needs_brackets_before_suffix(expr: &Expr) -> bool {
    level(expr) < POSTFIX
}

fn write(expr: &Expr, out: &mut Layout) {
    deep(|| match expr {
        Expr::Id(x) => _ = out.text(x),
        Expr::Num(n) => _ = out.text(n),
        Expr::Bool(b) => _ = out.text(b),
        Expr::Nil => _ = out.text("Nil"),
        Expr::Binary(op, a, b) => infix(Infix::Core(*op), a, b, out),
        Expr::Sugar(Sugar::Binary(op, a, b)) => infix(Infix::Derived(*op), a, b, out),
        Expr::Sugar(Sugar::Neg(e)) => operand(e, level(e) < UNARY, out.text('-')),
        Expr::Sugar(Sugar::Not(e)) => operand(e, level(e) < UNARY, out.text('!')),
        Expr::Tuple(items) => _ = out.text('(').list(items, |item, out| part(item, out)).text(')'),
        Expr::Member(e, member) => _ = receiver(e, out).text('.').text(member),
        Expr::Sugar(Sugar::NonEmpty(e)) => _ = receiver(e, out).text(".nonEmpty"),
        Expr::App(f, args) => _ = receiver(f, out).text('(').list(args, |arg, out| part(arg, out)).text(')'),
        Expr::If(c, a, b) => {
            out.group(|out| _ = operand_after("if ", c, out).hang(|out| part(a, out))).space();
            match **b {
                Expr::If(..) => write(b, out.text("else ")),
                _ => headed("else", b, out),
            }
        }
        Expr::Val(x, a, b) => binding(&format!("val {x} ="), a, out, b),
        Expr::Sugar(Sugar::ValTuple(xs, a, b)) => binding(&format!("val {} =", names(xs)), a, out, b),
        Expr::Vcc(x, e) => rest(e, out.text("vcc ").text(x).text(';').space()),
        Expr::Fun(f) if let [x] = f.params[..] => headed(&format!("{x} =>"), &f.body, out),
        Expr::Fun(f) => headed(&format!("{} =>", names(&f.params)), &f.body, out),
        Expr::Defs(defs, e) => {
            for (name, f) in defs {
                headed(&format!("def {name}{} =", names(&f.params)), &f.body, out);
                out.text(';').space();
            }
            // Without brackets, a second group would join the first.
            if matches!(**e, Expr::Defs(..)) { operand(e, true, out) } else { rest(e, out) }
        }
        Expr::Throw(e) => part(e, out.text("throw ")),
        Expr::Sugar(Sugar::Return(e)) => part(e, out.text("return ")),
        Expr::Try(a, b) => {
            headed("try", a, out);
            headed("catch", b, out.space());
        }
    });
}

fn part(expr: &Expr, out: &mut Layout) {
    out.group(|out| write(expr, out));
}

fn operand(expr: &Expr, bracketed: bool, out: &mut Layout) {
    if bracketed {
        out.text('(').indent(|out| part(expr, out)).text(')');
    } else {
        part(expr, out);
    }
}

fn operand_after<'o>(head: &str, expr: &Expr, out: &'o mut Layout) -> &'o mut Layout {
    operand(expr, true, out.text(head));
    out
}

fn receiver<'o>(expr: &Expr, out: &'o mut Layout) -> &'o mut Layout {
    operand(expr, needs_brackets_before_suffix(expr), out);
    out
}

fn infix(op: Infix, a: &Expr, b: &Expr, out: &mut Layout) {
    operand(a, needs_brackets(op, a, true), out);
    out.text(' ').text(op.symbol_and_level().0);
    out.group(|out| _ = out.hang(|out| operand(b, needs_brackets(op, b, false), out)));
}

fn headed(head: &str, expr: &Expr, out: &mut Layout) {
    out.group(|out| _ = out.text(head).hang(|out| part(expr, out)));
}

fn binding(head: &str, init: &Expr, out: &mut Layout, body: &Expr) {
    headed(head, init, out);
    rest(body, out.text(';').space());
}

/// What follows a binding. Further bindings stay in its group, so that they all get a line each or none does.
fn rest(expr: &Expr, out: &mut Layout) {
    match expr {
        Expr::Val(..) | Expr::Vcc(..) | Expr::Defs(..) | Expr::Sugar(Sugar::ValTuple(..)) => write(expr, out),
        _ => part(expr, out),
    }
}

fn names(names: &[Name]) -> String {
    format!("({})", names.iter().map(|name| name.as_str()).collect::<Vec<_>>().join(", "))
}
