//! Numbers, strings, symbols and collections.

use semlab_core::syntax::*;
use semlab_core::{Diagnostic, Name, Span};

use super::lexer::{Opening, RESERVED};
use super::statements::{condition, for_head};
use super::{Parts, many};
use crate::syntax::dart::{Element, Expr, Piece};

/// A name, a number, or a keyword that is an expression.
pub(super) fn atom() -> Parser<Node<Expr>> {
    token("an expression", |token| {
        let text = token.text.as_str();
        let expr = match (token.kind, text) {
            (Kind::Name, _) => Expr::Name(token.text),
            (Kind::Number, _) if text.contains(['x', 'X']) || !text.contains(['.', 'e', 'E']) => Expr::Int(token.text),
            (Kind::Number, _) => Expr::Double(text.replace('_', "").parse().ok()?),
            (Kind::Keyword, "null") => Expr::Null,
            (Kind::Keyword, "true" | "false") => Expr::Bool(text == "true"),
            (Kind::Keyword, "this") => Expr::This,
            (Kind::Keyword, "super") => Expr::Super,
            _ => return None,
        };
        Some(Node::new(expr, token.span))
    })
}

/// An operator that a class can declare.
pub(super) fn operator_name() -> Parser<Name> {
    const OPERATORS: &str = "+ - * / ~/ % & | ^ << >> >>> < <= > >= == ~";
    let single = token("an operator", |token| OPERATORS.split(' ').any(|text| token.is(text)).then_some(token.text));
    let index = sym("[").then(sym("]")).ignore_then(sym("=").or_not());
    single.or(index.map(|assigns| Name::new(if assigns.is_some() { "[]=" } else { "[]" }))).boxed()
}

pub(super) fn symbol() -> Parser<Node<Expr>> {
    let path = name().map(Name::as_str).separated_by(sym(".")).at_least(1).collect::<Vec<_>>();
    let other = operator_name().map(Name::as_str).or(sym("void").to("void"));
    sym("#").ignore_then(path.map(|path| path.join(".")).or(other.map(String::from))).map(Expr::Symbol).node()
}

pub(super) fn collection(parts: &Parts) -> Parser<Node<Expr>> {
    let elements = listed(element(parts));
    let list = elements.clone().between("[", "]").map(|elements| (true, elements));
    let braces = elements.between("{", "}").map(|elements| (false, elements));
    let type_args = parts.types.arguments.clone().or_not().map(Option::unwrap_or_default);
    let literal = type_args.then(list.or(braces)).map(|(type_args, (is_list, elements))| match is_list {
        true => Expr::List(type_args, elements),
        false => Expr::SetOrMap(type_args, elements),
    });
    literal.node()
}

fn element(parts: &Parts) -> Parser<Node<Element>> {
    let expr = || parts.expr.clone();
    recursive(|element| {
        let plain = expr().then(sym(":").silent().ignore_then(expr()).or_not()).map(|(first, value)| match value {
            Some(value) => Element::Entry(first, value),
            None => Element::Value(first),
        });
        let branches = element.clone().then(sym("else").silent().ignore_then(element.clone()).or_not());
        choice((
            plain.boxed(),
            sym("...").ignore_then(expr()).map(Element::Spread).boxed(),
            sym("...?").ignore_then(expr()).map(|e| Element::Spread(e.replaced(Expr::NullAware(e.clone())))).boxed(),
            sym("if").ignore_then(condition(parts)).then(branches).map(|(c, (a, b))| Element::If(c, a, b)).boxed(),
            for_head(parts).then(element).map(|(head, body)| Element::For(head, body)).boxed(),
        ))
        .node()
        .called("an element")
    })
}

/// Adjacent string literals.
pub(super) fn string(expr: &Parser<Node<Expr>>) -> Parser<Node<Expr>> {
    let text = |what, continues: bool, interpolates: bool| {
        token(what, move |token| {
            let text = token.text.as_str();
            let fits = text.starts_with('}') == continues && text.ends_with('{') == interpolates;
            (token.kind == Kind::Text && fits).then_some(*token)
        })
    };
    let whole = text("a string", false, false).map(|token| (token, Vec::new()));
    let further = many(text("`}`", true, true).then(expr.clone()));
    let interpolating = text("a string", false, true).then(expr.clone()).then(further).then(text("`}`", true, false));
    let interpolating = interpolating.map(|(((head, first), further), tail)| {
        let (texts, exprs): (Vec<_>, Vec<_>) = further.into_iter().unzip();
        (head, [first].into_iter().chain(exprs).zip(texts.into_iter().chain([tail])).collect())
    });
    whole.or(interpolating).silent().repeated().at_least(1).collect::<Vec<_>>().checked(|literals, span| {
        let mut pieces = Pieces(Vec::new());
        literals.into_iter().try_for_each(|(head, rest)| pieces.add_literal(head, rest))?;
        Ok(Node::new(Expr::String(pieces.0), span))
    })
}

struct Pieces(Vec<Piece>);

impl Pieces {
    /// `rest` is each `${E}` with the text after it.
    fn add_literal(&mut self, head: Token, rest: Vec<(Node<Expr>, Token)>) -> Result<(), Diagnostic> {
        let text = head.text.as_str();
        let opening = Opening::of(text).expect("the lexer began a string here");
        let blank = if opening.is_multiline() { blank_first_line(&text[opening.len()..]) } else { 0 };
        self.add_token(head, opening.len() + blank, opening)?;
        rest.into_iter().try_for_each(|(expr, token)| {
            self.0.push(Piece::Interpolated(expr));
            self.add_token(token, "}".len(), opening)
        })
    }

    fn add_token(&mut self, token: Token, skipped: usize, opening: Opening) -> Result<(), Diagnostic> {
        let text = token.text.as_str();
        let length = text.len() - if text.ends_with('{') { "${".len() } else { opening.quote.len() };
        let mut rest = &text[skipped..length];
        while let Some(special) = rest.find(['\\', '$']).filter(|_| !opening.is_raw) {
            self.add_units(rest[..special].encode_utf16());
            let at = token.span.start() + length - rest.len() + special;
            let after = &rest[special + 1..];
            rest =
                if rest[special..].starts_with('$') { self.add_name(after, at)? } else { self.add_escape(after, at)? };
        }
        self.add_units(rest.encode_utf16());
        Ok(())
    }

    /// Reads what follows the `$` at offset `at`, and gives the rest.
    fn add_name<'t>(&mut self, text: &'t str, at: usize) -> Result<&'t str, Diagnostic> {
        let (word, rest) = text.split_at(text.bytes().take_while(|&b| b.is_ascii_alphanumeric() || b == b'_').count());
        let expr = match word {
            "this" => Expr::This,
            _ if word.starts_with(|c: char| !c.is_ascii_digit()) && RESERVED.split(' ').all(|other| other != word) => {
                Expr::Name(Name::new(word))
            }
            _ => {
                let error = Diagnostic::error(Span::new(at, at + 1), "a `$` must be followed by a name or by `{`");
                return Err(error.help("write `\\$` for a dollar sign"));
            }
        };
        self.0.push(Piece::Interpolated(Node::new(expr, Span::new(at + 1, at + 1 + word.len()))));
        Ok(rest)
    }

    /// Reads what follows the backslash at offset `at`, and gives the rest.
    fn add_escape<'t>(&mut self, text: &'t str, at: usize) -> Result<&'t str, Diagnostic> {
        let (code, rest) = escape(text).ok_or_else(|| {
            Diagnostic::error(Span::new(at, at + 2), "this escape sequence is malformed")
                .help("write `\\xHH`, `\\uHHHH`, or `\\u{H…}` with a code point of at most 10FFFF")
        })?;
        self.add_units(crate::value::encode_code_point(code));
        Ok(rest)
    }

    fn add_units(&mut self, units: impl IntoIterator<Item = u16>) {
        let mut units = units.into_iter().peekable();
        match self.0.last_mut() {
            Some(Piece::Text(text)) => text.extend(units),
            _ if units.peek().is_some() => self.0.push(Piece::Text(units.collect())),
            _ => {}
        }
    }
}

/// The length of the first line of a string in triple quotes, if it is blank and so is dropped.
fn blank_first_line(text: &str) -> usize {
    let blanks = text.bytes().take_while(|b| matches!(b, b' ' | b'\t' | b'\\')).count();
    if text[blanks..].starts_with('\n') && !text[..blanks].contains("\\\\") { blanks + 1 } else { 0 }
}

fn escape(text: &str) -> Option<(u32, &str)> {
    const LAST_CODE_POINT: u32 = 0x10_FFFF;
    let first = text.chars().next()?;
    let rest = &text[first.len_utf8()..];
    let (digits, rest) = match first {
        'x' => rest.split_at_checked(2)?,
        'u' if rest.starts_with('{') => rest[1..].split_once('}').filter(|(digits, _)| digits.len() <= 6)?,
        'u' => rest.split_at_checked(4)?,
        _ => {
            let control = "btnvfr".find(first).map(|index| index as u32 + 8);
            return Some((control.unwrap_or(first.into()), rest));
        }
    };
    let code = u32::from_str_radix(digits, 16).ok().filter(|&code| code <= LAST_CODE_POINT && !digits.contains('+'))?;
    Some((code, rest))
}
