//! From Dart to Kernel: names are resolved, and each derived form is replaced by what it stands for.
//!
//! An error is recorded and lowering goes on with a stand-in, so that one run reports them all.

mod assignments;
mod calls;
mod classes;
mod collections;
mod constructors;
mod expressions;
mod functions;
mod loops;
mod members;
mod names;
mod scope;
mod statements;
mod switches;
mod top_level;
mod types;

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use semlab_core::{Diagnostic, Findings, Name, Source, Span};

use self::classes::ClassScope;
use self::names::Namespace;
use self::scope::{FunctionScope, Locals};
use self::types::Expected;
use crate::syntax::dart::Declaration;
use crate::syntax::{ClassId, Expr, ExprId, FunctionId, Operand, Origin, Program, Stmt, StmtId};

/// A chain of typedefs or of redirecting constructors that is longer than this is taken for a cycle.
const LONGEST_CHAIN: usize = 1_000;

pub(crate) fn lower(file: &[Declaration], source: &Source, findings: &mut Findings) -> Program {
    thread_local!(static CORE: Lowerer = Lowerer::core_library());
    let mut lowerer = CORE.with(Lowerer::clone);
    lowerer.user_library(file);
    *findings = lowerer.findings;
    lowerer.program.source = Some(source.clone());
    lowerer.program
}

#[derive(Clone, Default)]
struct Lowerer {
    program: Program,
    findings: Findings,
    /// A field's initialiser is lowered once for each constructor, but its errors are reported once.
    faulty: FxHashSet<Span>,
    /// Whether the core library is complete, so that this is the user's code.
    is_user_code: bool,

    core: Rc<Namespace>,
    math: Rc<Namespace>,
    imported: Namespace,
    top_level: Namespace,
    /// By [`ClassId::index`].
    classes: Vec<Rc<ClassScope>>,
    /// What each parameter's type makes of a literal, by [`FunctionId::index`].
    param_types: FxHashMap<usize, Rc<[Expected]>>,

    class: Option<ClassId>,
    locals: Locals,
    function: FunctionScope,
    enclosing: Vec<FunctionScope>,
}

impl Lowerer {
    fn report(&mut self, error: Diagnostic) {
        if error.span().is_none_or(|span| self.faulty.insert(span)) {
            self.findings.add(error);
        }
    }

    fn error(&mut self, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::error(span, message));
    }

    /// Reports an error, and gives an expression to go on with.
    fn invalid(&mut self, span: Span, message: impl Into<String>) -> ExprId {
        self.error(span, message);
        self.emit(Expr::Null, span)
    }

    fn origin(&self, span: Span) -> Origin {
        let span = if self.is_user_code { span } else { Span::NONE };
        Origin { span, function: self.function.id, scope: self.locals.newest }
    }

    fn emit(&mut self, expr: Expr, span: Span) -> ExprId {
        self.program.add_expr(expr, self.origin(span))
    }

    fn emit_stmt(&mut self, stmt: Stmt, span: Span) -> StmtId {
        self.program.add_stmt(stmt, self.origin(span))
    }

    fn emit_block(&mut self, stmts: impl IntoIterator<Item = StmtId>, span: Span) -> StmtId {
        let stmts = self.program.add_sequence(stmts);
        self.emit_stmt(Stmt::Block(stmts), span)
    }

    fn unnamed(&mut self, exprs: impl IntoIterator<Item = ExprId>) -> crate::syntax::Exprs {
        self.program.add_operands(exprs.into_iter().map(|expr| Operand { name: None, expr }))
    }

    /// `receiver.method(args)`
    fn emit_send(&mut self, receiver: ExprId, method: Name, args: &[ExprId], span: Span) -> ExprId {
        let (selector, args) = (self.program.selectors.plain(method), self.unnamed(args.iter().copied()));
        self.emit(Expr::MethodInvocation(receiver, selector, args), span)
    }

    /// `receiver.property`
    fn emit_get(&mut self, receiver: ExprId, property: Name, span: Span) -> ExprId {
        let selector = self.program.selectors.plain(property);
        self.emit(Expr::PropertyGet(receiver, selector), span)
    }

    fn emit_call(&mut self, function: FunctionId, args: &[ExprId], span: Span) -> ExprId {
        let args = self.unnamed(args.iter().copied());
        self.emit(Expr::StaticInvocation(function, args), span)
    }
}

/// The name of the setter for `name`.
fn setter(name: Name) -> Name {
    Name::new(&format!("{name}="))
}
