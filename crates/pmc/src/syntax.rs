//! A program as it is written, without its types, which mean nothing.

use semlab_core::syntax::Node;
use semlab_core::{Name, Span};

use crate::value::{Bump, Op, Word};

/// A name and where it stands.
pub(crate) type Ident = (Name, Span);

pub(crate) enum Definition {
    Globals(Vec<Item>),
    Function(Function),
}

pub(crate) struct Function {
    pub(crate) name: Ident,
    pub(crate) params: Vec<Ident>,
    pub(crate) is_variadic: bool,
    pub(crate) body: Node<Stmt>,
}

/// One variable of a declaration.
pub(crate) struct Item {
    pub(crate) name: Ident,
    pub(crate) init: Option<Node<Expr>>,
}

pub(crate) enum Stmt {
    Block(Vec<Node<Stmt>>),
    Declare(Vec<Item>),
    Expr(Option<Node<Expr>>),
    If(Node<Expr>, Node<Stmt>, Option<Node<Stmt>>),
    While(Node<Expr>, Node<Stmt>),
    Do(Node<Stmt>, Node<Expr>),
    For { init: Node<Stmt>, test: Option<Node<Expr>>, step: Option<Node<Expr>>, body: Node<Stmt> },
    Switch(Node<Expr>, Vec<Arm>),
    Break,
    Continue,
    Return(Option<Node<Expr>>),
    Throw(Ident, Option<Node<Expr>>),
    Try(Node<Stmt>, Vec<Catch>, Option<Node<Stmt>>),
}

pub(crate) struct Arm {
    /// `None` for `default`.
    pub(crate) label: Option<(Word, Span)>,
    pub(crate) body: Node<Stmt>,
}

pub(crate) struct Catch {
    pub(crate) exception: Ident,
    pub(crate) variable: Option<Ident>,
    pub(crate) body: Node<Stmt>,
}

pub(crate) enum Expr {
    Name(Name),
    Number(Word),
    /// Without its closing zero byte.
    Text(Box<[u8]>),
    Call(Box<(Ident, Vec<Node<Expr>>)>),
    Prefix(Prefix, Node<Expr>),
    Bump(Bump, Node<Expr>),
    Index(Node<Expr>, Node<Expr>),
    Infix(Infix, Node<Expr>, Node<Expr>),
    /// `a = e`, or `a op= e`.
    Assign(Option<Op>, Node<Expr>, Node<Expr>),
    Cond(Node<Expr>, Node<Expr>, Node<Expr>),
    Sequence(Box<[Node<Expr>]>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Prefix {
    Plus,
    Minus,
    LogicalNot,
    Complement,
    Deref,
    Address,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Infix {
    Core(Op),
    Gt,
    Ge,
    Ne,
    LogicalAnd,
    LogicalOr,
}

impl Infix {
    /// Each operator with its symbol and its level; a higher one binds more tightly.
    pub(crate) const TABLE: [(Self, &str, u8); 18] = [
        (Self::LogicalOr, "||", 3),
        (Self::LogicalAnd, "&&", 4),
        (Self::Core(Op::Ior), "|", 5),
        (Self::Core(Op::Xor), "^", 6),
        (Self::Core(Op::And), "&", 7),
        (Self::Core(Op::Eq), "==", 8),
        (Self::Ne, "!=", 8),
        (Self::Core(Op::Lt), "<", 9),
        (Self::Core(Op::Le), "<=", 9),
        (Self::Gt, ">", 9),
        (Self::Ge, ">=", 9),
        (Self::Core(Op::Shl), "<<", 10),
        (Self::Core(Op::Shr), ">>", 10),
        (Self::Core(Op::Add), "+", 11),
        (Self::Core(Op::Sub), "-", 11),
        (Self::Core(Op::Mul), "*", 12),
        (Self::Core(Op::Div), "/", 12),
        (Self::Core(Op::Mod), "%", 12),
    ];
}

impl Op {
    pub(crate) fn symbol_and_level(self) -> (&'static str, u8) {
        let row = Infix::TABLE.into_iter().find(|(infix, ..)| *infix == Infix::Core(self));
        let (_, symbol, level) = row.expect("the table has every operator");
        (symbol, level)
    }
}
