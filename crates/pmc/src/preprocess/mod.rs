//! The preprocessor: from text to the tokens that the parser reads.
//!
//! A token of a macro's body has the span of the macro's use, so later errors point at what the user wrote.

mod definition;
mod directives;
mod expand;
mod lexer;

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use semlab_core::syntax::{Kind, Token, stray_character};
use semlab_core::{Diagnostic, Name, Source, Span};

use definition::Macro;
use directives::Conditional;
use expand::{Allowance, Queue};
use lexer::{Lexeme, Lexer};

struct Preprocessor<'a> {
    source: &'a Source,
    lexer: Lexer<'a>,
    is_at_line_start: bool,
    conditionals: Vec<Conditional>,
    macros: FxHashMap<Name, Rc<Macro>>,
    /// The macros whose expansions are being scanned again.
    expanding: FxHashSet<Name>,
    allowance: Allowance,
}

/// Adds the program's tokens to `tokens`, up to the first error.
pub(crate) fn preprocess(source: &Source, tokens: &mut Vec<Token>) -> Result<(), Diagnostic> {
    let mut preprocessor = Preprocessor {
        source,
        lexer: Lexer::new(source.text()),
        is_at_line_start: true,
        conditionals: Vec::new(),
        macros: Macro::predefined().collect(),
        expanding: FxHashSet::default(),
        allowance: Allowance::for_source(source),
    };
    let mut queue = Queue::before_source();
    while let Some(lexeme) = preprocessor.next_expanded(&mut queue)? {
        tokens.push(preprocessor.finish(lexeme, tokens.len())?);
    }
    preprocessor.check_conditionals_are_closed()
}

impl Preprocessor<'_> {
    /// Admits a token to the output, which has `length` already.
    fn finish(&mut self, lexeme: Lexeme, length: usize) -> Result<Token, Diagnostic> {
        self.allowance.check_length(length, lexeme.span)?;
        self.allowance.spend_on(lexeme)?;
        finished(lexeme, self.source)
    }

    /// The next token of the source that is neither part of a directive nor skipped by one.
    fn next_written(&mut self) -> Result<Option<Lexeme>, Diagnostic> {
        loop {
            let next = self.lexer.next_in_line()?;
            let is_first = std::mem::replace(&mut self.is_at_line_start, next.is_none());
            match next {
                None if !self.lexer.next_line() => return Ok(None),
                Some(hash) if is_first && hash.is("#") => self.directive(hash)?,
                Some(lexeme) if self.is_active() => return Ok(Some(lexeme)),
                _ => {}
            }
        }
    }
}

/// The token as the parser wants it, or an error if the language has no such token.
fn finished(lexeme: Lexeme, source: &Source) -> Result<Token, Diagnostic> {
    let (text, span) = (lexeme.text.as_str(), lexeme.span);
    let lexeme = match (lexeme.kind, text) {
        (Kind::Text, _) => return check_literal(text, span, source).map(|()| lexeme.token()),
        (_, "int" | "char" | "long" | "void" | "if" | "else" | "while" | "do" | "for" | "switch" | "case")
        | (_, "default" | "break" | "continue" | "return" | "try" | "catch" | "finally" | "throw") => {
            Lexeme { kind: Kind::Keyword, ..lexeme }
        }
        (_, "<%") => lexeme.replaced(Kind::Symbol, "{"),
        (_, "%>") => lexeme.replaced(Kind::Symbol, "}"),
        (_, "<:") => lexeme.replaced(Kind::Symbol, "["),
        (_, ":>") => lexeme.replaced(Kind::Symbol, "]"),
        (Kind::Symbol, _) if is_stray(text) => return Err(stray(text, span, source)),
        _ => match instead_of_reserved(text) {
            Some(help) => {
                return Err(Diagnostic::error(span, format!("`{text}` is reserved, and not part of ±C")).help(help));
            }
            None => lexeme,
        },
    };
    Ok(lexeme.token())
}

fn instead_of_reserved(text: &str) -> Option<&'static str> {
    Some(match text {
        "auto" | "const" | "extern" | "register" | "static" | "volatile" => "leave it out",
        "short" | "signed" | "unsigned" | "double" | "float" => "every value is a signed 64-bit word: write `int`",
        "struct" | "union" | "." | "->" => "keep the fields in a block from `malloc`, as `p[0]`, `p[1]` and so on",
        "enum" | "typedef" => "use `#define`",
        "sizeof" => "every value takes `QSIZE` bytes, which is 8",
        "goto" => "use `break`, `return` or an exception",
        _ => return None,
    })
}

fn is_stray(symbol: &str) -> bool {
    symbol.starts_with(|c: char| !c.is_ascii_punctuation() || matches!(c, '#' | '$' | '@' | '\\' | '`'))
}

fn stray(text: &str, span: Span, source: &Source) -> Diagnostic {
    // Out of a macro, the span is that of the use, and the character itself is in the definition.
    let written_at = if source.slice(span) == text { Some(span.start()) } else { source.text().find(text) };
    stray_character(source, written_at.unwrap_or(span.start())).map_spans(|_| span)
}

fn check_literal(text: &str, span: Span, source: &Source) -> Result<(), Diagnostic> {
    if let Some(damage) = source.undecodable_in(span).filter(|_| text.contains(char::REPLACEMENT_CHARACTER)) {
        return Err(stray_character(source, damage.start()));
    }
    if lexer::literal_length(text.as_bytes()).is_ok() {
        return Ok(());
    }
    let what = if text.starts_with('"') { "string" } else { "character literal" };
    Err(Diagnostic::error(span, format!("this {what} is not closed on its line"))
        .help(format!("end it with the ASCII `{}`", &text[..1])))
}
