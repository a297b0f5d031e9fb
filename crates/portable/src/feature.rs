//! What a language may be unable to express.

use crate::{Expr, Op, Stmt};

/// A part of the model that a language declares if it can express it.
///
/// Every language gets the rest: integer literals, `+`, `-`, `*`, variables that never change, and conditionals whose
/// test is `<` or `==`. A feature that builds on another, as `Break` does on a loop, is unused without it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Feature {
    /// `!=`, `<=`, `>`, `>=` and unary `-`.
    Operators,
    /// `/` and `%`, also of negative numbers.
    Division,
    /// `true`, `false`, `!`, `&&`, `||`, and truth values anywhere but as a test.
    Booleans,
    /// Integers of up to 64 bits, and [`Op::WrappingMultiply`]. No other operator ever overflows.
    Words,
    /// [`Stmt::Assign`]. With `Functions`, a function may assign to the [globals](crate::Program::globals).
    Assignment,
    /// [`Stmt::While`].
    While,
    /// [`Stmt::For`].
    For,
    /// [`Stmt::Break`].
    Break,
    /// [`Stmt::Continue`].
    Continue,
    /// Functions of any number of parameters among the [globals](crate::Program::globals), called by name.
    Functions,
    /// Functions that call themselves.
    Recursion,
    /// [`Stmt::Return`].
    EarlyReturn,
    /// Functions declared anywhere, and passed and returned as values.
    Closures,
    /// Closures that use a variable of an enclosing scope which is assigned, and is no global.
    MutableCaptures,
    /// [`Stmt::Throw`] and [`Stmt::TryCatch`].
    Exceptions,
    /// [`Stmt::TryFinally`].
    Finally,
    /// [`Expr::Print`].
    ///
    /// A language without it that declares `Functions`, `Assignment` and `Division` still runs programs that print.
    /// It gets them rewritten, to give a checksum of what they would have printed.
    Output,
    /// Programs that end in a run-time error: a division by zero, which nothing catches, or an uncaught throw.
    Errors,
}

impl Feature {
    /// The feature that a statement of this kind needs.
    pub(crate) fn of_statement(statement: &Stmt) -> Option<Self> {
        match statement {
            Stmt::Let(..) | Stmt::Eval(_) | Stmt::If(..) => None,
            Stmt::Assign(..) => Some(Self::Assignment),
            Stmt::While(..) => Some(Self::While),
            Stmt::For(..) => Some(Self::For),
            Stmt::Break => Some(Self::Break),
            Stmt::Continue => Some(Self::Continue),
            Stmt::Function(_) => Some(Self::Functions),
            Stmt::Return(_) => Some(Self::EarlyReturn),
            Stmt::Throw(_) | Stmt::TryCatch(..) => Some(Self::Exceptions),
            Stmt::TryFinally(..) => Some(Self::Finally),
        }
    }

    /// The feature that an expression of this kind needs.
    pub(crate) fn of_expression(expr: &Expr) -> Option<Self> {
        match expr {
            Expr::Int(number) => i32::try_from(*number).is_err().then_some(Self::Words),
            Expr::Variable(_) | Expr::If(..) => None,
            Expr::Binary(op, ..) => Self::of_operator(*op),
            Expr::Negate(_) => Some(Self::Operators),
            Expr::Bool(_) | Expr::Not(_) => Some(Self::Booleans),
            Expr::Call(..) => Some(Self::Functions),
            Expr::Print(_) => Some(Self::Output),
        }
    }

    pub(crate) fn of_operator(op: Op) -> Option<Self> {
        match op {
            Op::Add | Op::Subtract | Op::Multiply | Op::Equal | Op::Less => None,
            Op::Divide | Op::Remainder => Some(Self::Division),
            Op::NotEqual | Op::LessOrEqual | Op::Greater | Op::GreaterOrEqual => Some(Self::Operators),
            Op::And | Op::Or => Some(Self::Booleans),
            Op::WrappingMultiply => Some(Self::Words),
        }
    }
}
