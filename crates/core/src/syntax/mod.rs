//! From text to trees: a configurable [`Lexer`], and [`chumsky`] parsers over its tokens.
//!
//! Build a grammar from the primitives here ([`sym`], [`name`], [`number`], [`token`]) and chumsky's
//! combinators (`then`, `or`, `map`, `repeated`, ...), and run it with [`parse`]. The primitives note
//! what they expected, so a failure is worded from the furthest point reached. [`recursive`] bounds
//! nesting; [`operators`], [`prefixed`] and [`suffixed`] read chains of any length without nesting.

mod chains;
mod characters;
mod combinators;
mod lexer;
mod node;
mod partial;
mod primitives;
mod progress;

pub use chains::{Operator, operators, prefixed, suffixed};
pub use characters::{is_blank, stray_character};
pub use chumsky::primitive::{choice, empty};
pub use chumsky::{IterParser as _, Parser as _};
pub use combinators::{Grammar, listed, recursive, too_deep};
pub use lexer::{Kind, Lexer, Scanned, Token};
pub use node::{Node, deep};
pub use partial::{Partial, completed};
pub use primitives::{
    arrow_ahead, arrow_parameters, check_digits, distinct, lookahead, name, number, parameters, sym, token,
};
pub use progress::{MAX_NESTING, Parser, parse};
