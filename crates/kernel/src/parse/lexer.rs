//! From text to tokens.
//!
//! A string with interpolations becomes several `Text` tokens with the expressions' tokens between them:
//! `'a${`, `}b${` and `}c'`. A `$name` stays inside its text.

use semlab_core::syntax::{Kind, Lexer, Scanned, Token};
use semlab_core::{Diagnostic, Source, Span};

pub(super) const RESERVED: &str = "assert break case catch class const continue default do else enum extends false \
    final finally for if in is new null rethrow return super switch this throw true try var void while with";

const LEXER: Lexer = Lexer::new(
    RESERVED,
    "( ) { } [ ] ; , . : = => ? ?. ?? ??= .. ?.. ... ...? ! ~ ++ -- == != < <= > >= && || @ # \
     + - * / ~/ % & | ^ << >> >>> += -= *= /= ~/= %= &= |= ^= <<= >>= >>>=",
)
.nested_comments()
.letters("$");

pub(super) fn lex(source: &Source) -> Result<Vec<Token>, Diagnostic> {
    let mut strings = OpenStrings::default();
    let mut tokens = LEXER.lex_with(source, |rest, start| match rest.as_bytes() {
        [b'#', b'!', ..] if start == 0 => Ok(Some((Kind::Symbol, rest.find('\n').unwrap_or(rest.len())))),
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => Ok(Some((Kind::Number, number_length(rest.as_bytes())))),
        _ => strings.scan(rest, start),
    })?;
    if let Some(open) = strings.0.last() {
        return Err(open.never_closed().incomplete());
    }
    if source.text().starts_with("#!") {
        tokens.remove(0);
    }
    Ok(tokens)
}

fn number_length(text: &[u8]) -> usize {
    // Underscores may separate digits, but not follow them.
    let digits = |from: usize, is_digit: fn(&u8) -> bool| {
        let run = text[from..].iter().take_while(|&b| is_digit(b) || *b == b'_').count();
        text[from..from + run].iter().rposition(is_digit).map_or(from, |last| from + last + 1)
    };
    if matches!(text, [b'0', b'x' | b'X', digit, ..] if digit.is_ascii_hexdigit()) {
        return digits(2, u8::is_ascii_hexdigit);
    }
    let mut end = digits(0, u8::is_ascii_digit);
    if let [b'.', b'0'..=b'9', ..] = text[end..] {
        end = digits(end + 1, u8::is_ascii_digit);
    }
    match text[end..] {
        [b'e' | b'E', b'0'..=b'9', ..] => digits(end + 1, u8::is_ascii_digit),
        [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => digits(end + 2, u8::is_ascii_digit),
        _ => end,
    }
}

/// How a string literal begins.
#[derive(Clone, Copy)]
pub(super) struct Opening {
    pub(super) is_raw: bool,
    pub(super) quote: &'static str,
}

impl Opening {
    pub(super) fn of(text: &str) -> Option<Self> {
        let (is_raw, text) = text.strip_prefix('r').map_or((false, text), |rest| (true, rest));
        let quote = ["'''", "\"\"\"", "'", "\""].into_iter().find(|quote| text.starts_with(quote))?;
        Some(Self { is_raw, quote })
    }

    pub(super) fn len(self) -> usize {
        usize::from(self.is_raw) + self.quote.len()
    }

    pub(super) fn is_multiline(self) -> bool {
        self.quote.len() == 3
    }
}

/// The strings whose `${` is still open, innermost last.
#[derive(Default)]
struct OpenStrings(Vec<OpenString>);

#[derive(Clone, Copy)]
struct OpenString {
    opening: Opening,
    start: usize,
    open_braces: usize,
}

impl OpenStrings {
    fn scan(&mut self, rest: &str, start: usize) -> Scanned {
        match (rest.as_bytes()[0], self.0.last_mut()) {
            (b'{', Some(string)) => string.open_braces += 1,
            (b'}', Some(string)) if string.open_braces > 0 => string.open_braces -= 1,
            (b'}', Some(&mut string)) => {
                self.0.pop();
                return self.text(string, rest.as_bytes(), 1);
            }
            (b'r' | b'\'' | b'"', _) if let Some(opening) = Opening::of(rest) => {
                return self.text(OpenString { opening, start, open_braces: 0 }, rest.as_bytes(), opening.len());
            }
            _ => {}
        }
        Ok(None)
    }

    /// Reads on from `length` to the string's end or its next `${`.
    fn text(&mut self, string: OpenString, rest: &[u8], mut length: usize) -> Scanned {
        let Opening { is_raw, quote } = string.opening;
        let is_multiline = string.opening.is_multiline();
        loop {
            match &rest[length..] {
                [] if is_multiline => return Err(string.never_closed().incomplete()),
                [] | [b'\n', ..] if !is_multiline => return Err(string.never_closed()),
                [b'\\', next, ..] if !is_raw && *next != b'\n' => length += 2,
                [b'$', b'{', ..] if !is_raw => {
                    self.0.push(string);
                    return Ok(Some((Kind::Text, length + 2)));
                }
                here if here.starts_with(quote.as_bytes()) => return Ok(Some((Kind::Text, length + quote.len()))),
                _ => length += 1,
            }
        }
    }
}

impl OpenString {
    fn never_closed(&self) -> Diagnostic {
        Diagnostic::error(Span::new(self.start, self.start + self.opening.len()), "this string is never closed")
            .help(format!("end it with `{}`; only a string in triple quotes may span lines", self.opening.quote))
    }
}
