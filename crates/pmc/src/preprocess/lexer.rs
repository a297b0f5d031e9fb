//! Splitting text into the preprocessor's tokens. Nothing but an open comment is an error yet: the line may be skipped.

use std::borrow::Cow;

use semlab_core::syntax::{Kind, Token, is_blank};
use semlab_core::{Diagnostic, Name, Span};

/// Longest first.
const LONG_SYMBOLS: [&str; 27] = [
    "...", "<<=", ">>=", "==", "++", "--", "<=", ">=", "!=", "&&", "||", "+=", "-=", "*=", "/=", "%=", "&=", "|=",
    "^=", "<<", ">>", "->", "##", "<%", "%>", "<:", ":>",
];

/// A token, with what the preprocessor must know of its surroundings.
#[derive(Clone, Copy)]
pub(super) struct Lexeme {
    pub(super) kind: Kind,
    pub(super) text: Name,
    pub(super) span: Span,
    pub(super) follows_space: bool,
    /// It was met inside the macro that it names, and so is never expanded.
    pub(super) is_inert: bool,
}

impl Lexeme {
    pub(super) fn is(&self, text: &str) -> bool {
        self.text.as_str() == text
    }

    /// Another token in this one's place.
    pub(super) fn replaced(self, kind: Kind, text: &str) -> Self {
        Self { kind, text: Name::new(text), is_inert: false, ..self }
    }

    pub(super) fn token(self) -> Token {
        Token { kind: self.kind, text: self.text, span: self.span }
    }
}

pub(super) struct Lexer<'a> {
    /// The source, with continued lines joined.
    text: Cow<'a, str>,
    /// The offsets in `text` where a backslash and a line end were taken out.
    joints: Vec<usize>,
    offset: usize,
}

const CONTINUATION: &str = "\\\n";

impl<'a> Lexer<'a> {
    pub(super) fn new(source: &'a str) -> Self {
        let continuations = source.match_indices(CONTINUATION).enumerate();
        let joints: Vec<_> = continuations.map(|(earlier, (at, _))| at - earlier * CONTINUATION.len()).collect();
        let text = if joints.is_empty() { source.into() } else { source.replace(CONTINUATION, "").into() };
        Self { text, joints, offset: 0 }
    }

    /// The next token of this line; `None` at its end.
    pub(super) fn next_in_line(&mut self) -> Result<Option<Lexeme>, Diagnostic> {
        let before = self.offset;
        self.skip_blanks()?;
        let (start, rest) = (self.offset, &self.text[self.offset..]);
        let Some((kind, length)) = scan(rest) else { return Ok(None) };
        let follows_space = start > before || self.text[..start].ends_with('\n');
        self.offset += length;
        let (text, span) = (Name::new(&rest[..length]), self.span(start, length));
        Ok(Some(Lexeme { kind, text, span, follows_space, is_inert: false }))
    }

    pub(super) fn rest_of_line(&mut self) -> Result<Vec<Lexeme>, Diagnostic> {
        std::iter::from_fn(|| self.next_in_line().transpose()).collect()
    }

    /// Moves from the end of a line to the start of the next, if there is one.
    pub(super) fn next_line(&mut self) -> bool {
        let has_more = self.offset < self.text.len();
        self.offset += usize::from(has_more);
        has_more
    }

    fn skip_blanks(&mut self) -> Result<(), Diagnostic> {
        loop {
            let rest = self.text[self.offset..].trim_start_matches(|c| c != '\n' && is_blank(c));
            self.offset = self.text.len() - rest.len();
            if rest.starts_with("//") {
                self.offset += rest.find('\n').unwrap_or(rest.len());
            } else if let Some(comment) = rest.strip_prefix("/*") {
                let unclosed = || Diagnostic::error(self.span(self.offset, 2), "this comment is never closed");
                let length = comment.find("*/").ok_or_else(|| unclosed().help("end it with `*/`").incomplete())?;
                self.offset += length + "/**/".len();
            } else {
                return Ok(());
            }
        }
    }

    fn span(&self, start: usize, length: usize) -> Span {
        let in_source = |offset| offset + CONTINUATION.len() * self.joints.partition_point(|&joint| joint <= offset);
        Span::new(in_source(start), in_source(start + length - 1) + 1)
    }
}

/// The kind and the length of the token that `rest` begins with. Any stray character counts as a symbol.
pub(super) fn scan(rest: &str) -> Option<(Kind, usize)> {
    let in_name = |b: &u8| b.is_ascii_alphanumeric() || *b == b'_';
    let bytes = rest.as_bytes();
    Some(match *bytes.first()? {
        b'\n' => return None,
        b'0'..=b'9' => (Kind::Number, bytes.iter().take_while(|b| in_name(b) || **b == b'.').count()),
        b'"' | b'\'' => (Kind::Text, literal_length(bytes).unwrap_or_else(|line_length| line_length)),
        first if in_name(&first) => (Kind::Name, bytes.iter().take_while(|b| in_name(b)).count()),
        first => {
            let long = LONG_SYMBOLS.iter().find(|symbol| symbol.as_bytes()[0] == first && rest.starts_with(**symbol));
            (Kind::Symbol, long.map_or(rest.ceil_char_boundary(1), |symbol| symbol.len()))
        }
    })
}

/// The length of the literal that `bytes` begin with; or, if it is not closed, that of its line.
pub(super) fn literal_length(bytes: &[u8]) -> Result<usize, usize> {
    let mut is_escaped = false;
    for (index, &byte) in bytes.iter().enumerate().skip(1) {
        match byte {
            b'\n' => return Err(index),
            _ if byte == bytes[0] && !is_escaped => return Ok(index + 1),
            _ => is_escaped = byte == b'\\' && !is_escaped,
        }
    }
    Err(bytes.len())
}
