//! The grammar of one line of `.pyf`.

use semlab_core::syntax::*;
use semlab_core::{Diagnostic, Int, Name, Span};

use super::OpenBody;
use super::tokens::{is_word_byte, unescape};
use crate::syntax::{Directive, Expr, Target, Var};
use crate::value::Value;

/// The token that is put after each line's own.
pub(super) const LINE_END: &str = "\n";

pub(super) type Located = (Name, Span);

pub(super) enum Line {
    Clause(Prefix, Pending<Directive>),
    /// `target = def name(parameters) = {`
    Open(Prefix, Pending<Target>, Name, Vec<Located>),
    /// `}`
    Close,
}

/// `label : handler :`
#[derive(Clone, Copy, Default)]
pub(super) struct Prefix {
    pub(super) label: Option<Located>,
    pub(super) handler: Option<Located>,
}

/// Syntax whose variables and labels have yet to be numbered, by the body that it stands in.
pub(super) type Pending<T> = Box<dyn FnOnce(&mut OpenBody) -> T>;

fn pending<T>(number: impl FnOnce(&mut OpenBody) -> T + 'static) -> Pending<T> {
    Box::new(number)
}

/// What follows `target =`.
enum Assigned {
    Expr(Pending<Expr>),
    Def(Name, Vec<Located>),
}

pub(super) fn line() -> Parser<Line> {
    let target = choice((
        sym("nonlocal").ignore_then(variable()).map(|x| pending(move |body| Target::Nonlocal(body.var(x)))),
        variable().map(|x| pending(move |body| Target::Local(body.var(x)))),
    ));
    let def = sym("def").ignore_then(variable()).then(listed(variable().located()).between("(", ")"));
    let def = def.then_ignore(sym("=").then(sym("{"))).map(|(f, parameters)| Assigned::Def(f, parameters));
    let assigned = expr().map(Assigned::Expr).or(def).called("an expression");
    let assignment = target.then_ignore(sym("=")).then(assigned).map(Ok);
    let clause = prefix().then(assignment.or(directive().map(Err)).called("a clause")).map(|line| match line {
        (prefix, Ok((t, Assigned::Def(f, parameters)))) => Line::Open(prefix, t, f, parameters),
        (prefix, Ok((t, Assigned::Expr(e)))) => {
            Line::Clause(prefix, pending(|body| Directive::Assign(t(body), e(body))))
        }
        (prefix, Err(directive)) => Line::Clause(prefix, directive),
    });
    let end = token("the end of the line", |token| token.is(LINE_END).then_some(()));
    clause.or(sym("}").map(|_| Line::Close).silent()).then_ignore(end).boxed()
}

fn prefix() -> Parser<Prefix> {
    let handler = label().map(Some).or(sym("*").to(None)).between(":", ":");
    let written = label().or_not().then(handler).map(|(label, handler)| Prefix { label, handler });
    let has_prefix = |tokens: &[Token]| tokens.iter().take(2).any(|token| token.is(":"));
    let absent = lookahead(move |tokens| !has_prefix(tokens)).to(Prefix::default());
    absent.or(lookahead(has_prefix).ignore_then(written)).boxed()
}

/// Any but an assignment to a variable.
fn directive() -> Parser<Pending<Directive>> {
    let unary = |keyword, make: fn(Var) -> Directive| {
        sym(keyword).ignore_then(operand()).map(move |x| pending(move |body| make(body.var(x))))
    };
    let condition = sym("if").then(sym("not")).ignore_then(operand());
    let goto = sym("goto").ignore_then(label()).then(condition.or_not()).map(|(label, condition)| {
        pending(move |body| match condition {
            Some(x) => Directive::GotoIfNot(body.destination(label), body.var(x)),
            None => Directive::Goto(body.destination(label)),
        })
    });
    let write =
        variable().then(attribute()).then_ignore(sym("=")).then(operand()).map(|((x, a), y)| {
            pending(move |body| Directive::SetAttribute(body.var(x), body.attribute(a), body.var(y)))
        });
    choice((
        write,
        unary("return", Directive::Return),
        unary("raise", Directive::Raise),
        unary("catch", Directive::Catch),
        sym("pass").map(|_| pending(|_| Directive::Pass)),
        goto,
    ))
    .boxed()
}

fn expr() -> Parser<Pending<Expr>> {
    let operands = listed(operand());
    let lone = variable().between("(", ")").refused(|span| {
        Diagnostic::error(span, "a tuple of one needs a comma").help("write `(x,)`; brackets do not group here")
    });
    let call = variable().then(operands.clone().between("(", ")"));
    choice((
        literal().map(|v| pending(|_| Expr::Literal(v))),
        call.map(|(f, xs)| pending(move |body| Expr::Call(body.var(f), body.vars(xs)))),
        variable().then(attribute()).map(|(x, a)| pending(move |body| Expr::Attribute(body.var(x), body.attribute(a)))),
        variable().map(|x| pending(move |body| Expr::Variable(body.var(x)))),
        operands.clone().between("[", "]").map(|xs| pending(|body| Expr::List(body.vars(xs)))),
        lone,
        operands.between("(", ")").map(|xs| pending(|body| Expr::Tuple(body.vars(xs)))),
    ))
    .boxed()
}

fn literal() -> Parser<Value> {
    let of_kind = |kind| token("a literal", move |token| (token.kind == kind).then_some(token.text.as_str()));
    choice((
        of_kind(Kind::Number).checked(integer),
        of_kind(Kind::Text).checked(|written, span| Ok(Value::Str(unescape(written, span)?.into()))),
        sym("True").to(Value::Bool(true)),
        sym("False").to(Value::Bool(false)),
        sym("None").to(Value::None),
        sym("undefined").to(Value::Undefined),
    ))
    .boxed()
}

fn integer(written: &str, span: Span) -> Result<Value, Diagnostic> {
    let digits = written.trim_start_matches('-');
    check_digits(digits, span)?;
    let magnitude = Int::parse(digits, 10).ok_or_else(|| Diagnostic::error(span, "this is not a decimal number"))?;
    Ok(Value::Int(if digits == written { magnitude } else { crate::value::negated(&magnitude) }))
}

fn variable() -> Parser<Name> {
    token("a variable", |token| (token.kind == Kind::Name).then_some(token.text))
}

fn operand() -> Parser<Name> {
    variable().hint("an operand is always a variable: give a literal a name in a clause of its own")
}

fn attribute() -> Parser<Located> {
    let word = token("an attribute", |token| matches!(token.kind, Kind::Name | Kind::Keyword).then_some(token.text));
    sym(".").ignore_then(word.located()).boxed()
}

fn label() -> Parser<Located> {
    token("a label", |token| token.text.as_str().bytes().all(is_word_byte).then_some((token.text, token.span)))
}
