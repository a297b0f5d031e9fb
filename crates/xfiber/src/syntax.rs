//! The syntax tree: the core forms, and the derived forms that desugaring removes.

use std::fmt;

use semlab_core::syntax::Node;
use semlab_core::{Int, Name};

#[derive(Clone, Debug, PartialEq)]
#[repr(u8)]
pub(crate) enum Expr {
    Id(Name),
    Num(Int),
    Bool(bool),
    Nil,
    Binary(Op, Node<Expr>, Node<Expr>),
    If(Node<Expr>, Node<Expr>, Node<Expr>),
    Tuple(Box<[Node<Expr>]>),
    Member(Node<Expr>, Member),
    Val(Name, Node<Expr>, Node<Expr>),
    Vcc(Name, Node<Expr>),
    Fun(Node<Function>),
    Defs(Box<[(Name, Node<Function>)]>, Node<Expr>),
    App(Node<Expr>, Box<[Node<Expr>]>),
    Throw(Node<Expr>),
    Try(Node<Expr>, Node<Expr>),
    Sugar(Sugar),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Sugar {
    Neg(Node<Expr>),
    Not(Node<Expr>),
    Binary(DerivedOp, Node<Expr>, Node<Expr>),
    NonEmpty(Node<Expr>),
    Return(Node<Expr>),
    ValTuple(Node<Vec<Name>>, Node<Expr>, Node<Expr>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Function {
    pub(crate) params: Vec<Name>,
    pub(crate) body: Node<Expr>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Op {
    Add,
    Mul,
    Div,
    Mod,
    Eq,
    Lt,
    Cons,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum DerivedOp {
    Sub,
    Ne,
    Le,
    Gt,
    Ge,
    And,
    Or,
}

/// An operator as the parser and the printer know it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Infix {
    Core(Op),
    Derived(DerivedOp),
}

/// What may follow a dot.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Member {
    /// Counts from 1.
    Proj(usize),
    IsEmpty,
    Head,
    Tail,
    Test(Type),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Type {
    Int,
    Boolean,
    Tuple,
    List,
    Function,
}

impl Type {
    pub(crate) const ALL: [Self; 5] = [Self::Int, Self::Boolean, Self::Tuple, Self::List, Self::Function];
}

impl Infix {
    /// Each operator with its symbol and its level. Higher levels bind tighter; only `::` groups to the right.
    pub(crate) const TABLE: [(Self, &str, u8); 14] = [
        (Self::Core(Op::Cons), "::", 1),
        (Self::Derived(DerivedOp::Or), "||", 2),
        (Self::Derived(DerivedOp::And), "&&", 3),
        (Self::Core(Op::Eq), "==", 4),
        (Self::Derived(DerivedOp::Ne), "!=", 4),
        (Self::Core(Op::Lt), "<", 4),
        (Self::Derived(DerivedOp::Le), "<=", 4),
        (Self::Derived(DerivedOp::Gt), ">", 4),
        (Self::Derived(DerivedOp::Ge), ">=", 4),
        (Self::Core(Op::Add), "+", 5),
        (Self::Derived(DerivedOp::Sub), "-", 5),
        (Self::Core(Op::Mul), "*", 6),
        (Self::Core(Op::Div), "/", 6),
        (Self::Core(Op::Mod), "%", 6),
    ];

    pub(crate) fn symbol_and_level(self) -> (&'static str, u8) {
        let row = Self::TABLE.iter().find(|(op, ..)| *op == self);
        row.map(|&(_, symbol, level)| (symbol, level)).expect("the table lists every operator")
    }

    pub(crate) fn apply(self, left: Node<Expr>, right: Node<Expr>) -> Expr {
        match self {
            Self::Core(op) => Expr::Binary(op, left, right),
            Self::Derived(op) => Expr::Sugar(Sugar::Binary(op, left, right)),
        }
    }
}

impl Expr {
    /// The same form, with `change` applied to each subexpression from left to right.
    pub(crate) fn map(&self, mut change: impl FnMut(&Node<Self>) -> Node<Self>) -> Self {
        let mut function =
            |f: &Node<Function>| f.replaced(Function { params: f.params.clone(), body: change(&f.body) });
        match self {
            Self::Id(_) | Self::Num(_) | Self::Bool(_) | Self::Nil => self.clone(),
            Self::Binary(op, a, b) => Self::Binary(*op, change(a), change(b)),
            Self::If(c, a, b) => Self::If(change(c), change(a), change(b)),
            Self::Tuple(items) => Self::Tuple(items.iter().map(change).collect()),
            Self::Member(e, member) => Self::Member(change(e), *member),
            Self::Val(x, a, b) => Self::Val(*x, change(a), change(b)),
            Self::Vcc(x, e) => Self::Vcc(*x, change(e)),
            Self::Fun(f) => Self::Fun(function(f)),
            Self::Defs(defs, e) => Self::Defs(defs.iter().map(|(name, f)| (*name, function(f))).collect(), change(e)),
            Self::App(f, args) => Self::App(change(f), args.iter().map(change).collect()),
            Self::Throw(e) => Self::Throw(change(e)),
            Self::Try(a, b) => Self::Try(change(a), change(b)),
            Self::Sugar(sugar) => Self::Sugar(match sugar {
                Sugar::Neg(e) => Sugar::Neg(change(e)),
                Sugar::Not(e) => Sugar::Not(change(e)),
                Sugar::Binary(op, a, b) => Sugar::Binary(*op, change(a), change(b)),
                Sugar::NonEmpty(e) => Sugar::NonEmpty(change(e)),
                Sugar::Return(e) => Sugar::Return(change(e)),
                Sugar::ValTuple(names, a, b) => Sugar::ValTuple(names.clone(), change(a), change(b)),
            }),
        }
    }
}

impl fmt::Display for Op {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(Infix::Core(*self).symbol_and_level().0)
    }
}

impl fmt::Display for Member {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Proj(index) => write!(f, "_{index}"),
            Self::IsEmpty => f.write_str("isEmpty"),
            Self::Head => f.write_str("head"),
            Self::Tail => f.write_str("tail"),
            Self::Test(ty) => write!(f, "isInstanceOf[{ty}]"),
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, f)
    }
}
