//! The lines that begin with `#`.

use std::rc::Rc;

use semlab_core::syntax::Kind;
use semlab_core::{Diagnostic, Name, Span, nearest};

use super::Preprocessor;
use super::definition::Macro;
use super::expand::{Queue, spelling};
use super::lexer::Lexeme;
use crate::constant::{Folder, Obstacle};
use crate::parse;

/// An `#if` whose `#endif` is yet to come.
pub(super) struct Conditional {
    span: Span,
    branch: Branch,
    has_else: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Branch {
    Active,
    /// Skipped, but a later one may be taken.
    Waiting,
    /// Skipped, like all that follow.
    Past,
}

impl Preprocessor<'_> {
    pub(super) fn is_active(&self) -> bool {
        self.conditionals.last().is_none_or(|innermost| innermost.branch == Branch::Active)
    }

    pub(super) fn check_conditionals_are_closed(&self) -> Result<(), Diagnostic> {
        match self.conditionals.last() {
            Some(open) => Err(Diagnostic::error(open.span, "this conditional has no `#endif`").incomplete()),
            None => Ok(()),
        }
    }

    /// Carries out the rest of the line that `hash` begins.
    pub(super) fn directive(&mut self, hash: Lexeme) -> Result<(), Diagnostic> {
        let line = self.lexer.rest_of_line()?;
        let Some((word, operands)) = line.split_first() else { return Ok(()) };
        let (directive, span) = (word.text.as_str(), hash.span.to(word.span));
        match directive {
            "if" | "ifdef" | "ifndef" => {
                let branch = if self.is_active() { self.test(directive, operands, span)? } else { Branch::Past };
                self.conditionals.push(Conditional { span, branch, has_else: false });
            }
            "elif" | "else" | "endif" => self.end_branch(directive, operands, span)?,
            _ if !self.is_active() => {}
            "define" => _ = self.macros.insert(macro_name(operands, span)?, Rc::new(Macro::read(&operands[1..])?)),
            "undef" => _ = self.macros.remove(&macro_name(operands, span)?),
            "pragma" => {}
            _ => return Err(refusal(directive, operands, span)),
        }
        Ok(())
    }

    fn end_branch(&mut self, directive: &str, operands: &[Lexeme], span: Span) -> Result<(), Diagnostic> {
        let unopened = || Diagnostic::error(span, format!("this `#{directive}` has no `#if`"));
        let open = self.conditionals.pop().ok_or_else(unopened)?;
        let branch = match (directive, open.branch) {
            ("endif", _) => return Ok(()),
            _ if open.has_else => {
                let error = Diagnostic::error(span, format!("`#{directive}` cannot follow `#else`"));
                return Err(error.label(open.span, "the conditional begins here"));
            }
            (_, Branch::Waiting) => self.test(directive, operands, span)?,
            _ => Branch::Past,
        };
        self.conditionals.push(Conditional { branch, has_else: directive == "else", ..open });
        Ok(())
    }

    fn test(&mut self, directive: &str, operands: &[Lexeme], span: Span) -> Result<Branch, Diagnostic> {
        let holds = match directive {
            "ifdef" => self.macros.contains_key(&macro_name(operands, span)?),
            "ifndef" => !self.macros.contains_key(&macro_name(operands, span)?),
            "else" => true,
            _ => self.condition(operands, span)?,
        };
        Ok(if holds { Branch::Active } else { Branch::Waiting })
    }

    fn condition(&mut self, operands: &[Lexeme], span: Span) -> Result<bool, Diagnostic> {
        let (mut queue, mut tokens) = (Queue::of(operands), Vec::new());
        while let Some(lexeme) = self.next_expanded(&mut queue)? {
            let lexeme = match lexeme.kind {
                Kind::Name => {
                    let is_true = lexeme.is("defined") && self.is_defined(&mut queue, lexeme.span)?;
                    lexeme.replaced(Kind::Number, if is_true { "1" } else { "0" })
                }
                _ => lexeme,
            };
            tokens.push(self.finish(lexeme, tokens.len())?);
        }
        let condition =
            parse::expression(tokens).map_err(|error| match error.is_incomplete() || operands.is_empty() {
                true => Diagnostic::error(span, "the condition is missing or unfinished"),
                false => error,
            })?;
        match (Folder { value_of: &|_| None, has_c_logic: true }).fold(&condition) {
            Ok(v) => Ok(v != 0),
            Err(Obstacle::NotConstant(at)) => Err(Diagnostic::error(at, "this is not a constant integer expression")),
            Err(Obstacle::DivisionByZero(at)) => Err(Diagnostic::error(at, "division by zero in a condition")),
        }
    }

    /// Reads `NAME` or `(NAME)`, unexpanded.
    fn is_defined(&mut self, queue: &mut Queue, span: Span) -> Result<bool, Diagnostic> {
        let mut operand = self.next_unexpanded(queue)?;
        if operand.is_some_and(|open| open.is("(")) {
            operand = self.next_unexpanded(queue)?;
            if !self.next_unexpanded(queue)?.is_some_and(|close| close.is(")")) {
                return Err(Diagnostic::error(span, "expected one name and `)` after `defined(`"));
            }
        }
        Ok(self.macros.contains_key(&macro_name(operand.as_slice(), span)?))
    }
}

fn macro_name(operands: &[Lexeme], span: Span) -> Result<Name, Diagnostic> {
    let name = operands.first().filter(|name| name.kind == Kind::Name && !name.is("defined"));
    name.map(|name| name.text).ok_or_else(|| Diagnostic::error(span, "expected the name of a macro after this"))
}

fn refusal(directive: &str, operands: &[Lexeme], span: Span) -> Diagnostic {
    const KNOWN: [&str; 9] = ["define", "undef", "if", "ifdef", "ifndef", "elif", "else", "endif", "pragma"];
    match directive {
        "include" => Diagnostic::error(span, "`#include` is not supported")
            .help("the library needs no header: put the line between `#ifndef MCC` and `#endif`, or delete it"),
        "error" => {
            Diagnostic::error(span, format!("#error {:.200}", spelling(operands, |token| token.text.to_string())))
        }
        _ => Diagnostic::error(span, format!("unknown directive `#{directive:.40}`"))
            .maybe_help(nearest(directive, KNOWN).map(|known| format!("did you mean `#{known}`?"))),
    }
}
