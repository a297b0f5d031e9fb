//! Bounding how deep a Python tree can be, before the parser builds it.
//!
//! The parser would nest until memory ran out, and its tree is dropped by recursion.

use ruff_python_ast::token::TokenKind;
use ruff_python_parser::{Mode, lexer};
use semlab_core::syntax::too_deep;
use semlab_core::{Diagnostic, Source, Span};

/// The most brackets and indented blocks that may be open at once, and the most functions within each other.
pub(super) const MAX_NESTING: usize = 2500;
/// The most operators, calls and the like that one expression may chain together.
const MAX_CHAIN: usize = 500_000;
/// A text of this many bytes is too short to reach either limit, or to exhaust an ordinary stack.
const HARMLESS: usize = 1000;
/// Enough stack to drop one level of the tree.
const STACK_PER_LEVEL: usize = 1024;
const BASE_STACK: usize = 1 << 20;

/// Runs `pass` with enough stack for the tree of `source`, unless that tree would be too deep.
pub(super) fn with_room_for<T>(source: &Source, pass: impl FnOnce() -> Result<T, Diagnostic>) -> Result<T, Diagnostic> {
    let text = source.text();
    let levels =
        if text.len() < HARMLESS { text.len() } else { depth(text).map_err(|limit| refusal(source, limit))? };
    let room = BASE_STACK + levels * STACK_PER_LEVEL;
    stacker::maybe_grow(room, room, pass)
}

#[derive(Clone, Copy)]
enum Limit {
    Nesting,
    Chain,
}

/// A bracket that is open, or the logical line itself.
struct Level {
    closer: TokenKind,
    /// How deep the tree may be where this level starts.
    base: usize,
    /// How many lambdas it has begun, since their parameters' commas end no element.
    lambdas: usize,
    /// How deep its finished elements went.
    reached: usize,
}

/// An upper bound on the depth of the tree, up to a small factor.
fn depth(text: &str) -> Result<usize, Limit> {
    let mut lexer = lexer::lex(text, Mode::Module);
    let mut levels = Vec::new();
    let mut level = Level { closer: TokenKind::EndOfFile, base: 0, lambdas: 0, reached: 0 };
    let (mut blocks, mut chain, mut deepest) = (0_usize, 0, 0);
    loop {
        let token = lexer.next_token();
        match token {
            TokenKind::EndOfFile => return Ok(deepest),
            TokenKind::Indent => blocks += 1,
            TokenKind::Dedent => blocks = blocks.saturating_sub(1),
            TokenKind::Newline | TokenKind::Semi if levels.is_empty() => (chain, level.lambdas) = (0, 0),
            TokenKind::Comma => (chain, level.reached) = (level.base + level.lambdas, level.reached.max(chain)),
            TokenKind::Lambda => (chain, level.lambdas) = (chain + 1, level.lambdas + 1),
            _ if token == level.closer => {
                chain = chain.max(level.reached);
                level = levels.pop().unwrap_or(level);
            }
            _ if let Some(closer) = closer(token) => {
                chain += 1;
                levels.push(std::mem::replace(&mut level, Level { closer, base: chain, lambdas: 0, reached: 0 }));
            }
            _ => chain += usize::from(token.is_operator() || token.is_keyword()),
        }
        deepest = deepest.max(chain + blocks);
        if levels.len() + blocks > MAX_NESTING {
            return Err(Limit::Nesting);
        }
        if chain > MAX_CHAIN {
            return Err(Limit::Chain);
        }
    }
}

fn closer(token: TokenKind) -> Option<TokenKind> {
    match token {
        TokenKind::Lpar => Some(TokenKind::Rpar),
        TokenKind::Lsqb => Some(TokenKind::Rsqb),
        TokenKind::Lbrace => Some(TokenKind::Rbrace),
        _ => None,
    }
}

/// The lexer does not say where its tokens are, so the line is found by bisection.
fn refusal(source: &Source, limit: Limit) -> Diagnostic {
    let line = |number| source.line_span(number).unwrap_or(Span::NONE);
    let (mut fine, mut beyond) = (0, source.line_of(source.text().len()));
    while fine + 1 < beyond {
        let middle = fine.midpoint(beyond);
        *if depth(&source.text()[..line(middle).end()]).is_ok() { &mut fine } else { &mut beyond } = middle;
    }
    let start = Span::new(line(beyond).start(), line(beyond).start() + 1);
    match limit {
        Limit::Nesting => too_deep(start, MAX_NESTING),
        Limit::Chain => {
            Diagnostic::error(start, "this expression is nested or chained beyond the limit of 500,000 operators")
        }
    }
}
