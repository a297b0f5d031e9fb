//! Parsers of one token.

use chumsky::Parser as _;
use rustc_hash::FxHashMap;

use super::progress::{Expected, miss, peek, position, reading};
use super::{Grammar, Kind, Parser, Token};
use crate::{Diagnostic, Int, Name, Span};

/// The keyword, symbol or word `text`. Gives its span.
pub fn sym(text: &'static str) -> Parser<Span> {
    let wanted = Name::new(text);
    one(Expected::Token(text), move |token| (token.text == wanted && token.kind != Kind::Text).then_some(token.span))
}

/// A name that is no keyword.
pub fn name() -> Parser<Name> {
    token("a name", |token| (token.kind == Kind::Name).then_some(token.text))
}

/// A decimal number of up to a million digits.
pub fn number() -> Parser<Int> {
    token("a number", |token| (token.kind == Kind::Number).then_some(token.text.as_str())).checked(|digits, span| {
        check_digits(digits, span)?;
        Int::parse(digits, 10).ok_or_else(|| Diagnostic::error(span, "this is not a decimal number"))
    })
}

/// Refuses a number of over a million digits, which would take long to read.
pub fn check_digits(digits: &str, span: Span) -> Result<(), Diagnostic> {
    const MOST_DIGITS: usize = 1_000_000;
    if digits.len() > MOST_DIGITS {
        return Err(Diagnostic::error(span, "this number has more digits than the limit of 1,000,000"));
    }
    Ok(())
}

/// Any token that `select` accepts. `what` names it in a student's words: "a type".
pub fn token<T: 'static>(what: &'static str, select: impl Fn(&Token) -> Option<T> + 'static) -> Parser<T> {
    one(Expected::Phrase(what), select)
}

/// Reads nothing, and succeeds if `test` accepts the remaining tokens. It leaves no mark on an error's wording.
pub fn lookahead(test: impl Fn(&[Token]) -> bool + 'static) -> Parser<()> {
    reading(move |reader| {
        let at = position(reader);
        test(&reader.state().tokens[at..]).then_some(())
    })
}

/// The names without their spans, or an error at the second occurrence of one. `what` is "parameter", say.
pub fn distinct(what: &str, names: impl IntoIterator<Item = (Name, Span)>) -> Result<Vec<Name>, Diagnostic> {
    let mut seen = FxHashMap::default();
    let check = |(name, span)| match seen.insert(name, span) {
        None => Ok(name),
        Some(first) => Err(Diagnostic::error(span, format!("the {what} `{name}` is repeated"))
            .caption("repeated here")
            .label(first, "first given here")),
    };
    names.into_iter().map(check).collect()
}

fn one<T: 'static>(expected: Expected, select: impl Fn(&Token) -> Option<T> + 'static) -> Parser<T> {
    reading(move |reader| match peek(reader).as_ref().and_then(&select) {
        Some(selected) => {
            reader.skip();
            Some(selected)
        }
        None => miss(reader, expected),
    })
}

/// Reads nothing, and succeeds before `x =>` or `(x, y) =>`: it tells parameters from a bracketed expression.
pub fn arrow_ahead() -> Parser<()> {
    lookahead(|tokens| match tokens {
        [open, inside @ ..] if open.is("(") => {
            let names = inside.iter().take_while(|token| token.kind == Kind::Name || token.is(",")).count();
            matches!(&inside[names..], [close, arrow, ..] if close.is(")") && arrow.is("=>"))
        }
        [name, arrow, ..] => name.kind == Kind::Name && arrow.is("=>"),
        _ => false,
    })
}

/// `(x, y)`: any number of names in brackets, none of them repeated.
pub fn parameters() -> Parser<Vec<Name>> {
    name().located().commas().between("(", ")").checked(|names, _| distinct("parameter", names))
}

/// `x =>` or `(x, y) =>`. It fails at once, and silently, before anything else in brackets.
pub fn arrow_parameters() -> Parser<Vec<Name>> {
    arrow_ahead().ignore_then(name().map(|x| vec![x]).or(parameters())).then_ignore(sym("=>")).boxed()
}
