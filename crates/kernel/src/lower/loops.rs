//! Loops, all of which become `while`.

use semlab_core::syntax::Node;
use semlab_core::{Span, name};

use super::Lowerer;
use super::expressions::Lets;
use super::statements::TargetKind;
use crate::syntax::dart::{self, CountingHead, ForHead, Word};
use crate::syntax::{Expr, ExprId, Stmt, StmtId, Var};

/// The lowered parts of `for (I; C; U) S`.
struct Counting {
    variables: Vec<(Var, ExprId, StmtId)>,
    condition: ExprId,
    updates: Vec<StmtId>,
    body: StmtId,
    span: Span,
}

impl Lowerer {
    /// `Lb: while (C) Lc: S`
    pub(super) fn while_loop(
        &mut self,
        c: &Node<dart::Expr>,
        s: &Node<dart::Stmt>,
        labels: &[Word],
        span: Span,
    ) -> StmtId {
        self.target(labels, TargetKind::Loop, span, |this| {
            let (condition, body) = (this.expr(c), this.statement(s));
            let body = this.loop_body(body, s.span());
            this.emit_stmt(Stmt::While(condition, body), span)
        })
    }

    /// `{ var first = true; Lb: while (first || C) { first = false; Lc: S } }`
    pub(super) fn do_loop(
        &mut self,
        s: &Node<dart::Stmt>,
        c: &Node<dart::Expr>,
        labels: &[Word],
        span: Span,
    ) -> StmtId {
        let first = self.new_variable(name!("%first"));
        let start = self.emit_declaration(first, Expr::Bool(true), span);
        let repeat = self.scoped(|this| {
            this.show(first);
            this.target(labels, TargetKind::Loop, span, |this| {
                let (started, body) = (this.emit_assignment(first, Expr::Bool(false), span), this.statement(s));
                let body = this.loop_body(body, s.span());
                let body = this.emit_block([started, body], s.span());
                let (is_first, condition) = (this.emit(Expr::VarGet(first), c.span()), this.expr(c));
                let condition = this.emit(Expr::Or(is_first, condition), c.span());
                this.emit_stmt(Stmt::While(condition, body), span)
            })
        });
        self.emit_block([start, repeat], span)
    }

    /// A `for` statement or element, whose body `body` lowers.
    pub(super) fn for_loop(
        &mut self,
        head: &ForHead,
        labels: &[Word],
        span: Span,
        body: impl FnOnce(&mut Self) -> StmtId,
    ) -> StmtId {
        let stmts = self.scoped(|this| match head {
            ForHead::Counting(head) => this.counting_loop(head, labels, span, body),
            ForHead::Assigning(x, items) => this.for_in(items, labels, span, body, |this, current| {
                let place = this.reference(x, &mut Lets::new());
                let write = this.write(place, current, false, x.span());
                this.emit_effect(write, x.span())
            }),
            ForHead::Declaring(declared, items) => this.for_in(items, labels, span, body, |this, current| {
                let (name, at) = declared.names[0].0;
                let x = this.new_variable(name);
                let declaration = this.emit_stmt(Stmt::VarDeclaration(x, current), at);
                this.declare_variable(x, at, declared.modifiers.is_final, this.expected(declared.ty.as_ref()));
                declaration
            }),
        });
        self.emit_block(stmts, span)
    }

    /// `var t = E.iterator; Lb: while (t.moveNext()) { var x = t.current; Lc: S }`
    fn for_in(
        &mut self,
        items: &Node<dart::Expr>,
        labels: &[Word],
        span: Span,
        body: impl FnOnce(&mut Self) -> StmtId,
        take: impl FnOnce(&mut Self, ExprId) -> StmtId,
    ) -> Vec<StmtId> {
        let (at, t, items) = (items.span(), self.new_variable(name!("%t")), self.expr(items));
        let iterator = self.emit_get(items, name!("iterator"), at);
        let start = self.emit_stmt(Stmt::VarDeclaration(t, iterator), at);
        self.show(t);
        let t = self.emit(Expr::VarGet(t), at);
        let repeat = self.target(labels, TargetKind::Loop, span, |this| {
            let round = this.scoped(|this| {
                let current = this.emit_get(t, name!("current"), at);
                let (take, body) = (take(this, current), body(this));
                [take, this.loop_body(body, span)]
            });
            let (has_next, round) = (this.emit_send(t, name!("moveNext"), &[], at), this.emit_block(round, span));
            this.emit_stmt(Stmt::While(has_next, round), span)
        });
        vec![start, repeat]
    }

    /// `I; Lb: while (C) { Lc: S; U; }`, unless a closure captures a variable of `I`.
    fn counting_loop(
        &mut self,
        CountingHead { init, condition, updates }: &CountingHead,
        labels: &[Word],
        span: Span,
        body: impl FnOnce(&mut Self) -> StmtId,
    ) -> Vec<StmtId> {
        let (mut stmts, mut variables) = (Vec::new(), Vec::new());
        match init {
            Some(init) if let dart::Stmt::Variables(declared) = &**init => {
                self.announce(declared);
                variables = self.variables(declared);
            }
            Some(init) => stmts.push(self.statement(init)),
            None => {}
        }
        let repeat = self.target(labels, TargetKind::Loop, span, |this| {
            let condition =
                condition.as_ref().map(|c| this.expr(c)).unwrap_or_else(|| this.emit(Expr::Bool(true), span));
            let (updates, body) = (updates.iter().map(|u| this.effect_statement(u)).collect(), body(this));
            let parts = Counting { variables, condition, updates, body: this.loop_body(body, span), span };
            if parts.variables.iter().any(|(x, ..)| this.locals.captured.contains(&x.id)) {
                return this.loop_with_fresh_variables(parts, &mut stmts);
            }
            stmts.extend(parts.variables.iter().map(|&(.., declaration)| declaration));
            let round = this.emit_block([parts.body].into_iter().chain(parts.updates), span);
            this.emit_stmt(Stmt::While(condition, round), span)
        });
        stmts.push(repeat);
        stmts
    }

    /// `while (true) { var x = first ? E : t; if (first) first = false; else U; if (!C) break Lb; Lc: S; t = x; }`,
    /// with the declarations of `t` and `first` added to `before`.
    fn loop_with_fresh_variables(&mut self, parts: Counting, before: &mut Vec<StmtId>) -> StmtId {
        let Counting { variables, condition, updates, body, span } = parts;
        let first = self.new_lasting_variable(name!("%first"));
        let is_first = self.emit(Expr::VarGet(first), span);
        let (mut round, mut carries) = (Vec::new(), Vec::new());
        for (x, initial, _) in variables {
            let t = self.new_lasting_variable(name!("%t"));
            before.push(self.emit_declaration(t, Expr::Null, span));
            let carried = self.emit(Expr::VarGet(t), span);
            round.push(self.emit_declaration(x, Expr::Conditional(is_first, initial, carried), span));
            carries.push(self.emit_assignment(t, Expr::VarGet(x), span));
        }
        before.push(self.emit_declaration(first, Expr::Bool(true), span));

        let started = self.emit_assignment(first, Expr::Bool(false), span);
        let update = if let [only] = updates[..] { only } else { self.emit_block(updates, span) };
        let (is_over, leave) = (self.emit(Expr::Not(condition), span), self.break_statement(None, span));
        let nothing = self.emit_block([], span);
        round.push(self.emit_stmt(Stmt::If(is_first, started, update), span));
        round.push(self.emit_stmt(Stmt::If(is_over, leave, nothing), span));
        let round = self.emit_block(round.into_iter().chain([body]).chain(carries), span);
        let forever = self.emit(Expr::Bool(true), span);
        self.emit_stmt(Stmt::While(forever, round), span)
    }

    fn emit_declaration(&mut self, x: Var, value: Expr, span: Span) -> StmtId {
        let value = self.emit(value, span);
        self.emit_stmt(Stmt::VarDeclaration(x, value), span)
    }

    fn emit_assignment(&mut self, x: Var, value: Expr, span: Span) -> StmtId {
        let value = self.emit(value, span);
        let assignment = self.emit(Expr::VarSet(x, value), span);
        self.emit_effect(assignment, span)
    }
}
