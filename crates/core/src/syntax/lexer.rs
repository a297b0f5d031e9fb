//! Splitting text into tokens.

use super::characters::{is_blank, stray_character};
use crate::{Diagnostic, Name, Source, Span};

/// What sort of thing a token is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A word that is not a keyword.
    Name,
    /// A reserved word.
    Keyword,
    /// An operator or a punctuation mark.
    Symbol,
    /// A numeric literal.
    Number,
    /// A string or character literal, or a piece of one.
    Text,
}

/// A token, with its text as written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    /// What sort of thing it is.
    pub kind: Kind,
    /// Its text.
    pub text: Name,
    /// Where it is.
    pub span: Span,
}

impl Token {
    /// Whether this is the keyword, symbol or word `text`.
    #[inline]
    pub fn is(&self, text: &str) -> bool {
        self.kind != Kind::Text && self.text.as_str() == text
    }
}

/// The answer of a [`Lexer::lex_with`] hook: a token's kind and length in bytes, or `None` to leave it to the lexer.
pub type Scanned = Result<Option<(Kind, usize)>, Diagnostic>;

/// The lexical rules of a language: names `[A-Za-z_][A-Za-z0-9_]*`, numbers `[0-9]+`, and what is given here.
///
/// Comments are `// ...` and `/* ... */` unless changed. Symbols are read longest first.
#[derive(Clone, Copy)]
#[must_use]
pub struct Lexer {
    keywords: &'static str,
    symbols: &'static str,
    line_comment: Option<&'static str>,
    block_comment: Option<(&'static str, &'static str)>,
    comments_nest: bool,
    extra_letters: &'static str,
}

impl Lexer {
    /// `keywords` and `symbols` are each separated by spaces.
    pub const fn new(keywords: &'static str, symbols: &'static str) -> Self {
        let (line_comment, block_comment) = (Some("//"), Some(("/*", "*/")));
        Self { keywords, symbols, line_comment, block_comment, comments_nest: false, extra_letters: "" }
    }

    /// Changes what begins a comment to the end of the line, and what encloses a block comment.
    pub const fn comments(self, line: Option<&'static str>, block: Option<(&'static str, &'static str)>) -> Self {
        Self { line_comment: line, block_comment: block, ..self }
    }

    /// Lets block comments nest.
    pub const fn nested_comments(self) -> Self {
        Self { comments_nest: true, ..self }
    }

    /// Lets these ASCII characters stand in names, like letters.
    pub const fn letters(self, extra_letters: &'static str) -> Self {
        Self { extra_letters, ..self }
    }

    /// The tokens of `source`.
    pub fn lex(&self, source: &Source) -> Result<Vec<Token>, Diagnostic> {
        self.lex_with(source, |_, _| Ok(None))
    }

    /// The tokens of `source`, where `hook` is asked first at the start of each, to read strings and the like.
    ///
    /// It is given the rest of the text and that text's offset in the source.
    pub fn lex_with(
        &self,
        source: &Source,
        mut hook: impl FnMut(&str, usize) -> Scanned,
    ) -> Result<Vec<Token>, Diagnostic> {
        let keywords: Vec<Name> = self.keywords.split_whitespace().map(Name::new).collect();
        let mut symbols: Vec<&str> = self.symbols.split_whitespace().collect();
        symbols.sort_by_key(|symbol| std::cmp::Reverse(symbol.len()));

        let (mut tokens, mut comments) = (Vec::new(), Vec::new());
        let mut rest = source.text().trim_start_matches(is_blank);
        while !rest.is_empty() {
            let start = source.text().len() - rest.len();
            let length = if let Some(length) = self.comment(rest, start)? {
                comments.push(Span::new(start, start + length));
                length
            } else {
                let scanned = hook(rest, start)?.or_else(|| self.scan(rest, &symbols));
                let (kind, length) = scanned.ok_or_else(|| stray_character(source, start))?;
                let (text, span) = (Name::new(&rest[..length]), Span::new(start, start + length));
                if let Some(damage) = source.undecodable_in(span) {
                    return Err(stray_character(source, damage.start()));
                }
                let kind = if kind == Kind::Name && keywords.contains(&text) { Kind::Keyword } else { kind };
                tokens.push(Token { kind, text, span });
                length
            };
            rest = rest[length..].trim_start_matches(is_blank);
        }
        source.note_comments(comments);
        Ok(tokens)
    }

    fn scan(&self, rest: &str, symbols: &[&str]) -> Option<(Kind, usize)> {
        let is_letter = |b: u8| b.is_ascii_alphabetic() || b == b'_' || self.extra_letters.as_bytes().contains(&b);
        let first = *rest.as_bytes().first()?;
        if first.is_ascii_digit() {
            Some((Kind::Number, rest.bytes().take_while(u8::is_ascii_digit).count()))
        } else if is_letter(first) {
            Some((Kind::Name, rest.bytes().take_while(|&b| is_letter(b) || b.is_ascii_digit()).count()))
        } else {
            let symbol = symbols.iter().find(|symbol| symbol.as_bytes()[0] == first && rest.starts_with(**symbol))?;
            Some((Kind::Symbol, symbol.len()))
        }
    }

    /// The length of the comment that `rest` begins with.
    fn comment(&self, rest: &str, start: usize) -> Result<Option<usize>, Diagnostic> {
        let Some((open, close)) = self.block_comment.filter(|(open, _)| rest.starts_with(open)) else {
            let is_comment = self.line_comment.is_some_and(|mark| rest.starts_with(mark));
            return Ok(is_comment.then(|| rest.find('\n').unwrap_or(rest.len())));
        };
        let (mut length, mut depth) = (open.len(), 1);
        while depth > 0 {
            match &rest.as_bytes()[length..] {
                [] => {
                    let error = Diagnostic::error(Span::new(start, start + open.len()), "this comment is never closed");
                    return Err(error.help(format!("end it with `{close}`")).incomplete());
                }
                here if here.starts_with(close.as_bytes()) => (length, depth) = (length + close.len(), depth - 1),
                here if self.comments_nest && here.starts_with(open.as_bytes()) => {
                    (length, depth) = (length + open.len(), depth + 1);
                }
                _ => length += 1,
            }
        }
        Ok(Some(length))
    }
}
