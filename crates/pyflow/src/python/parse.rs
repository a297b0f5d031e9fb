//! Python's grammar, by Ruff's parser, with its first error put in our own terms.

use ruff_python_ast::token::{Token, TokenKind};
use ruff_python_ast::{ModModule, PythonVersion};
use ruff_python_parser::{
    InterpolatedStringErrorType, LexicalErrorType, Mode, ParseError, ParseErrorType, ParseOptions, Parsed,
};
use ruff_text_size::Ranged;
use semlab_core::syntax::{is_blank, stray_character};
use semlab_core::{Diagnostic, Source, Span};

use super::span;

/// The tree of `source`, and its first syntax error. The parser recovers, so there is always a tree.
pub(super) fn parse(source: &Source) -> (ModModule, Option<Diagnostic>) {
    let mut parsed = parse_text(source.text());
    if parsed.has_invalid_syntax() && source.text().contains(is_unusual_blank) {
        parsed = parse_text(&with_plain_blanks(source.text(), parsed.tokens()));
    }
    let invalid = parsed.errors().iter().min_by_key(|error| error.location.start());
    let invalid = invalid.map(|error| describe(error, source, parsed.tokens()));
    let too_new = parsed.unsupported_syntax_errors().first();
    let too_new = too_new.map(|error| Diagnostic::error(span(&error.range), error.to_string()));
    let mut texts = parsed.tokens().iter().filter(|token| is_text(token));
    let damaged =
        texts.find_map(|token| source.undecodable_in(span(token))).map(|at| stray_character(source, at.start()));
    let first = [invalid, too_new, damaged].into_iter().flatten().min_by_key(|error| error.span().map(Span::start));
    (parsed.into_syntax(), first)
}

fn parse_text(text: &str) -> Parsed<ModModule> {
    let options = ParseOptions::from(Mode::Module).with_target_version(PythonVersion::PY311);
    ruff_python_parser::parse_unchecked(text, options).try_into_module().expect("a module was asked for")
}

fn is_text(token: &Token) -> bool {
    matches!(token.kind(), TokenKind::String | TokenKind::FStringMiddle)
}

fn is_unusual_blank(c: char) -> bool {
    is_blank(c) && !c.is_ascii()
}

/// `text` with spaces for the no-break spaces and the like outside its strings, and every token where it was.
fn with_plain_blanks(text: &str, tokens: &[Token]) -> String {
    let mut strings = tokens.iter().filter(|token| is_text(token)).map(span).peekable();
    let mut plain = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        let (start, mut rewritten) = (plain.len(), String::new());
        let indentation = line.len() - line.trim_start_matches(is_blank).len();
        for (offset, c) in line.char_indices() {
            while strings.next_if(|string| string.end() <= start + offset).is_some() {}
            if !is_unusual_blank(c) || strings.peek().is_some_and(|string| string.start() <= start + offset) {
                rewritten.push(c);
            } else if offset < indentation {
                // Form feeds at the start of a line make up the bytes, and do not count as indentation.
                plain.extend(std::iter::repeat_n('\x0C', c.len_utf8() - 1));
                rewritten.push(' ');
            } else {
                rewritten.extend(std::iter::repeat_n(' ', c.len_utf8()));
            }
        }
        plain.push_str(&rewritten);
    }
    plain
}

fn describe(error: &ParseError, source: &Source, tokens: &[Token]) -> Diagnostic {
    let (at, text) = (span(&error.location), source.text());
    if let ParseErrorType::Lexical(LexicalErrorType::UnrecognizedToken { tok }) = error.error {
        return stray_character(source, at.start() + source.slice(at).find(tok).unwrap_or(0));
    }
    let last = tokens.iter().rfind(|token| is_visible(token)).map_or(at, span);
    let is_at_end = at.start() >= last.end();
    if is_open_triple_quote(error, source.slice(at)) {
        return Diagnostic::error(at, "this triple-quoted string is never closed").incomplete();
    }
    if let Some(open) = unclosed_bracket(tokens, at.start())
        && (is_at_end || source.line_of(open.start()) < source.line_of(at.start()))
    {
        let error = Diagnostic::error(open, format!("this `{}` is never closed", source.slice(open)));
        return if is_at_end { error.incomplete() } else { error };
    }
    let mut message = error.error.to_string();
    message.get_mut(..1).into_iter().for_each(str::make_ascii_lowercase);
    let awaits_block = ["indented block", "`except` or `finally`"].iter().any(|words| message.contains(words));
    let is_continued = text.trim_end().ends_with('\\') && at.end() >= text.trim_end().len();
    let error = Diagnostic::error(if is_at_end { last } else { at }, format!("invalid syntax: {message}"));
    if (is_at_end && awaits_block) || is_continued { error.incomplete() } else { error }
}

fn is_visible(token: &Token) -> bool {
    use TokenKind::*;
    !matches!(token.kind(), Newline | NonLogicalNewline | Comment | Indent | Dedent | EndOfFile)
        && !token.range().is_empty()
}

fn is_open_triple_quote(error: &ParseError, written: &str) -> bool {
    use InterpolatedStringErrorType::UnterminatedTripleQuotedString;
    match &error.error {
        ParseErrorType::Lexical(LexicalErrorType::UnclosedStringError) => {
            let quoted = written.trim_start_matches(|c: char| c.is_ascii_alphabetic());
            quoted.starts_with("'''") || quoted.starts_with("\"\"\"")
        }
        ParseErrorType::Lexical(LexicalErrorType::FStringError(kind)) | ParseErrorType::FStringError(kind) => {
            *kind == UnterminatedTripleQuotedString
        }
        _ => false,
    }
}

/// The last bracket before `offset` that nothing closes, unless the fault is an f-string that its line ends.
fn unclosed_bracket(tokens: &[Token], offset: usize) -> Option<Span> {
    use TokenKind::*;
    let mut open = Vec::new();
    for token in tokens {
        match token.kind() {
            Lpar | Lsqb | Lbrace | FStringStart => open.push(token),
            Rpar | Rsqb | Rbrace | FStringEnd => _ = open.pop(),
            _ => {}
        }
    }
    if open.iter().any(|token| token.kind() == FStringStart && !token.is_triple_quoted_string()) {
        return Option::None;
    }
    open.into_iter().map(span).rfind(|bracket| bracket.start() < offset)
}
