//! A state in the notation of the rules.
//!
//! Frames leave out their `σ` and `H`; those of the first frame that has them are shown as components.

use semlab_core::syntax::Node;
use semlab_core::text::{Pen, Show, View};

use crate::machine::{Frame, Handler, State};
use crate::print::{needs_brackets, needs_brackets_before_suffix};
use crate::syntax::{Expr, Function, Infix};
use crate::value::{Bound, Continuation, Value};

/// How many frames are searched for a scope.
const SCOPE_REACH: usize = 64;

pub(crate) fn describe(state: &State, view: &mut View) {
    view.sequence("continuation", "k", state.cont.iter(), Frame::show);
    view.sequence("stack", "s", state.stack.iter(), Value::show);

    let scope = state.cont.iter().take(SCOPE_REACH).find_map(|frame| match frame {
        Frame::Eval(scope, _) | Frame::Branch(scope, _) | Frame::Bind(scope, _) => Some(scope),
        _ => None,
    });
    if let Some(scope) = scope {
        view.map("environment", "σ", scope.env.iter(), Bound::show);
    }

    let innermost = state.cont.iter().take(SCOPE_REACH).find_map(|frame| match frame {
        Frame::Eval(scope, _) | Frame::Branch(scope, _) | Frame::Bind(scope, _) => Some(&scope.handler),
        Frame::Apply(_, handler, _) | Frame::Raise(handler, _) => Some(handler),
        _ => None,
    });
    let handlers = std::iter::successors(innermost.and_then(Option::as_deref), |inner| inner.scope.handler.as_deref());
    view.map("handler", "H", std::iter::once("catch").chain(std::iter::repeat("then")).zip(handlers), Handler::show);
}

impl Show for Frame {
    fn show<'a>(&'a self, pen: &mut Pen<'a>) {
        match self {
            Self::Eval(_, e) => code(e, pen.text("⊢")),
            Self::Operate(op, _) => pen.display(format_args!("({op})")),
            Self::Branch(_, at) if let Expr::If(_, a, b) = &**at => {
                code(b, code(a, pen.text("if[")).text(", ")).text("]")
            }
            Self::Gather(n, _) => pen.display(format_args!("tuple[{n}]")),
            Self::Select(member, _) => pen.display(format_args!("({member})")),
            Self::Bind(_, at) if let Expr::Val(x, _, e) = &**at => {
                code(e, pen.text("val[").part(x).text(", ")).text("]")
            }
            Self::Apply(n, ..) => pen.display(format_args!("app[{n}]")),
            Self::Raise(..) => pen.text("throw"),
            Self::Swap => pen.text("swap"),
            Self::Branch(_, at) | Self::Bind(_, at) => code(at, pen),
        };
    }
}

/// An expression as the program has it, or as desugaring made it if it is only a part of a derived form.
fn code<'p, 'a>(expr: &'a Node<Expr>, pen: &'p mut Pen<'a>) -> &'p mut Pen<'a> {
    if expr.is_written() { pen.excerpt(expr.span()) } else { pen.part(&**expr) }
}

fn operand<'p, 'a>(expr: &'a Node<Expr>, bracketed: bool, pen: &'p mut Pen<'a>) -> &'p mut Pen<'a> {
    // A written derived form may bind less tightly than its expansion does.
    if bracketed || (expr.is_written() && expr.expansion().is_some()) {
        code(expr, pen.text("(")).text(")")
    } else {
        code(expr, pen)
    }
}

/// The forms that desugaring generates.
impl Show for Expr {
    fn show<'a>(&'a self, pen: &mut Pen<'a>) {
        match self {
            Self::Id(x) => pen.part(x),
            Self::Num(n) => pen.part(n),
            Self::Bool(b) => pen.display(b),
            Self::Binary(op, a, b) => {
                operand(a, needs_brackets(Infix::Core(*op), a, true), pen).display(format_args!(" {op} "));
                operand(b, needs_brackets(Infix::Core(*op), b, false), pen)
            }
            Self::If(c, a, b) => code(b, code(a, code(c, pen.text("if (")).text(") ")).text(" else ")),
            Self::Member(e, member) => operand(e, needs_brackets_before_suffix(e), pen).text(".").display(member),
            Self::Val(x, a, b) => code(b, code(a, pen.text("val ").part(x).text(" = ")).text("; ")),
            Self::Vcc(x, e) => code(e, pen.text("vcc ").part(x).text("; ")),
            _ => pen.text("…"),
        };
    }
}

impl Show for Function {
    fn show<'a>(&'a self, pen: &mut Pen<'a>) {
        pen.text("⟨λ(").parts(&self.params).text(").").excerpt_within(self.body.span(), 16).text("⟩");
    }
}

impl Show for Bound {
    fn show<'a>(&'a self, pen: &mut Pen<'a>) {
        match self {
            Self::Value(value) => pen.part(value),
            Self::Def(function, _) => pen.part(&**function),
        };
    }
}

impl Show for Continuation {
    fn show<'a>(&'a self, pen: &mut Pen<'a>) {
        pen.saved(self.label, |pen| _ = pen.text("⟨").stack(&self.cont).text(" | ").stack(&self.stack).text("⟩"));
    }
}

impl Show for Handler {
    fn show<'a>(&'a self, pen: &mut Pen<'a>) {
        code(&self.catch, pen.text("⟨")).text(", ").part(&self.resume).text("⟩");
    }
}
