//! Continuations, handlers and labels.

use std::rc::Rc;

use semlab_core::state::{Mark, Marker};

use super::{Env, Values};
use crate::syntax::*;
use crate::value::{Trace, Value};

/// A continuation less the one that it passes on to, which is the frame below. Its first field is the form
/// that pushed it, and a frame that holds an [`Env`] puts that back when it is dropped.
#[derive(Clone)]
#[repr(u32)]
pub(crate) enum Frame {
    // κE: these take a value.
    VarSetK(ExprId, Var),
    NotK(ExprId),
    AndK(ExprId, ExprId),
    OrK(ExprId, ExprId),
    ConditionalK(ExprId, ExprId, ExprId),
    LetK(ExprId, Var, ExprId),
    IsK(ExprId, Type),
    AsK(ExprId, Type),
    ThrowK(ExprId),
    /// The list still has the expression that is being evaluated.
    ExpressionListK(Exprs),
    ConcatK(ExprId, u32, Rc<Values>),
    DefaultK(ExprId, u32, Rc<Suspended>),
    StaticInitK(ExprId, u32, Env),
    StaticSetK(ExprId, Member),
    SetterK(ExprId, Value),
    PropertyGetK(ExprId, Selector),
    PropertySetK(ExprId, Selector, ExprId),
    PropertySetVK(ExprId, Selector, Value),
    MethodK(ExprId, Selector, Exprs),
    CallK(ExprId, Rc<Values>),
    /// With the index of the initializer.
    InitK(FunctionId, u32),
    ExpressionK(StmtId),
    VarDeclarationK(StmtId, Var),
    IfConditionK(ExprId, StmtId, StmtId),
    WhileCondK(ExprId, StmtId),
    SwitchK(StmtId, Cases),
    /// Stands for the `κE` of `d`. The frames that a `return` skips stay, since they hold `H`, until its value is known.
    Returning(StmtId),

    // κA: these take a list of values.
    /// The value is that of the list's first expression.
    ValueA(Exprs, Value),
    ListA(ExprId),
    MapA(ExprId),
    /// With the number of values that are known to need no `toString`.
    ConcatA(ExprId, u32),
    StaticInvocationA(ExprId, FunctionId),
    MethodA(ExprId, Selector, Value),
    ConstructorA(ExprId, FunctionId),
    InitA(ExprId, FunctionId, Value),

    // κS: these follow a statement.
    ExitSK(FunctionId, Env),
    BlockSK(StmtId, Stmts),
    WhileSK(ExprId, StmtId),
    InitSK(FunctionId, u32),
    BodySK(FunctionId),
    NewSK(ExprId, Value),
    /// Also the `clbls` of its switch.
    ExitSwitchSK(StmtId),
    /// Also `Finally`, `FinallyReturnK`, `FinallyBreak` and `FinallyContinue`.
    FinallySK(StmtId),
    RethrowSK(StmtId, Rc<Thrown>),
    ReturnSK(StmtId, Value),
    BreakSK(StmtId, Label),
    SwitchContinueSK(StmtId, CaseLabel),

    // Parts of `d`. A statement that ends normally drops them without a step.
    Break(StmtId, Label),
    Catch(StmtId, Catches),
    /// `cex` and `cst`
    Caught(StmtId, Rc<Thrown>),
    BodyReturnK(FunctionId, Env),
}

#[derive(Clone)]
pub(crate) struct Thrown {
    pub(crate) exception: Value,
    pub(crate) trace: Trace,
}

/// A call that waits for a default.
#[derive(Clone)]
pub(crate) struct Suspended {
    pub(crate) callee: FunctionId,
    pub(crate) vs: Values,
    pub(crate) env: Env,
}

impl Frame {
    pub(crate) fn origin(&self, p: &Program) -> Option<Origin> {
        use Frame::*;
        Some(match *self {
            VarSetK(e, _) | NotK(e) | AndK(e, _) | OrK(e, _) | ConditionalK(e, ..) | LetK(e, ..) => e.origin(p),
            IsK(e, _) | AsK(e, _) | ThrowK(e) | ConcatK(e, ..) | DefaultK(e, ..) | StaticInitK(e, ..) => e.origin(p),
            StaticSetK(e, _) | SetterK(e, _) | PropertyGetK(e, _) | PropertySetK(e, ..) => e.origin(p),
            PropertySetVK(e, ..) | MethodK(e, ..) | CallK(e, _) | IfConditionK(e, ..) | WhileCondK(e, _) => e.origin(p),
            ListA(e) | MapA(e) | ConcatA(e, _) | StaticInvocationA(e, _) | MethodA(e, ..) => e.origin(p),
            ConstructorA(e, _) | InitA(e, ..) | WhileSK(e, _) | NewSK(e, _) => e.origin(p),
            ExpressionListK(es) | ValueA(es, _) => es.first(p)?.expr.origin(p),
            ExpressionK(s) | VarDeclarationK(s, _) | SwitchK(s, _) | Returning(s) | BlockSK(s, _) => s.origin(p),
            ExitSwitchSK(s) | FinallySK(s) | RethrowSK(s, _) | ReturnSK(s, _) | BreakSK(s, _) => s.origin(p),
            SwitchContinueSK(s, _) | Break(s, _) | Catch(s, _) | Caught(s, _) => s.origin(p),
            InitK(q, index) | InitSK(q, index) if let Some(initializer) = p[q].initializers.get(index as usize) => {
                let (Initializer::Field(.., e) | Initializer::Super(e) | Initializer::Redirect(e)) = *initializer;
                e.origin(p)
            }
            InitK(f, _) | InitSK(f, _) | ExitSK(f, _) | BodySK(f) | BodyReturnK(f, _) => p[f].body?.origin(p),
        })
    }
}

impl Mark for Frame {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        use Frame::*;
        match self {
            SetterK(_, v) | PropertySetVK(.., v) | ValueA(_, v) | MethodA(.., v) => v.mark(marker),
            InitA(.., v) | NewSK(_, v) | ReturnSK(_, v) => v.mark(marker),
            StaticInitK(.., env) | ExitSK(_, env) | BodyReturnK(_, env) => env.mark(marker),
            ConcatK(.., vs) | CallK(_, vs) => vs.mark(marker),
            RethrowSK(_, thrown) | Caught(_, thrown) => thrown.exception.mark(marker),
            DefaultK(.., call) => {
                call.vs.mark(marker);
                call.env.mark(marker);
            }
            _ => {}
        }
    }
}
