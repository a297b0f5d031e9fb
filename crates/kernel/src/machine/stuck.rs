//! The wording of errors. A Dart program is never stuck: where no rule applies, `Fail` throws.

use semlab_core::{Diagnostic, Halt, Io, Span, reserve};

use super::Frame::MethodA;
use super::{Cesk, Config, Step, Values};
use crate::library::{default_text, trace_line, type_mismatch};
use crate::rules::Rule;
use crate::syntax::{ClassId, ExprId, FunctionId, Program, Selector, Type};
use crate::value::{Value, decode};

impl Cesk {
    /// `fail(X)`
    #[cold]
    pub(super) fn fail(&mut self, p: &Program, at: ExprId, class: ClassId, message: &str) -> Step {
        self.vs = Values::default();
        let error = self.heap.new_object(class, p);
        self.heap.fields_mut(&error)[0] = Value::string(message);
        self.throw_from(at, error, Rule::Fail)
    }

    #[cold]
    pub(super) fn wrong_type(&mut self, p: &Program, at: ExprId, v: &Value, wanted: &str) -> Step {
        self.fail(p, at, ClassId::TYPE_ERROR, &type_mismatch(v, wanted, p))
    }

    #[cold]
    pub(super) fn not_a_bool(&mut self, p: &Program, at: ExprId, v: Value) -> Step {
        self.wrong_type(p, at, &v, "bool")
    }

    #[cold]
    pub(super) fn failed_cast(&mut self, p: &Program, at: ExprId, v: Value, ty: Type) -> Step {
        let mismatch = type_mismatch(&v, &crate::print::type_text(ty, p), p);
        self.fail(p, at, ClassId::TYPE_ERROR, &format!("{mismatch} in type cast"))
    }

    #[cold]
    pub(super) fn threw_null(&mut self, p: &Program, at: ExprId) -> Step {
        self.wrong_type(p, at, &Value::Null, "Object")
    }

    /// `kind` is "getter", "setter" or "method".
    #[cold]
    pub(super) fn no_such_member(&mut self, p: &Program, at: ExprId, o: &Value, kind: &str, x: Selector) -> Step {
        let message = format!("Class '{}' has no instance {kind} '{}'.", p[o.class()].name, p.selectors[x].name);
        self.fail(p, at, ClassId::NO_SUCH_METHOD, &message)
    }

    #[cold]
    pub(super) fn mismatched_arguments(&mut self, p: &Program, at: ExprId, callee: FunctionId, why: &str) -> Step {
        self.fail(p, at, ClassId::NO_SUCH_METHOD, &format!("'{}' {why}.", p.function_name(callee)))
    }

    /// The end of a run at `⟨Uncaught, v, st⟩`.
    #[cold]
    pub(super) fn uncaught(&self, p: &Program, io: &mut Io) -> Halt {
        const MOST_LINES: usize = 20;
        let text = match self.exception_text(p, io) {
            Ok(text) => text,
            Err(limit) => return limit,
        };
        let span = self.thrown_at.iter().find_map(|call| call.origin(p).span.known()).unwrap_or(Span::NONE);
        let lines = self.thrown_at.iter().enumerate().filter_map(|(depth, &call)| trace_line(depth, call, p));
        let mut trace: Vec<_> = lines.take(MOST_LINES).collect();
        let hidden = self.thrown_at.len().saturating_sub(MOST_LINES + 1);
        trace.extend((hidden > 0).then(|| format!("… and {hidden} more")));
        let error = Diagnostic::error(span, format!("Unhandled exception: {text}")).caption("thrown here");
        let help = (self.v.class() == ClassId::NO_SUCH_METHOD && text.contains("has no instance"))
            .then_some("if Dart's core library has this member, it is outside the subset that semlab has");
        error.note(format!("the stack trace, innermost call first:\n{}", trace.join("\n"))).maybe_help(help).into()
    }

    /// `v.toString()`, by the same rules on a copy of the machine. If that throws or takes too long, the default text.
    fn exception_text(&self, p: &Program, io: &mut Io) -> Result<String, Halt> {
        const MOST_STEPS: usize = 5_000_000;
        let mut copy = Self { config: Config::ACont, ..self.clone() };
        copy.push(MethodA(p.start, Selector::TO_STRING, self.v.clone()));
        for _ in 0..MOST_STEPS {
            match copy.config {
                Config::Cont
                    if copy.cont.is_empty()
                        && let Some(text) = copy.v.text() =>
                {
                    return Ok(decode(text));
                }
                Config::Cont | Config::Throw if copy.cont.is_empty() => break,
                _ => copy.step(p, io).and_then(|_| reserve(size_of::<Value>()))?,
            }
        }
        Ok(decode(&default_text(&self.v, p)?))
    }
}
