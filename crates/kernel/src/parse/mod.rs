//! The grammar.
//!
//! Dart needs unbounded look-ahead to tell a declaration from an expression, `f<T>(x)` from two
//! comparisons, and so on. `pairing` settles what matches what in one pass over the tokens, so that each
//! question in `ahead` is answered at once and the parsers never read anything twice.

mod ahead;
mod declarations;
mod expressions;
mod functions;
mod lexer;
mod literals;
mod pairing;
mod statements;
mod types;

use semlab_core::syntax::{self, *};
use semlab_core::{Diagnostic, Name, Source, Span};

use crate::syntax::dart::{Declaration, Expr, Param, Stmt, Type, Word};

pub(crate) fn parse(source: &Source) -> Result<Vec<Declaration>, Diagnostic> {
    parse_renaming(source, |name| name)
}

/// Parses a file, with `rename` applied to every word.
pub(crate) fn parse_renaming(source: &Source, rename: impl Fn(Name) -> Name) -> Result<Vec<Declaration>, Diagnostic> {
    thread_local!(static FILE: Parser<Vec<Declaration>> = file());
    let mut tokens = pairing::paired(lexer::lex(source)?);
    tokens.iter_mut().filter(|token| token.kind == Kind::Name).for_each(|token| token.text = rename(token.text));
    let parsed = FILE.with(|file| syntax::parse(file, tokens));
    parsed.map_err(|error| error.map_spans(|span| pairing::narrowed(span, source)))
}

/// The error for Dart that lies outside the subset. `features` is "mixins", say.
pub(crate) fn unsupported(span: Span, features: impl std::fmt::Display) -> Diagnostic {
    Diagnostic::error(span, format!("unsupported feature: {features}"))
        .caption("this is outside the subset of Dart that runs on the Kernel machine")
}

/// The parsers that contain one another.
#[derive(Clone)]
struct Parts {
    types: types::Types,
    expr: Parser<Node<Expr>>,
    params: Parser<Vec<Param>>,
    block: Parser<Node<Stmt>>,
}

fn file() -> Parser<Vec<Declaration>> {
    let types = types::Types::new();
    let mut knot = None;
    let block = recursive(|block| {
        let expr = recursive(|expr| {
            let params = functions::parameters(&types, &expr);
            let parts = Parts { types, expr, params, block };
            let (expr, initializer) = expressions::expressions(&parts);
            knot = Some((parts, initializer));
            expr
        });
        let (parts, _) = knot.as_mut().expect(DEFINED);
        parts.expr = expr;
        statements::block(parts)
    });
    let (parts, initializer) = knot.expect(DEFINED);
    declarations::file(&Parts { block, ..parts }, &initializer)
}

const DEFINED: &str = "`recursive` calls its argument";

fn word() -> Parser<Word> {
    token("a name", |token| (token.kind == Kind::Name).then_some((token.text, token.span)))
}

/// What may follow a dot: a name, or the `new` of `C.new`.
fn member_name() -> Parser<Word> {
    token("a name", |token| (token.kind == Kind::Name || token.is("new")).then_some((token.text, token.span)))
}

fn one_or_more<T: 'static>(item: impl Grammar<T>) -> Parser<Vec<T>> {
    item.separated_by(sym(",")).at_least(1).collect().boxed()
}

fn many<T: 'static>(item: impl Grammar<T>) -> Parser<Vec<T>> {
    item.repeated().collect().boxed()
}

/// `parser`, if `test` accepts the tokens from here on.
fn when<T: 'static>(test: impl Fn(&[Token]) -> bool + 'static, parser: impl Grammar<T>) -> Parser<T> {
    lookahead(test).ignore_then(parser).boxed()
}

/// Refuses the program if `test` accepts the tokens from here on.
fn refuse_when<T: 'static>(test: impl Fn(&[Token]) -> bool + 'static, features: &'static str) -> Parser<T> {
    when(test, token("", |_| Some(())).refused(move |span| unsupported(span, features)))
}

/// Refuses the program if the next token is `text`.
fn refuse_at<T: 'static>(text: &'static str, features: &'static str) -> Parser<T> {
    refuse_when(move |tokens| ahead::starts(tokens, text), features)
}

fn function_type(span: Span) -> Node<Type> {
    Node::new(Type::named(semlab_core::name!("Function")), span)
}
