//! The predefined constants, and expressions whose value is known before running.

use semlab_core::syntax::{Node, deep};
use semlab_core::{Name, Span};

use crate::syntax::{Expr, Infix, Prefix};
use crate::value::{Op, Word};

#[rustfmt::skip]
pub(crate) static PREDEFINED: [(&str, Word); 34] = [
    ("NULL", 0), ("false", 0), ("true", 1), ("EOF", -1), ("RAND_MAX", 0x7fff_ffff),
    ("BSIZE", 1), ("WSIZE", 2), ("DSIZE", 4), ("QSIZE", 8),
    ("BYTE", 0xff), ("WORD", 0xffff), ("DOUBLE", 0xffff_ffff), ("QUAD", -1),
    ("STDIN_FILENO", 0), ("STDOUT_FILENO", 1), ("STDERR_FILENO", 2),
    ("O_RDONLY", 0), ("O_WRONLY", 1), ("O_RDWR", 2), ("O_CREAT", 64), ("O_TRUNC", 512), ("O_APPEND", 1024),
    ("SEEK_CUR", 1), ("SEEK_END", 2), ("R_OK", 4), ("SIG_DFL", 0), ("SIG_IGN", 1),
    ("SIGINT", 2), ("SIGILL", 4), ("SIGABRT", 6), ("SIGFPE", 8), ("SIGSEGV", 11), ("SIGALRM", 14), ("SIGTERM", 15),
];

pub(crate) fn predefined(index: u32) -> Word {
    PREDEFINED[index as usize].1
}

/// The part of an expression that keeps it from having a value.
pub(crate) enum Obstacle {
    NotConstant(Span),
    DivisionByZero(Span),
}

/// Works out constant expressions.
pub(crate) struct Folder<'a> {
    pub(crate) value_of: &'a dyn Fn(Name) -> Option<Word>,
    /// In `#if`, `&&` and `||` give 0 or 1. In the language they may give their right operand.
    pub(crate) has_c_logic: bool,
}

impl Folder<'_> {
    pub(crate) fn fold(&self, expr: &Node<Expr>) -> Result<Word, Obstacle> {
        deep(|| match &**expr {
            Expr::Number(n) => Ok(*n),
            Expr::Name(x) => (self.value_of)(*x).ok_or(Obstacle::NotConstant(expr.span())),
            Expr::Prefix(Prefix::Plus, e) => self.fold(e),
            Expr::Prefix(Prefix::Minus, e) => Ok(self.fold(e)?.wrapping_neg()),
            Expr::Prefix(Prefix::Complement, e) => Ok(!self.fold(e)?),
            Expr::Prefix(Prefix::LogicalNot, e) => Ok(Word::from(self.fold(e)? == 0)),
            Expr::Infix(op, a, b) => self.infix(*op, self.fold(a)?, b, expr.span()),
            Expr::Cond(test, yes, no) => {
                let (taken, other) = if self.fold(test)? != 0 { (yes, no) } else { (no, yes) };
                self.skip(other).and_then(|()| self.fold(taken))
            }
            _ => Err(Obstacle::NotConstant(expr.span())),
        })
    }

    fn infix(&self, op: Infix, v1: Word, b: &Node<Expr>, span: Span) -> Result<Word, Obstacle> {
        let apply = |op: Op, v1, v2| op.apply(v1, v2).ok_or(Obstacle::DivisionByZero(span));
        match op {
            Infix::Core(op) => apply(op, v1, self.fold(b)?),
            Infix::Gt => apply(Op::Lt, self.fold(b)?, v1),
            Infix::Ge => apply(Op::Le, self.fold(b)?, v1),
            Infix::Ne => Ok(Word::from(v1 != self.fold(b)?)),
            Infix::LogicalAnd if v1 == 0 => self.skip(b).map(|()| 0),
            Infix::LogicalOr if v1 != 0 => self.skip(b).map(|()| 1),
            Infix::LogicalAnd | Infix::LogicalOr if self.has_c_logic => Ok(Word::from(self.fold(b)? != 0)),
            Infix::LogicalAnd | Infix::LogicalOr => self.fold(b),
        }
    }

    /// An operand that is not evaluated may divide by zero, but must still be constant.
    fn skip(&self, expr: &Node<Expr>) -> Result<(), Obstacle> {
        match self.fold(expr) {
            Ok(_) | Err(Obstacle::DivisionByZero(_)) => Ok(()),
            Err(obstacle) => Err(obstacle),
        }
    }
}
