//! Kernel's expressions and statements.
//!
//! A form names its parts by their indices in the [`Program`](super::Program), so the machine copies
//! words and counts no references.

use semlab_core::Name;

use super::{ClassId, ConstantId, ExprId, FunctionId, Member, Selector, StmtId, VariableId};

#[derive(Clone, Copy)]
pub(crate) enum Expr {
    Int(i64),
    Double(f64),
    Bool(bool),
    String(ConstantId),
    Null,
    Symbol(ConstantId),
    Type(ClassId),
    VarGet(Var),
    VarSet(Var, ExprId),
    Not(ExprId),
    And(ExprId, ExprId),
    Or(ExprId, ExprId),
    Conditional(ExprId, ExprId, ExprId),
    Let(Var, ExprId, ExprId),
    Is(ExprId, Type),
    As(ExprId, Type),
    Function(FunctionId),
    Throw(ExprId),
    Rethrow,
    List(Exprs),
    Map(Exprs),
    Concatenation(Exprs),
    StaticInvocation(FunctionId, Exprs),
    StaticGet(Member),
    StaticSet(Member, ExprId),
    PropertyGet(ExprId, Selector),
    PropertySet(ExprId, Selector, ExprId),
    MethodInvocation(ExprId, Selector, Exprs),
    New(FunctionId, Exprs),
}

#[derive(Clone, Copy)]
pub(crate) enum Stmt {
    Expression(ExprId),
    VarDeclaration(Var, ExprId),
    FunctionDeclaration(Var, FunctionId),
    Block(Stmts),
    If(ExprId, StmtId, StmtId),
    While(ExprId, StmtId),
    Return(Option<ExprId>),
    Labeled(Label, StmtId),
    Break(Label),
    Switch(Label, ExprId, Cases),
    Continue(CaseLabel),
    TryCatch(StmtId, Catches),
    TryFinally(StmtId, StmtId),
}

/// An element of an [`Exprs`], with its name if it is a named argument.
#[derive(Clone, Copy)]
pub(crate) struct Operand {
    pub(crate) name: Option<Name>,
    pub(crate) expr: ExprId,
}

#[derive(Clone, Copy)]
pub(crate) struct Case {
    /// Each is a literal or a variable.
    pub(crate) constants: Exprs,
    pub(crate) is_default: bool,
    pub(crate) label: Option<CaseLabel>,
    pub(crate) body: StmtId,
}

#[derive(Clone, Copy)]
pub(crate) struct Catch {
    pub(crate) on: Type,
    pub(crate) exception: Option<Var>,
    pub(crate) trace: Option<Var>,
    pub(crate) body: StmtId,
}

/// In `Super` and `Redirect` the call is kept as an [`Expr::New`].
#[derive(Clone, Copy)]
pub(crate) enum Initializer {
    Field(Name, u32, ExprId),
    Super(ExprId),
    Redirect(ExprId),
}

/// A use of a variable, resolved to its place in `ρ`.
#[derive(Clone, Copy)]
pub(crate) struct Var {
    pub(crate) id: VariableId,
    pub(crate) index: u32,
    /// Whether `index` counts among the captures of the running closure, and not among its own variables.
    pub(crate) is_captured: bool,
}

/// What `is`, `as` and `on` test for.
#[derive(Clone, Copy)]
pub(crate) struct Type {
    pub(crate) class: ClassId,
    pub(crate) nullable: bool,
}

/// Labels are numbered within each function.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Label(pub(crate) u32);

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct CaseLabel {
    pub(crate) switch: Label,
    pub(crate) index: u32,
}

/// Declares a list whose elements lie side by side in one of the program's tables.
macro_rules! lists {
    ($($list:ident),+) => {$(
        #[derive(Clone, Copy, Default)]
        pub(crate) struct $list {
            pub(super) start: u32,
            pub(super) end: u32,
        }

        impl $list {
            /// All but the first element.
            #[inline]
            pub(crate) fn rest(self) -> Self {
                Self { start: self.start + 1, ..self }
            }
        }
    )+};
}

lists!(Exprs, Stmts, Cases, Catches);
