//! Random expressions.

use proptest::prelude::Rng;

use super::{Generator, Place};
use crate::{Expr, Feature, Op, Type};

/// Some compilers of C-- wrap a literal at 63 bits.
const LITERAL_BITS: u32 = 61;

/// How much deeper an expression's operands may nest, and where it stands.
type Room = (usize, Place);

impl Generator<'_> {
    /// An expression of type `ty`; `None` if that is a function and none is in scope.
    pub(super) fn expr(&mut self, ty: Type, depth: usize, place: Place) -> Option<Expr> {
        match ty {
            Type::Int => Some(self.int(depth, place)),
            Type::Bool => Some(self.test(depth, place)),
            Type::Function => self.function_value(depth, place),
        }
    }

    pub(super) fn int(&mut self, depth: usize, place: Place) -> Expr {
        let Some(depth) = depth.checked_sub(1) else { return self.leaf(place) };
        self.choose(
            (depth, place),
            &[
                (3, |this, (_, place)| Some(this.leaf(place))),
                (8, Self::arithmetic),
                (3, Self::division),
                (5, |this, (depth, place)| this.call(Type::Int, depth, place)),
                (2, |this, room| this.conditional(Type::Int, room)),
                (3, |this, (depth, place)| {
                    this.need(Feature::Output).map(|()| Expr::Print(this.int(depth, place).into()))
                }),
                (1, |this, (depth, place)| Some(this.int(depth, place)).map(|operand| this.negated(operand))),
                (1, Self::reduced_word),
            ],
        )
    }

    pub(super) fn test(&mut self, depth: usize, place: Place) -> Expr {
        if depth == 0 || !self.has(Feature::Booleans) {
            return self.comparison((depth.saturating_sub(1), place));
        }
        self.choose(
            (depth - 1, place),
            &[
                (10, |this, room| Some(this.comparison(room))),
                (6, |this, (depth, place)| {
                    let op = this.dice.one_of([Op::And, Op::Or]);
                    Some(Expr::binary(op, this.test(depth, place), this.test(depth + 1, place)))
                }),
                (2, |this, (depth, place)| Some(Expr::Not(this.test(depth, place).into()))),
                (5, |this, (_, place)| this.variable(Type::Bool, place)),
                (5, |this, (depth, place)| this.call(Type::Bool, depth, place)),
                (1, |this, room| this.conditional(Type::Bool, room)),
                (1, |this, _| Some(Expr::Bool(this.dice.chance(50)))),
            ],
        )
    }

    pub(super) fn literal(&mut self) -> Expr {
        let limit = self.dice.one_of([4, 10, 10, 100]);
        self.number(0, limit - 1)
    }

    pub(super) fn number(&mut self, least: usize, most: usize) -> Expr {
        Expr::Int(self.dice.between(least, most) as i64)
    }

    pub(super) fn variable(&mut self, ty: Type, place: Place) -> Option<Expr> {
        self.binding(place, |binding| binding.variable.ty == ty).map(|binding| Expr::Variable(binding.variable))
    }

    fn leaf(&mut self, place: Place) -> Expr {
        let variable = if self.dice.chance(65) { self.variable(Type::Int, place) } else { None };
        variable.unwrap_or_else(|| {
            let literal = self.literal();
            self.maybe_negated(literal, 20)
        })
    }

    fn negated(&self, operand: Expr) -> Expr {
        match self.has(Feature::Operators) {
            true => Expr::Negate(operand.into()),
            false => Expr::binary(Op::Subtract, Expr::Int(0), operand),
        }
    }

    fn maybe_negated(&mut self, operand: Expr, percent: usize) -> Expr {
        if self.dice.chance(percent) { self.negated(operand) } else { operand }
    }

    fn arithmetic(&mut self, (depth, place): Room) -> Option<Expr> {
        let op = self.dice.one_of([Op::Add, Op::Add, Op::Subtract, Op::Subtract, Op::Multiply]);
        Some(Expr::binary(op, self.int(depth, place), self.int(depth, place)))
    }

    /// A division whose divisor is not zero.
    fn division(&mut self, (depth, place): Room) -> Option<Expr> {
        self.need(Feature::Division)?;
        let op = self.dice.one_of([Op::Divide, Op::Remainder]);
        let dividend = self.int(depth, place);
        let dividend = self.maybe_negated(dividend, 20);
        let divisor = if self.dice.chance(30) {
            let doubled = Expr::binary(Op::Multiply, Expr::Int(2), self.int(depth, place));
            Expr::binary(Op::Add, doubled, Expr::Int(1))
        } else {
            let divisor = self.number(1, 7);
            self.maybe_negated(divisor, 35)
        };
        Some(Expr::binary(op, dividend, divisor))
    }

    /// A product that is likely to pass 64 bits.
    pub(super) fn word(&mut self, depth: usize, place: Place) -> Option<Expr> {
        self.need(Feature::Words)?;
        let factor = self.dice.0.next_u64() >> (u64::BITS - LITERAL_BITS);
        Some(Expr::binary(Op::WrappingMultiply, self.int(depth, place), Expr::Int(factor.cast_signed())))
    }

    /// A word, brought back to the size that plain arithmetic needs.
    fn reduced_word(&mut self, (depth, place): Room) -> Option<Expr> {
        self.need(Feature::Division)?;
        Some(Expr::binary(Op::Remainder, self.word(depth, place)?, self.number(2, 99)))
    }

    pub(super) fn conditional(&mut self, ty: Type, (depth, place): Room) -> Option<Expr> {
        Some(Expr::conditional(self.test(depth, place), self.expr(ty, depth, place)?, self.expr(ty, depth, place)?))
    }

    fn comparison(&mut self, (depth, place): Room) -> Expr {
        let op = match self.has(Feature::Operators) {
            true => {
                self.dice.one_of([Op::Less, Op::LessOrEqual, Op::Greater, Op::GreaterOrEqual, Op::Equal, Op::NotEqual])
            }
            false => self.dice.one_of([Op::Less, Op::Less, Op::Equal]),
        };
        let word = if self.dice.chance(4) { self.word(0, place) } else { None };
        let left = word.unwrap_or_else(|| self.int(depth, place));
        // Small numbers are often equal, which is where `<` and `<=` differ.
        let right = if self.dice.chance(40) { self.number(0, 3) } else { self.int(depth, place) };
        Expr::binary(op, left, right)
    }
}
