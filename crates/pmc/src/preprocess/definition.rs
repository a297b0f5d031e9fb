//! What `#define` defines.

use rustc_hash::FxHashMap;
use semlab_core::syntax::{Kind, distinct};
use semlab_core::{Diagnostic, Name, Span, name};
use std::rc::Rc;

use super::lexer::Lexeme;

#[derive(Default)]
pub(super) struct Macro {
    /// How many parameters it has, `...` included; `None` if it is object-like.
    pub(super) arity: Option<usize>,
    pub(super) is_variadic: bool,
    pub(super) body: Vec<Element>,
}

pub(super) struct Element {
    pub(super) part: Part,
    pub(super) written: Lexeme,
    /// Whether `##` stands before it.
    pub(super) is_pasted: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Part {
    Token,
    Argument(usize),
    /// `#x`
    Spelling(usize),
    Line,
    File,
}

impl Macro {
    pub(super) fn predefined() -> impl Iterator<Item = (Name, Rc<Self>)> {
        let written =
            Lexeme { kind: Kind::Number, text: name!("1"), span: Span::NONE, follows_space: false, is_inert: false };
        [("MCC", Part::Token), ("__LINE__", Part::Line), ("__FILE__", Part::File)].into_iter().map(
            move |(name, part)| {
                let body = vec![Element { part, written, is_pasted: false }];
                (Name::new(name), Rc::new(Self { body, ..Self::default() }))
            },
        )
    }

    /// Reads what follows the name in a `#define`.
    pub(super) fn read(tokens: &[Lexeme]) -> Result<Self, Diagnostic> {
        let Some(open) = tokens.first().filter(|first| first.is("(") && !first.follows_space) else {
            return Ok(Self { body: read_body(tokens, None)?, ..Self::default() });
        };
        let unclosed = || Diagnostic::error(open.span, "the macro's parameter list is not closed");
        let close = tokens.iter().position(|token| token.is(")")).ok_or_else(unclosed)?;
        let params = read_params(&tokens[1..close], open.span)?;
        let places = params.iter().copied().zip(0..).collect();
        let body = read_body(&tokens[close + 1..], Some(&places))?;
        Ok(Self { arity: Some(params.len()), is_variadic: tokens[close - 1].is("..."), body })
    }
}

fn read_params(list: &[Lexeme], open: Span) -> Result<Vec<Name>, Diagnostic> {
    let params: Vec<_> = list.split(|token| token.is(",")).filter(|_| !list.is_empty()).collect();
    let read = |(index, param): (usize, &&[Lexeme])| match (*param, index + 1 == params.len()) {
        ([name], _) if name.kind == Kind::Name => Ok((name.text, name.span)),
        ([dots], true) if dots.is("...") => Ok((name!("__VA_ARGS__"), dots.span)),
        ([name, dots], true) if name.kind == Kind::Name && dots.is("...") => Ok((name.text, name.span)),
        _ => {
            let span = param.first().map_or(open, |token| token.span);
            Err(Diagnostic::error(
                span,
                "a macro's parameters are names with commas between them, and perhaps a last `...`",
            ))
        }
    };
    distinct("parameter", params.iter().enumerate().map(read).collect::<Result<Vec<_>, _>>()?)
}

fn read_body(tokens: &[Lexeme], params: Option<&FxHashMap<Name, usize>>) -> Result<Vec<Element>, Diagnostic> {
    if let Some(paste) = tokens.first().into_iter().chain(tokens.last()).find(|token| token.is("##")) {
        return Err(Diagnostic::error(paste.span, "`##` needs a token on each side"));
    }
    let place = |token: &Lexeme| params?.get(&token.text).copied();
    let (mut body, mut is_pasted) = (Vec::new(), false);
    let mut tokens = tokens.iter();
    while let Some(&written) = tokens.next() {
        if written.is("##") {
            is_pasted = true;
            continue;
        }
        let part = if written.is("#") && params.is_some() {
            let lonely = || Diagnostic::error(written.span, "`#` must be followed by a parameter of the macro");
            Part::Spelling(tokens.next().and_then(place).ok_or_else(lonely)?)
        } else {
            place(&written).map_or(Part::Token, Part::Argument)
        };
        body.push(Element { part, written, is_pasted: std::mem::take(&mut is_pasted) });
    }
    Ok(body)
}
