//! The instructions that a continuation is a list of.

use semlab_core::Name;
use semlab_core::state::{Addr, Mark, Marker};
use semlab_core::syntax::Node;

use crate::syntax::{Expr, Field, Function, Op};
use crate::value::{Control, Env, Saved};

/// The last field of most is the expression that pushed it, for its place in the source.
#[derive(Clone)]
#[repr(u64)]
pub(crate) enum Frame {
    /// `σ⊢e`
    Eval(Env, Node<Expr>),
    /// `(op)`
    Operate(Op, Node<Expr>),
    /// `def[xs][σ⊢e]`
    Def(Names, Env, Node<Expr>),
    Write(Addr, Node<Expr>),
    Pop,
    JmpIf(Saved, Node<Expr>),
    Jmp(Control, Node<Expr>),
    Call(usize, Node<Expr>),
    Return(Node<Expr>),
    Next(Node<Expr>),
    Yield(Node<Expr>),
    /// `value` or `done`
    Select(Field, Node<Expr>),
}

/// The `xs` of a `def`.
#[derive(Clone)]
pub(crate) enum Names {
    One(Name),
    ParamsOf(Node<Function>),
}

impl Names {
    #[inline]
    pub(crate) fn as_slice(&self) -> &[Name] {
        match self {
            Self::One(x) => std::slice::from_ref(x),
            Self::ParamsOf(function) => &function.params,
        }
    }
}

impl Frame {
    pub(super) fn expr(&self) -> Option<&Node<Expr>> {
        match self {
            Self::Eval(_, e) | Self::Operate(_, e) | Self::Def(_, _, e) | Self::Write(_, e) => Some(e),
            Self::JmpIf(_, e) | Self::Jmp(_, e) | Self::Call(_, e) | Self::Select(_, e) => Some(e),
            Self::Return(e) | Self::Next(e) | Self::Yield(e) => Some(e),
            Self::Pop => None,
        }
    }
}

impl Mark for Frame {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        match self {
            Self::Eval(env, _) | Self::Def(_, env, _) => env.mark(marker),
            Self::Write(a, _) => a.mark(marker),
            Self::JmpIf(saved, _) => saved.mark(marker),
            Self::Operate(..) | Self::Pop | Self::Jmp(..) | Self::Call(..) => {}
            Self::Return(_) | Self::Next(_) | Self::Yield(_) | Self::Select(..) => {}
        }
    }
}
