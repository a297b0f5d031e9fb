//! Statements, and the targets of `break` and `continue`.

use rustc_hash::FxHashMap;
use semlab_core::syntax::{Node, deep};
use semlab_core::{Name, Span};

use super::Lowerer;
use super::scope::Local;
use super::types::{self, Expected};
use crate::syntax::dart::{self, Variables, Word};
use crate::syntax::{CaseLabel, Catch, Expr, ExprId, Label, Stmt, StmtId, Var};

/// An enclosing statement that a `break` or a `continue` may name.
#[derive(Clone)]
pub(super) struct Target {
    names: Vec<Name>,
    kind: TargetKind,
    /// `Lb` and `Lc`, once something has jumped to them.
    exit: Option<Label>,
    next: Option<Label>,
}

#[derive(Clone)]
pub(super) enum TargetKind {
    Loop,
    Switch(FxHashMap<Name, CaseLabel>),
    Other,
}

impl Lowerer {
    /// The statements of one scope, which the caller has opened.
    pub(super) fn statements(&mut self, stmts: &[Node<dart::Stmt>]) -> Vec<StmtId> {
        for stmt in stmts {
            match unlabeled(stmt) {
                dart::Stmt::Variables(variables) => self.announce(variables),
                dart::Stmt::Function(name, _) => self.declare_local(*name, Local::Later),
                _ => {}
            }
        }
        let mut lowered = Vec::with_capacity(stmts.len());
        for stmt in stmts {
            match unlabeled(stmt) {
                dart::Stmt::Variables(variables) => {
                    lowered.extend(self.variables(variables).into_iter().map(|(.., declaration)| declaration));
                }
                dart::Stmt::Function(name, function) => lowered.push(self.local_function(*name, function, stmt.span())),
                _ => lowered.push(self.statement(stmt)),
            }
        }
        lowered
    }

    pub(super) fn announce(&mut self, variables: &Variables) {
        variables.names.iter().for_each(|&(name, _)| self.declare_local(name, Local::Later));
    }

    /// Each variable, its initial value and its declaration.
    pub(super) fn variables(&mut self, variables: &Variables) -> Vec<(Var, ExprId, StmtId)> {
        let expected = self.expected(variables.ty.as_ref());
        let declare = |&((name, at), ref init): &(Word, Option<Node<dart::Expr>>)| {
            if variables.modifiers.is_late && init.is_some() {
                self.report(crate::parse::unsupported(at, "a `late` local variable with an initialiser"));
            }
            let (x, span) = (self.new_variable(name), init.as_ref().map_or(at, |init| at.to(init.span())));
            let value = match init {
                Some(init) => self.scoped(|this| this.expr_as(init, &expected)),
                None => self.emit(Expr::Null, span),
            };
            let declaration = self.emit_stmt(Stmt::VarDeclaration(x, value), span);
            self.declare_variable(x, at, variables.modifiers.is_final && init.is_some(), expected.clone());
            (x, value, declaration)
        };
        variables.names.iter().map(declare).collect()
    }

    fn local_function(&mut self, (name, at): Word, function: &dart::Function, span: Span) -> StmtId {
        let (f, origin) = (self.new_variable(name), self.origin(span));
        self.declare_variable(f, at, true, Expected::Anything);
        let closure = self.closure(name, function, span);
        self.program.add_stmt(Stmt::FunctionDeclaration(f, closure), origin)
    }

    /// A statement in a scope of its own.
    pub(super) fn statement(&mut self, stmt: &Node<dart::Stmt>) -> StmtId {
        self.labeled_statement(stmt, &[])
    }

    fn labeled_statement(&mut self, stmt: &Node<dart::Stmt>, labels: &[Word]) -> StmtId {
        use dart::Stmt as Dart;
        let span = stmt.span();
        let lower = |this: &mut Self| match &**stmt {
            Dart::While(condition, body) => this.while_loop(condition, body, labels, span),
            Dart::Do(body, condition) => this.do_loop(body, condition, labels, span),
            Dart::For(head, body) => this.for_loop(head, labels, span, |this| this.statement(body)),
            Dart::Switch(value, cases) => this.switch(value, cases, labels, span),
            _ if !labels.is_empty() => this.target(labels, TargetKind::Other, span, |this| this.statement(stmt)),
            Dart::Labeled(labels, body) => this.labeled_statement(body, labels),
            Dart::Empty => this.emit_block([], span),
            Dart::Assert(args) => {
                this.check_assertion(args);
                this.emit_block([], span)
            }
            Dart::Block(stmts) => this.block(stmts, span),
            Dart::Variables(_) | Dart::Function(..) => this.block(std::slice::from_ref(stmt), span),
            Dart::Expr(e) => this.effect_statement(e),
            Dart::If(condition, a, b) => {
                let (condition, a) = (this.expr(condition), this.statement(a));
                let b = b.as_ref().map(|b| this.statement(b)).unwrap_or_else(|| this.emit_block([], span));
                this.emit_stmt(Stmt::If(condition, a, b), span)
            }
            Dart::Return(value) => {
                let value = value.as_ref().map(|value| this.expr_as(value, &this.function.returns.clone()));
                this.emit_stmt(Stmt::Return(value), span)
            }
            Dart::Break(label) => this.break_statement(*label, span),
            Dart::Continue(label) => this.continue_statement(*label, span),
            Dart::Try(body, catches, finally) => this.try_statement(body, catches, finally.as_ref(), span),
            Dart::Rethrow if !this.function.in_catch => {
                this.invalid_statement(span, "`rethrow` is not in a catch clause")
            }
            Dart::Rethrow => {
                let rethrow = this.emit(Expr::Rethrow, span);
                this.emit_effect(rethrow, span)
            }
        };
        deep(|| self.scoped(lower))
    }

    /// Assertions are off, but their names must resolve.
    pub(super) fn check_assertion(&mut self, args: &[dart::Argument]) {
        self.scoped(|this| args.iter().for_each(|arg| _ = this.expr(&arg.value)));
    }

    fn block(&mut self, stmts: &[Node<dart::Stmt>], span: Span) -> StmtId {
        let stmts = self.scoped(|this| this.statements(stmts));
        self.emit_block(stmts, span)
    }

    pub(super) fn effect_statement(&mut self, e: &Node<dart::Expr>) -> StmtId {
        let effect = self.scoped(|this| this.effect(e));
        self.emit_effect(effect, e.span())
    }

    pub(super) fn emit_effect(&mut self, effect: ExprId, span: Span) -> StmtId {
        self.emit_stmt(Stmt::Expression(effect), span)
    }

    fn invalid_statement(&mut self, span: Span, message: impl Into<String>) -> StmtId {
        self.error(span, message);
        self.emit_block([], span)
    }

    /// `Lb: S`, where `lower` makes `S`; or only `S`, if nothing breaks out of it.
    pub(super) fn target(
        &mut self,
        labels: &[Word],
        kind: TargetKind,
        span: Span,
        lower: impl FnOnce(&mut Self) -> StmtId,
    ) -> StmtId {
        let names = labels.iter().map(|&(name, _)| name).collect();
        self.function.targets.push(Target { names, kind, exit: None, next: None });
        let stmt = lower(self);
        let exit = self.function.targets.pop().and_then(|target| target.exit);
        self.labeled_if_used(exit, stmt, span)
    }

    /// `Lc: body`, for the innermost target, which is a loop.
    pub(super) fn loop_body(&mut self, body: StmtId, span: Span) -> StmtId {
        self.labeled_if_used(self.function.targets.last().and_then(|target| target.next), body, span)
    }

    fn labeled_if_used(&mut self, label: Option<Label>, stmt: StmtId, span: Span) -> StmtId {
        label.map_or(stmt, |label| self.emit_stmt(Stmt::Labeled(label, stmt), span))
    }

    pub(super) fn new_label(&mut self) -> Label {
        self.function.labels += 1;
        Label(self.function.labels)
    }

    /// A `break` to one of the labels of a target, which is made when it is first needed.
    fn emit_break(&mut self, target: usize, which: fn(&mut Target) -> &mut Option<Label>, span: Span) -> StmtId {
        let label = which(&mut self.function.targets[target]).unwrap_or_else(|| self.new_label());
        *which(&mut self.function.targets[target]) = Some(label);
        self.emit_stmt(Stmt::Break(label), span)
    }

    pub(super) fn break_statement(&mut self, label: Option<Word>, span: Span) -> StmtId {
        let target = self.function.targets.iter().rposition(|target| match label {
            Some((name, _)) => target.names.contains(&name),
            None => !matches!(target.kind, TargetKind::Other),
        });
        match (target, label) {
            (Some(target), _) => self.emit_break(target, |target| &mut target.exit, span),
            (None, Some(label)) => self.undefined_label(label),
            (None, None) => self.invalid_statement(span, "`break` is not in a loop or a `switch` of this function"),
        }
    }

    fn continue_statement(&mut self, label: Option<Word>, span: Span) -> StmtId {
        let target = self.function.targets.iter().rposition(|target| match (label, &target.kind) {
            (Some((name, _)), TargetKind::Switch(cases)) if cases.contains_key(&name) => true,
            (Some((name, _)), _) => target.names.contains(&name),
            (None, kind) => matches!(kind, TargetKind::Loop),
        });
        match (target.map(|target| (target, &self.function.targets[target].kind)), label) {
            (Some((target, TargetKind::Loop)), _) => self.emit_break(target, |target| &mut target.next, span),
            (Some((_, TargetKind::Switch(cases))), Some((name, _))) if let Some(&case) = cases.get(&name) => {
                self.emit_stmt(Stmt::Continue(case), span)
            }
            (Some(_), _) => self.invalid_statement(span, "the label of a `continue` must be on a loop or a case"),
            (None, Some(label)) => self.undefined_label(label),
            (None, None) => self.invalid_statement(span, "`continue` is not in a loop of this function"),
        }
    }

    fn undefined_label(&mut self, (name, span): Word) -> StmtId {
        self.invalid_statement(
            span,
            format!("undefined label `{name}`: no enclosing statement of this function has it"),
        )
    }

    fn try_statement(
        &mut self,
        body: &Node<dart::Stmt>,
        catches: &[dart::Catch],
        finally: Option<&Node<dart::Stmt>>,
        span: Span,
    ) -> StmtId {
        let mut stmt = self.statement(body);
        if !catches.is_empty() {
            let was_in_catch = std::mem::replace(&mut self.function.in_catch, true);
            let catches: Vec<_> = catches.iter().map(|catch| self.scoped(|this| this.catch(catch))).collect();
            self.function.in_catch = was_in_catch;
            let catches = self.program.add_catches(catches);
            stmt = self.emit_stmt(Stmt::TryCatch(stmt, catches), span);
        }
        let finally = finally.map(|finally| self.statement(finally));
        finally.map_or(stmt, |finally| self.emit_stmt(Stmt::TryFinally(stmt, finally), span))
    }

    fn catch(&mut self, catch: &dart::Catch) -> Catch {
        let on = catch.on.as_ref().map_or(types::OBJECT, |ty| self.tested_type(ty));
        let [exception, trace] = [0, 1].map(|index| {
            let &(name, span) = catch.variables.get(index)?;
            let x = self.new_variable(name);
            self.declare_variable(x, span, true, Expected::Anything);
            Some(x)
        });
        Catch { on, exception, trace, body: self.statement(&catch.body) }
    }
}

/// Nothing can jump to the label of a declaration.
fn unlabeled(stmt: &dart::Stmt) -> &dart::Stmt {
    if let dart::Stmt::Labeled(_, inner) = stmt { inner } else { stmt }
}
