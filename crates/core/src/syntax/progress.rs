//! Running a parser, and wording its failure.
//!
//! Chumsky's own rich errors allocate at every alternative that fails. Here its error type is empty,
//! and the parser's state keeps only what was expected at the furthest token reached.

use std::ops::Range;

use chumsky::error::EmptyErr;
use chumsky::input::{InputRef, Stream};
use chumsky::inspector::SimpleState;
use chumsky::primitive::custom;
use chumsky::{Boxed, Parser as _, extra};
use rustc_hash::FxHashSet;

use super::{Kind, Token};
use crate::{Diagnostic, Span};

/// The deepest that [`recursive`](super::recursive) parsers may nest. A bracket takes one level or a few.
pub const MAX_NESTING: usize = 10_000;

/// The input is the indices of the tokens. It borrows nothing, so a parser's type has no lifetime.
pub(super) type Indices = Stream<Range<u32>>;
pub(super) type Extra = extra::Full<EmptyErr, SimpleState<Progress>, ()>;
pub(super) type Reader<'p> = InputRef<'static, 'p, Indices, Extra>;

/// A chumsky parser from tokens to `T`. Any combination of parsers becomes one by `.boxed()`.
pub type Parser<T> = Boxed<'static, 'static, Indices, T, Extra>;

/// Parses all of `tokens`.
pub fn parse<T: 'static>(parser: &Parser<T>, tokens: Vec<Token>) -> Result<T, Diagnostic> {
    let indices = Stream::from_iter(0..tokens.len() as u32);
    let mut progress = SimpleState(Progress { tokens, ..Progress::default() });
    let end = reading(|reader| match peek(reader) {
        Some(_) => miss(reader, Expected::End),
        None => Some(()),
    });
    let output = parser.clone().then_ignore(end).parse_with_state(indices, &mut progress).into_output();
    match progress.0.refusal.take() {
        Some(refusal) => Err(refusal),
        None => output.ok_or_else(|| progress.0.failure()),
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Expected {
    Token(&'static str),
    Phrase(&'static str),
    End,
    /// Advice for a failure at this token.
    Hint(&'static str),
}

/// The state of one parse.
#[derive(Default)]
pub struct Progress {
    pub(super) tokens: Vec<Token>,
    pub(super) furthest: usize,
    pub(super) expected: Vec<Expected>,
    /// An error that no other reading could mend. Once there is one, no token can be read.
    pub(super) refusal: Option<Diagnostic>,
    pub(super) nesting: usize,
    /// Where each recursive parser has failed, so that backtracking out of nested brackets stays linear.
    pub(super) failures: FxHashSet<(usize, usize)>,
}

/// A parser that reads tokens by hand.
pub(super) fn reading<T: 'static>(read: impl Fn(&mut Reader<'_>) -> Option<T> + 'static) -> Parser<T> {
    custom(move |reader: &mut Reader<'_>| read(reader).ok_or_else(EmptyErr::default)).boxed()
}

pub(super) fn position(reader: &Reader<'_>) -> usize {
    *reader.cursor().inner()
}

pub(super) fn peek(reader: &mut Reader<'_>) -> Option<Token> {
    let at = position(reader);
    let progress = reader.state();
    progress.tokens.get(at).copied().filter(|_| progress.refusal.is_none())
}

/// Fails, noting what would have been accepted here.
pub(super) fn miss<T>(reader: &mut Reader<'_>, expected: Expected) -> Option<T> {
    let at = position(reader);
    let progress = reader.state();
    if at > progress.furthest {
        progress.furthest = at;
        progress.expected.clear();
    }
    if at == progress.furthest {
        progress.expected.push(expected);
    }
    None
}

/// Fails the whole parse.
pub(super) fn refuse<T>(reader: &mut Reader<'_>, refusal: Diagnostic) -> Option<T> {
    reader.state().refusal.get_or_insert(refusal);
    None
}

/// Runs `parser`, going back to where it began if it fails.
pub(super) fn attempt<T>(reader: &mut Reader<'_>, parser: &Parser<T>) -> Option<T> {
    let before = reader.save();
    let output = reader.parse(parser).ok();
    if output.is_none() {
        reader.rewind(before);
    }
    output
}

/// The span of the tokens read since position `start`.
pub(super) fn span_since(reader: &mut Reader<'_>, start: usize) -> Span {
    let end = position(reader).max(start + 1);
    let tokens = &reader.state().tokens;
    let span = |index: usize| tokens.get(index).or(tokens.last()).map_or(Span::NONE, |token| token.span);
    span(start).to(span(end - 1))
}

impl Progress {
    fn failure(&self) -> Diagnostic {
        let expected = self.expectation();
        let error = match (self.tokens.get(self.furthest), self.tokens.last()) {
            (Some(found), _) => {
                Diagnostic::error(found.span, format!("expected {expected}, found {}", describe(found)))
            }
            (None, Some(last)) => Diagnostic::error(last.span, format!("expected {expected}, but the program ends"))
                .caption("something is missing after this")
                .incomplete(),
            (None, None) => {
                Diagnostic::error(Span::new(0, 0), format!("expected {expected}, but the program is empty"))
            }
        };
        let hint = self.expected.iter().find_map(|expected| match expected {
            Expected::Hint(hint) => Some(*hint),
            _ => None,
        });
        match self.unclosed_bracket() {
            Some(open) => error.label(open.span, format!("this `{}` is still open", open.text)),
            None => error,
        }
        .maybe_help(hint)
    }

    fn expectation(&self) -> String {
        const MOST_LISTED: usize = 6;
        let mut words = Vec::new();
        // What encloses the failure was tried last, and is likeliest to be what is missing.
        for expected in self.expected.iter().rev() {
            let word = match expected {
                Expected::Token(text) => format!("`{text}`"),
                Expected::Phrase(phrase) => (*phrase).into(),
                Expected::End => "the end of the program".into(),
                Expected::Hint(_) => continue,
            };
            if !words.contains(&word) && words.len() < MOST_LISTED {
                words.push(word);
            }
        }
        match words.split_last() {
            None => "something else".into(),
            Some((only, [])) => only.clone(),
            Some((last, others)) => format!("{} or {last}", others.join(", ")),
        }
    }

    /// The innermost open bracket, if its closing one would have been accepted.
    fn unclosed_bracket(&self) -> Option<&Token> {
        let pairs = [("(", ")"), ("[", "]"), ("{", "}")];
        let (open, close) = pairs.into_iter().find(|(_, close)| self.expected.contains(&Expected::Token(close)))?;
        let mut depth = 1_usize;
        let unclosed = self.tokens[..self.furthest].iter().rfind(|token| {
            depth = depth + usize::from(token.is(close)) - usize::from(token.is(open));
            depth == 0
        })?;
        Some(unclosed).filter(|token| self.tokens.get(self.furthest).or(self.tokens.last()) != Some(token))
    }
}

fn describe(token: &Token) -> String {
    const LONGEST_QUOTED: usize = 30;
    let text = token.text.as_str();
    if text == "\n" {
        return "the end of the line".into();
    }
    let kind = if token.kind == Kind::Keyword { "the keyword " } else { "" };
    format!("{kind}`{}`", crate::text::clipped(text, LONGEST_QUOTED).replace('\n', " "))
}
