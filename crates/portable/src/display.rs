//! Portable programs as pseudo-code.

use std::fmt::{Debug, Display, Formatter, Result};

use crate::{Body, Code, Expr, Op, Program, Stmt, Variable};

impl Display for Program {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Display::fmt(self.body(), f)
    }
}

/// A failing property shows the pseudo-code, which is far shorter than the tree.
impl Debug for Program {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write!(f, "\n{self}\n")
    }
}

impl Display for Body {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write!(f, "{}", Code::from_iter(&self.statements).line(&self.result))
    }
}

impl Display for Stmt {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let block = |statements: &[Self]| Code::braced(Code::from_iter(statements));
        match self {
            Self::Let(variable, value) => write!(f, "let {variable} = {value}"),
            Self::Eval(value) => write!(f, "{value}"),
            Self::If(test, yes, no) if no.is_empty() => write!(f, "if {test} {}", block(yes)),
            Self::If(test, yes, no) => write!(f, "if {test} {} else {}", block(yes), block(no)),
            Self::Assign(variable, value) => write!(f, "{variable} = {value}"),
            Self::While(test, body) => write!(f, "while {test} {}", block(body)),
            Self::For(counter, times, body) => write!(f, "for {counter} in 0..{times} {}", block(body)),
            Self::Break => write!(f, "break"),
            Self::Continue => write!(f, "continue"),
            Self::Function(function) => {
                write!(
                    f,
                    "fun {}({}) {}",
                    function.name,
                    Code::commas(&function.parameters),
                    Code::braced(&function.body)
                )
            }
            Self::Return(value) => write!(f, "return {value}"),
            Self::Throw(value) => write!(f, "throw {value}"),
            Self::TryCatch(body, caught, handler) => write!(f, "try {} catch {caught} {}", block(body), block(handler)),
            Self::TryFinally(body, cleanup) => write!(f, "try {} finally {}", block(body), block(cleanup)),
        }
    }
}

impl Display for Expr {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Self::Binary(Op::WrappingMultiply, ..) => write!(f, "wrap({})", self.infix(&[], Self::to_string)),
            _ => f.write_str(&self.infix(&[], Self::to_string)),
        }
    }
}

impl Display for Op {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.write_str(match self {
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply | Self::WrappingMultiply => "*",
            Self::Divide => "/",
            Self::Remainder => "%",
            Self::Equal => "==",
            Self::NotEqual => "!=",
            Self::Less => "<",
            Self::LessOrEqual => "<=",
            Self::Greater => ">",
            Self::GreaterOrEqual => ">=",
            Self::And => "&&",
            Self::Or => "||",
        })
    }
}

impl Display for Variable {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write!(f, "{}{}", self.stem, self.number)
    }
}
