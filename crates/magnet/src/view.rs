//! A state in the notation of the rules.
//!
//! Frames leave out their `σ`; that of the first frame that has one is shown as a component.

use semlab_core::syntax::Node;
use semlab_core::text::{Pen, Show, View};

use crate::machine::{Frame, State};
use crate::print::needs_brackets;
use crate::syntax::{Expr, Function, Infix};
use crate::value::{Continuation, Control, Handlers, Value};

/// How many frames are searched for an environment.
const ENV_REACH: usize = 64;

pub(crate) fn describe(state: &State, view: &mut View) {
    view.sequence("continuation", "k", state.cont.iter(), Frame::show);
    view.sequence("stack", "s", state.stack.iter(), Value::show);
    view.map("handlers", "H", entries(&state.handlers), Continuation::show);

    let env = state.cont.iter().take(ENV_REACH).find_map(|frame| match frame {
        Frame::Eval(env, _) | Frame::Def(_, env, _) => Some(env),
        _ => None,
    });
    if let Some(env) = env {
        view.map("environment", "σ", env.iter(), |a, pen| _ = pen.display(a));
    }
    // The cells that are in scope come first, since a long memory is cut short.
    let in_scope = || env.into_iter().flat_map(|env| env.iter().map(|(_, a)| *a));
    let others = state.memory.iter().filter(|(a, _)| !in_scope().any(|visible| visible == *a));
    view.map("memory", "M", in_scope().map(|a| (a, &state.memory[a])).chain(others), Value::show);
}

fn entries(handlers: &Handlers) -> impl Iterator<Item = (&'static str, &Continuation)> {
    Control::ALL.into_iter().filter_map(|c| Some((c.word(), &**handlers.get(c)?)))
}

impl Show for Frame {
    fn show<'a>(&'a self, pen: &mut Pen<'a>) {
        match self {
            Self::Eval(_, e) => pen.text("⊢").code(e),
            Self::Operate(op, _) => pen.display(format_args!("({op})")),
            Self::Def(xs, _, e) => pen.text("def[").parts(xs.as_slice()).text("][⊢").code(e).text("]"),
            Self::Write(a, _) => pen.display(format_args!("write[{a}]")),
            Self::Pop => pen.text("pop"),
            Self::JmpIf(target, _) => pen.text("jmp-if[").part(&**target).text("]"),
            Self::Jmp(c, _) => pen.text("jmp[").text(c.word()).text("]"),
            Self::Call(n, _) => pen.display(format_args!("call[{n}]")),
            Self::Return(_) => pen.text("return"),
            Self::Next(_) => pen.text("next"),
            Self::Yield(_) => pen.text("yield"),
            Self::Select(field, _) => pen.display(field),
        };
    }
}

/// The forms that desugaring and the rules generate. What the program itself has is shown as it is written.
impl Show for Expr {
    fn show<'a>(&'a self, pen: &mut Pen<'a>) {
        let is_sequence = |e: &Node<Self>| matches!(**e, Self::Seq(..) | Self::Var(..));
        match self {
            Self::Undefined => pen.text("undefined"),
            Self::Num(n) => pen.part(n),
            Self::Bool(b) => pen.display(b),
            Self::Id(x) => pen.part(x),
            Self::Binary(op, a, b) => pen
                .operand(a, needs_brackets(Infix::Core(*op), a, true))
                .display(format_args!(" {op} "))
                .operand(b, needs_brackets(Infix::Core(*op), b, false)),
            Self::Var(x, a, b) => pen.text("var ").part(x).text(" = ").operand(a, is_sequence(a)).text("; ").code(b),
            Self::Assign(x, e) => pen.part(x).text(" = ").code(e),
            Self::Seq(a, b) => pen.operand(a, is_sequence(a)).text("; ").code(b),
            Self::If(c, a, b) => pen.text("if (").code(c).text(") ").code(a).text(" else ").code(b),
            Self::While(c, b) => pen.text("while (").code(c).text(") { ").code(b).text(" }"),
            Self::Fun(f) => pen
                .text("(")
                .parts(&f.params)
                .text(if f.is_generator { ") =>* " } else { ") => " })
                .operand(&f.body, is_sequence(&f.body)),
            Self::Return(e) => pen.text("return ").operand(e, is_sequence(e)),
            Self::Try(a, x, b) => {
                pen.text("try ").operand(a, is_sequence(a)).text(" catch (").part(x).text(") ").code(b)
            }
            Self::Next(e, None) => pen.code(e).text(".next()"),
            Self::Field(e, field) => pen.code(e).text(".").display(field),
            _ => pen.text("…"),
        };
    }
}

impl Show for Function {
    fn show<'a>(&'a self, pen: &mut Pen<'a>) {
        let lambda = if self.is_generator { "⟨λ*(" } else { "⟨λ(" };
        pen.text(lambda).parts(&self.params).text(").").excerpt_within(self.body.span(), 16).text("⟩");
    }
}

impl Show for Continuation {
    fn show<'a>(&'a self, pen: &mut Pen<'a>) {
        pen.saved(self.label, |pen| {
            pen.text("⟨").stack(&self.cont).text(" | ").stack(&self.stack).text(" | {");
            pen.list(entries(&self.handlers), |(c, saved), pen| _ = pen.text(c).text(" ↦ ").part(saved)).text("}⟩");
        });
    }
}
