//! The syntax tree: the core forms, and the derived forms that desugaring removes.

use std::cell::OnceCell;
use std::fmt;

use semlab_core::syntax::Node;
use semlab_core::{Expansion, Int, Name, name};

#[derive(Clone, Debug, PartialEq)]
#[repr(u8)]
pub(crate) enum Expr {
    Undefined,
    Num(Int),
    Bool(bool),
    Binary(Op, Node<Expr>, Node<Expr>),
    Var(Name, Node<Expr>, Node<Expr>),
    Id(Name),
    Assign(Name, Node<Expr>),
    Seq(Node<Expr>, Node<Expr>),
    If(Node<Expr>, Node<Expr>, Node<Expr>),
    While(Node<Expr>, Node<Expr>),
    Break,
    Continue,
    Fun(Node<Function>),
    App(Node<Expr>, Box<[Node<Expr>]>),
    Return(Node<Expr>),
    Try(Node<Expr>, Name, Node<Expr>),
    Throw(Node<Expr>),
    Next(Node<Expr>, Option<Node<Expr>>),
    Yield(Node<Expr>),
    Field(Node<Expr>, Field),
    Sugar(Sugar),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Sugar {
    Neg(Node<Expr>),
    Not(Node<Expr>),
    Binary(DerivedOp, Node<Expr>, Node<Expr>),
    /// `x op= e`
    Update(Name, Infix, Node<Expr>),
    /// `++x`, `--x`
    Pre(Step, Name),
    /// `x++`, `x--`
    Post(Name, Step),
    /// `function f(xs) { a } b`
    Function(Name, Node<Function>, Node<Expr>),
    ForOf(Name, Node<Expr>, Node<Expr>),
}

/// A function or a generator.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Function {
    pub(crate) is_generator: bool,
    pub(crate) params: Vec<Name>,
    pub(crate) body: Node<Expr>,
    entry: OnceCell<Node<Expr>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Op {
    Add,
    Mul,
    Div,
    Mod,
    Eq,
    Lt,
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

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Step {
    Up,
    Down,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Field {
    Value,
    Done,
}

impl Infix {
    /// Each operator with its symbol and its level. Higher levels bind tighter, and all group to the left.
    pub(crate) const TABLE: [(Self, &str, u8); 13] = [
        (Self::Derived(DerivedOp::Or), "||", 1),
        (Self::Derived(DerivedOp::And), "&&", 2),
        (Self::Core(Op::Eq), "==", 3),
        (Self::Derived(DerivedOp::Ne), "!=", 3),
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

    /// The operators that have an `op=` form.
    pub(crate) const UPDATES: [(Self, &str); 5] = [
        (Self::Core(Op::Add), "+="),
        (Self::Derived(DerivedOp::Sub), "-="),
        (Self::Core(Op::Mul), "*="),
        (Self::Core(Op::Div), "/="),
        (Self::Core(Op::Mod), "%="),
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

impl Function {
    pub(crate) fn new(is_generator: bool, params: Vec<Name>, body: Node<Expr>) -> Self {
        Self { is_generator, params, body, entry: OnceCell::new() }
    }

    /// What a call evaluates: `return e`, or for a generator `return (try e catch (x) x)`.
    #[inline]
    pub(crate) fn entry(&self) -> &Node<Expr> {
        static CALL: Expansion = Expansion::new("a call", "return e, where e is the body");
        self.entry.get_or_init(|| {
            let node = |expr| Node::generated(expr, self.body.span(), &CALL);
            let caught = |e| node(Expr::Try(e, name!("%thrown"), node(Expr::Id(name!("%thrown")))));
            node(Expr::Return(if self.is_generator { caught(self.body.clone()) } else { self.body.clone() }))
        })
    }
}

impl Expr {
    /// The same form, with `change` applied to each subexpression from left to right.
    pub(crate) fn map(&self, mut change: impl FnMut(&Node<Self>) -> Node<Self>) -> Self {
        let mut function =
            |f: &Node<Function>| f.replaced(Function::new(f.is_generator, f.params.clone(), change(&f.body)));
        match self {
            Self::Undefined | Self::Num(_) | Self::Bool(_) | Self::Id(_) | Self::Break | Self::Continue => self.clone(),
            Self::Binary(op, a, b) => Self::Binary(*op, change(a), change(b)),
            Self::Var(x, a, b) => Self::Var(*x, change(a), change(b)),
            Self::Assign(x, e) => Self::Assign(*x, change(e)),
            Self::Seq(a, b) => Self::Seq(change(a), change(b)),
            Self::If(c, a, b) => Self::If(change(c), change(a), change(b)),
            Self::While(c, b) => Self::While(change(c), change(b)),
            Self::Fun(f) => Self::Fun(function(f)),
            Self::App(f, args) => Self::App(change(f), args.iter().map(change).collect()),
            Self::Return(e) => Self::Return(change(e)),
            Self::Try(a, x, b) => Self::Try(change(a), *x, change(b)),
            Self::Throw(e) => Self::Throw(change(e)),
            Self::Next(e, arg) => Self::Next(change(e), arg.as_ref().map(change)),
            Self::Yield(e) => Self::Yield(change(e)),
            Self::Field(e, field) => Self::Field(change(e), *field),
            Self::Sugar(sugar) => Self::Sugar(match sugar {
                Sugar::Neg(e) => Sugar::Neg(change(e)),
                Sugar::Not(e) => Sugar::Not(change(e)),
                Sugar::Binary(op, a, b) => Sugar::Binary(*op, change(a), change(b)),
                Sugar::Update(x, op, e) => Sugar::Update(*x, *op, change(e)),
                Sugar::Pre(..) | Sugar::Post(..) => sugar.clone(),
                Sugar::Function(name, f, rest) => Sugar::Function(*name, function(f), change(rest)),
                Sugar::ForOf(x, a, b) => Sugar::ForOf(*x, change(a), change(b)),
            }),
        }
    }

    /// The subexpressions, from left to right.
    pub(crate) fn children(&self) -> Vec<Node<Self>> {
        let mut children = Vec::new();
        self.map(|child| children.push_mut(child.clone()).clone());
        children
    }
}

impl fmt::Display for Op {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(Infix::Core(*self).symbol_and_level().0)
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Up { "++" } else { "--" })
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Value { "value" } else { "done" })
    }
}
