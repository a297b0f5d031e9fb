//! A state in the notation of the rules.
//!
//! Frames leave out their `σ` and `H`; those of the first frame that has them are shown as components.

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
            Self::Eval(_, e) => pen.text("⊢").code(e),
            Self::Operate(op, _) => pen.display(format_args!("({op})")),
            Self::Branch(_, at) if let Expr::If(_, a, b) = &**at => {
                pen.text("if[").code(a).text(", ").code(b).text("]")
            }
            Self::Gather(n, _) => pen.display(format_args!("tuple[{n}]")),
            Self::Select(member, _) => pen.display(format_args!("({member})")),
            Self::Bind(_, at) if let Expr::Val(x, _, e) = &**at => {
                pen.text("val[").part(x).text(", ").code(e).text("]")
            }
            Self::Apply(n, ..) => pen.display(format_args!("app[{n}]")),
            Self::Raise(..) => pen.text("throw"),
            Self::Swap => pen.text("swap"),
            Self::Branch(_, at) | Self::Bind(_, at) => pen.code(at),
        };
    }
}

/// The forms that desugaring generates. What the program itself has is shown as it is written.
impl Show for Expr {
    fn show<'a>(&'a self, pen: &mut Pen<'a>) {
        match self {
            Self::Id(x) => pen.part(x),
            Self::Num(n) => pen.part(n),
            Self::Bool(b) => pen.display(b),
            Self::Binary(op, a, b) => pen
                .operand(a, needs_brackets(Infix::Core(*op), a, true))
                .display(format_args!(" {op} "))
                .operand(b, needs_brackets(Infix::Core(*op), b, false)),
            Self::If(c, a, b) => pen.text("if (").code(c).text(") ").code(a).text(" else ").code(b),
            Self::Member(e, member) => pen.operand(e, needs_brackets_before_suffix(e)).text(".").display(member),
            Self::Val(x, a, b) => pen.text("val ").part(x).text(" = ").code(a).text("; ").code(b),
            Self::Vcc(x, e) => pen.text("vcc ").part(x).text("; ").code(e),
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
        pen.text("⟨").code(&self.catch).text(", ").part(&self.resume).text("⟩");
    }
}
