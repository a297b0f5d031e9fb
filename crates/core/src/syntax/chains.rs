//! Chains of any length, read by a loop so that they do not count as nesting.

use super::progress::{Expected, attempt, miss, peek, position, reading, span_since};
use super::{Grammar, Kind, Parser};
use crate::{Name, Span};

/// An infix operator: its symbol, how tightly it binds (higher is tighter), and what it means to the tree.
#[derive(Clone, Copy)]
pub struct Operator<Op> {
    symbol: Name,
    level: u8,
    groups_right: bool,
    meaning: Op,
}

impl<Op> Operator<Op> {
    /// One that groups to the left: `(a - b) - c`.
    pub fn left(level: u8, symbol: &str, meaning: Op) -> Self {
        Self { symbol: Name::new(symbol), level, groups_right: false, meaning }
    }

    /// One that groups to the right: `a :: (b :: c)`.
    pub fn right(level: u8, symbol: &str, meaning: Op) -> Self {
        Self { groups_right: true, ..Self::left(level, symbol, meaning) }
    }
}

/// `operand (operator operand)*`, grouped by precedence. `join` makes the tree of one operation.
pub fn operators<T: 'static, Op: Copy + 'static>(
    operand: impl Grammar<T>,
    table: impl IntoIterator<Item = Operator<Op>>,
    join: impl Fn(Op, T, T, Span) -> T + 'static,
) -> Parser<T> {
    let operand = operand.boxed();
    let table: Vec<_> = table.into_iter().collect();
    reading(move |reader| {
        let mut waiting: Vec<(usize, T, Operator<Op>)> = Vec::new();
        loop {
            let mut start = position(reader);
            let mut right = reader.parse(&operand).ok()?;
            let next = peek(reader).filter(|token| token.kind != Kind::Text);
            let next = next.and_then(|token| table.iter().find(|operator| operator.symbol == token.text));
            let goes_first = |(_, _, earlier): &mut (usize, T, Operator<Op>)| {
                next.is_none_or(|next| {
                    earlier.level > next.level || (earlier.level == next.level && !next.groups_right)
                })
            };
            while let Some((left_start, left, operator)) = waiting.pop_if(goes_first) {
                start = left_start;
                right = join(operator.meaning, left, right, span_since(reader, start));
            }
            let Some(&operator) = next else {
                return miss(reader, Expected::Phrase("an operator")).or(Some(right));
            };
            reader.skip();
            waiting.push((start, right, operator));
        }
    })
}

/// `prefix* operand`, where each prefix applies to all that follows it, as `-` or `let x = e in` does.
pub fn prefixed<P: 'static, T: 'static>(
    prefix: impl Grammar<P>,
    operand: impl Grammar<T>,
    apply: impl Fn(P, T, Span) -> T + 'static,
) -> Parser<T> {
    let (prefix, operand) = (prefix.silent(), operand.boxed());
    reading(move |reader| {
        let prefixes: Vec<_> = std::iter::from_fn(|| Some((position(reader), attempt(reader, &prefix)?))).collect();
        let operand = reader.parse(&operand).ok()?;
        let inside_out = prefixes.into_iter().rev();
        Some(inside_out.fold(operand, |tree, (start, prefix)| apply(prefix, tree, span_since(reader, start))))
    })
}

/// `operand suffix*`, where each suffix applies to all that precedes it, as a call or a field does.
pub fn suffixed<T: 'static, S: 'static>(
    operand: impl Grammar<T>,
    suffix: impl Grammar<S>,
    apply: impl Fn(T, S, Span) -> T + 'static,
) -> Parser<T> {
    let (operand, suffix) = (operand.boxed(), suffix.silent());
    reading(move |reader| {
        let start = position(reader);
        let mut tree = reader.parse(&operand).ok()?;
        while let Some(suffix) = attempt(reader, &suffix) {
            tree = apply(tree, suffix, span_since(reader, start));
        }
        Some(tree)
    })
}
