//! Finding the partner of each bracket, of each `<` that may open type arguments, and of the `?` of each `?:`.
//!
//! A token that has a partner gets a span that reaches to the partner's end.

use semlab_core::syntax::{Kind, Token};
use semlab_core::{Source, Span, name};

use super::ahead::{after_name, starts, starts_any, starts_expression};

pub(super) fn paired(tokens: Vec<Token>) -> Vec<Token> {
    let mut tokens = pair_brackets(&tokens);
    pair_conditionals(&mut tokens);
    tokens
}

pub(super) fn has_partner(opener: &Token) -> bool {
    opener.span.end() - opener.span.start() > opener.text.as_str().len()
}

/// The tokens after the partner of the first one, which must be `opener`.
pub(super) fn after_group<'t>(tokens: &'t [Token], opener: &str) -> Option<&'t [Token]> {
    let first = tokens.first().filter(|first| first.is(opener) && has_partner(first))?;
    Some(&tokens[tokens.partition_point(|token| token.span.start() < first.span.end())..])
}

/// Whether this is a later part of a `>>` or `>>>` that was split.
pub(super) fn continues_shift(token: &Token) -> bool {
    token.kind == Kind::Keyword && token.is(">")
}

/// The span of a token itself, for an error that points at one with a partner.
pub(super) fn narrowed(span: Span, source: &Source) -> Span {
    let reaches = source.slice(span).starts_with(['(', '[', '{', '<', '?']);
    if reaches { Span::new(span.start(), span.start() + 1) } else { span }
}

fn opens(token: &Token) -> bool {
    matches!(token.kind, Kind::Symbol | Kind::Text) && token.text.as_str().ends_with(['(', '[', '{'])
}

fn closes(token: &Token) -> bool {
    matches!(token.kind, Kind::Symbol | Kind::Text) && token.text.as_str().starts_with([')', ']', '}'])
}

/// Also drops annotations, and splits a `>>` that closes two lists of type arguments.
fn pair_brackets(mut rest: &[Token]) -> Vec<Token> {
    let mut pairs = Pairs { tokens: Vec::with_capacity(rest.len()), open: Vec::new() };
    while let [token, following @ ..] = rest {
        if let Some(after) = after_annotation(rest) {
            rest = after;
            continue;
        }
        if !pairs.close_angles(token) {
            pairs.add(token, following);
        }
        // The parser will stop at an annotation that is malformed.
        rest = if token.is("@") { &[] } else { following };
    }
    pairs.tokens
}

struct Pairs {
    tokens: Vec<Token>,
    /// The indices of the tokens that wait for a partner.
    open: Vec<usize>,
}

impl Pairs {
    fn add(&mut self, token: &Token, following: &[Token]) {
        if !self.may_be_in_type(token, following) {
            while self.open.pop_if(|&mut opener| self.tokens[opener].is("<")).is_some() {}
        }
        if closes(token) {
            self.close(token.span);
        }
        if opens(token) || token.is("<") {
            self.open.push(self.tokens.len());
        }
        self.tokens.push(*token);
    }

    fn close(&mut self, closer: Span) {
        if let Some(opener) = self.open.pop().map(|index| &mut self.tokens[index])
            && opener.kind != Kind::Text
        {
            opener.span = opener.span.to(closer);
        }
    }

    /// Adds a `>`, `>>` or `>>>` as so many tokens, if that many `<`s are waiting.
    ///
    /// It may still be a shift, as in `f(a < b, c < d >> e)`, so the first keeps the whole text.
    fn close_angles(&mut self, token: &Token) -> bool {
        let text = token.text.as_str();
        if token.kind != Kind::Symbol || !text.starts_with('>') {
            return false;
        }
        let (count, ends_in_equals) = (text.trim_end_matches('=').len(), text.ends_with('='));
        let Some(waiting) = self.open.len().checked_sub(count).map(|outermost| &self.open[outermost..]) else {
            return false;
        };
        let in_typedef = waiting[0] >= 2 && self.tokens[waiting[0] - 2].is("typedef");
        if !waiting.iter().all(|&opener| self.tokens[opener].is("<")) || (ends_in_equals && !in_typedef) {
            return false;
        }
        for (offset, character) in (token.span.start()..).zip(text.chars()) {
            let span = Span::new(offset, offset + 1);
            if character == '>' {
                self.close(span);
            }
            self.tokens.push(match character {
                '=' => Token { text: name!("="), span, ..*token },
                _ if offset == token.span.start() && !ends_in_equals => Token { span, ..*token },
                _ => Token { kind: Kind::Keyword, text: name!(">"), span },
            });
        }
        true
    }

    fn may_be_in_type(&self, token: &Token, following: &[Token]) -> bool {
        match token.text.as_str() {
            "(" => self.tokens.last().is_some_and(|last| last.is("Function") || last.is(">")),
            "?" => [">", ">>", ">>>", ",", "Function"].iter().any(|next| starts(following, next)),
            "<" | "," | "." | "void" | "extends" => true,
            _ => token.kind == Kind::Name,
        }
    }
}

/// The tokens after `@a.b<T>.c(…)`.
fn after_annotation(tokens: &[Token]) -> Option<&[Token]> {
    let [at, Token { kind: Kind::Name, .. }, rest @ ..] = tokens else { return None };
    let mut rest = Some(rest).filter(|_| at.is("@"))?;
    loop {
        rest = match rest {
            [dot, _, rest @ ..] if dot.is(".") => rest,
            [open, ..] if open.is("<") => after_balanced(rest, '<', '>')?,
            [open, ..] if open.is("(") => return after_balanced(rest, '(', ')'),
            _ => return Some(rest),
        };
    }
}

fn after_balanced(tokens: &[Token], open: char, close: char) -> Option<&[Token]> {
    let mut depth = 0;
    let last = tokens.iter().position(|token| {
        let count = |bracket| token.text.as_str().matches(bracket).count() as isize;
        depth += if token.kind == Kind::Symbol { count(open) - count(close) } else { 0 };
        depth <= 0
    });
    Some(&tokens[last? + 1..])
}

/// The `?`s between two brackets that have found no `:` yet.
#[derive(Default)]
struct Questions {
    likely: Vec<usize>,
    /// Those of `a?[i]` and `T? x = E`, which take a `:` only if no other does.
    unlikely: Vec<usize>,
    /// Where the type arguments that this level stands for end.
    angle_end: Option<usize>,
}

/// Whether what follows a `}` cannot be more of an expression.
fn ends_declaration(following: &[Token]) -> bool {
    starts_any(following, &["const", "case", "default"])
        || (after_name(following).is_some() && !starts(following, "as"))
}

fn pair_conditionals(tokens: &mut [Token]) {
    let (mut level, mut outer) = (Questions::default(), Vec::new());
    for index in 0..tokens.len() {
        let (token, following) = (tokens[index], &tokens[index + 1..]);
        if closes(&token) || level.angle_end == Some(token.span.end()) {
            level = outer.pop().unwrap_or_default();
        }
        let angle_end = (token.is("<") && has_partner(&token)).then(|| token.span.end());
        if opens(&token) || angle_end.is_some() {
            outer.push(std::mem::replace(&mut level, Questions { angle_end, ..Questions::default() }));
        }
        match token.text.as_str() {
            "?" if starts_expression(following) => {
                let indexes = following[0].is("[") && following[0].span.start() == token.span.end();
                let declares = after_name(following).is_some_and(|rest| starts(rest, "="));
                if indexes || declares { &mut level.unlikely } else { &mut level.likely }.push(index);
            }
            ":" if let Some(question) = level.likely.pop().or_else(|| level.unlikely.pop()) => {
                tokens[question].span = tokens[question].span.to(token.span);
            }
            ";" | "," => level = Questions { angle_end: level.angle_end, ..Questions::default() },
            "}" if ends_declaration(following) => level = Questions::default(),
            _ => {}
        }
    }
}
