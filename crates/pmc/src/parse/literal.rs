//! Integers, characters and strings.

use semlab_core::Diagnostic;
use semlab_core::syntax::*;

use crate::value::Word;

/// An integer or a character literal.
pub(super) fn word() -> Parser<Word> {
    let number = token("a number", |token| (token.kind == Kind::Number).then_some(token.text.as_str()));
    let number = number.checked(|text, span| {
        integer(text).ok_or_else(|| {
            Diagnostic::error(span, format!("`{text:.40}` is not an integer"))
                .maybe_help(text.contains('.').then_some("±C has no floating-point numbers"))
        })
    });
    let character = quoted("a character", '\'').checked(|bytes, span| match bytes[..] {
        [byte] => Ok(Word::from(byte)),
        _ => Err(Diagnostic::error(span, format!("a character literal holds one byte, but this has {}", bytes.len()))
            .help("write a string between double quotes, and a byte by its code as `'\\101'`")),
    });
    number.or(character).boxed()
}

/// Adjacent strings, joined.
pub(super) fn string() -> Parser<Box<[u8]>> {
    let pieces = quoted("a string", '"').silent().repeated().at_least(1).collect::<Vec<_>>();
    pieces.map(|pieces| pieces.concat().into()).boxed()
}

fn quoted(what: &'static str, quote: char) -> Parser<Vec<u8>> {
    token(what, move |token| Some(unescape(token.text.as_str().strip_prefix(quote)?.strip_suffix(quote)?.as_bytes())))
}

/// The value modulo 2^64.
fn integer(text: &str) -> Option<Word> {
    let text = text.trim_end_matches(['u', 'U', 'l', 'L']);
    let (digits, radix) = match text.strip_prefix("0x").or_else(|| text.strip_prefix("0X")) {
        Some("") => return None,
        Some(digits) => (digits, 16),
        None if text.starts_with('0') && text.chars().all(|c| c.is_digit(8)) => (text, 8),
        None => (text, 10),
    };
    digits.chars().try_fold(0, |n: Word, c| Some(n.wrapping_mul(radix.into()).wrapping_add(c.to_digit(radix)?.into())))
}

fn unescape(mut text: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(text.len());
    loop {
        let (byte, length) = match text {
            [] => return bytes,
            [b'\\', b'0'..=b'7', ..] => {
                let digits = text[1..].iter().take(3).take_while(|digit| matches!(digit, b'0'..=b'7'));
                digits.fold((0_u8, 1), |(byte, length), digit| (byte << 3 | (digit - b'0'), length + 1))
            }
            [b'\\', letter, ..] => {
                // These stand for the consecutive codes from 7 to 13.
                let control = b"abtnvfr".iter().position(|known| known == letter);
                (control.map_or(*letter, |index| 7 + index as u8), 2)
            }
            [byte, ..] => (*byte, 1),
        };
        bytes.push(byte);
        text = &text[length..];
    }
}
