//! The tokens of `.pyf`, and its string literals.

use semlab_core::syntax::{Kind, Lexer, Token, stray_character};
use semlab_core::{Diagnostic, Source, Span};

const SYMBOLS: &str = ": * = . , ( ) [ ] { }";
const LEXER: Lexer = Lexer::new("def return raise catch pass goto if not nonlocal True False None undefined", SYMBOLS)
    .comments(Some("#"), None);

/// What begins no token becomes a [`Kind::Text`] too, so that an earlier line's mistake is reported first.
pub(super) fn tokens(source: &Source) -> Result<Vec<Token>, Diagnostic> {
    LEXER.lex_with(source, |rest, _| {
        let word = |from: usize| from + rest.bytes().skip(from).take_while(|&byte| is_word_byte(byte)).count();
        Ok(match rest.as_bytes() {
            [b'"', ..] => Some((Kind::Text, string_length(rest))),
            [b'*', b'A'..=b'Z' | b'a'..=b'z' | b'_', ..] => Some((Kind::Name, word(1))),
            [b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..] => Some((Kind::Number, word(1))),
            [first, ..] if is_word_byte(*first) || SYMBOLS.as_bytes().contains(first) => None,
            _ => rest.chars().next().map(|stray| (Kind::Text, stray.len_utf8())),
        })
    })
}

/// The error for the first token of `line` that is no real one.
pub(super) fn stray(source: &Source, line: &[Token]) -> Option<Diagnostic> {
    let stray = line.iter().find(|token| token.kind == Kind::Text && !token.text.as_str().starts_with('"'))?;
    let error = stray_character(source, stray.span.start());
    Some(match stray.text.as_str() {
        "'" => error.help("a string is written in double quotes"),
        "+" | "-" | "/" | "%" | "<" | ">" => error.help("clauses have no operators: call a method such as `__add__`"),
        _ => error,
    })
}

pub(super) fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// Up to the closing quote, or else to the end of the line.
fn string_length(rest: &str) -> usize {
    let mut escaped = false;
    for (offset, byte) in rest.bytes().enumerate().skip(1) {
        match byte {
            b'\n' => return offset,
            b'"' if !escaped => return offset + 1,
            _ => escaped = !escaped && byte == b'\\',
        }
    }
    rest.len()
}

/// The text that the literal `written` at `span` stands for.
pub(super) fn unescape(written: &str, span: Span) -> Result<String, Diagnostic> {
    let mut text = String::new();
    let mut rest = written[1..].chars();
    loop {
        let at = span.end() - rest.as_str().len();
        match rest.next() {
            None => return Err(Diagnostic::error(span, "this string is not closed on its line")),
            Some('"') => return Ok(text),
            Some('\\') => text.push(escape(&mut rest).ok_or_else(|| {
                Diagnostic::error(Span::new(at, (at + 2).min(span.end())), "this is not an escape")
                    .help(r#"the escapes are \\ \" \n \t \r, and \u{hex} for a Unicode scalar value"#)
            })?),
            Some(other) => text.push(other),
        }
    }
}

fn escape(rest: &mut std::str::Chars<'_>) -> Option<char> {
    match rest.next()? {
        'n' => Some('\n'),
        't' => Some('\t'),
        'r' => Some('\r'),
        'u' => {
            let (digits, after) = rest.as_str().strip_prefix('{')?.split_once('}')?;
            *rest = after.chars();
            char::from_u32(u32::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))?)
        }
        same @ ('\\' | '"') => Some(same),
        _ => None,
    }
}
