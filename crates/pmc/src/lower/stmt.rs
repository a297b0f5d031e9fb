//! Lowering statements.

use rustc_hash::FxHashMap;
use semlab_core::syntax::{Node, deep};
use semlab_core::{Diagnostic, Span, name};

use super::{Lowering, Within};
use crate::code::{Clause, Id, Loop, Site, Switch, Term, Try};
use crate::syntax::{Arm, Catch, Expr, Ident, Item, Stmt};

impl Lowering<'_> {
    /// Lowers a statement whose declarations end with it.
    pub(super) fn stmt(&mut self, stmt: &Node<Stmt>) -> Id {
        self.scoped(|this| this.stmt_in_block(stmt))
    }

    fn stmt_in_block(&mut self, stmt: &Node<Stmt>) -> Id {
        deep(|| self.lower_stmt(stmt, stmt.span()))
    }

    fn lower_stmt(&mut self, stmt: &Stmt, span: Span) -> Id {
        let term = match stmt {
            Stmt::Block(stmts) => {
                return self.block(span, |this| stmts.iter().map(|stmt| this.stmt_in_block(stmt)).collect());
            }
            Stmt::Declare(items) => match self.declaration(items) {
                Some(first) => return first,
                None => Term::Expr(self.expr_or_nothing(None, span)),
            },
            Stmt::Expr(e) => Term::Expr(self.expr_or_nothing(e.as_ref(), span)),
            Stmt::If(test, yes, no) => {
                Term::If(self.expr(test), self.stmt(yes), self.stmt_or_nothing(no.as_ref(), span))
            }
            Stmt::While(test, body) => return self.while_loop(Some(test), body, None, span),
            Stmt::Do(body, test) => Term::Do(self.while_loop(Some(test), body, None, span)),
            Stmt::For { init, test, step, body } => {
                return self.block(span, |this| {
                    vec![this.stmt_in_block(init), this.while_loop(test.as_ref(), body, step.as_ref(), span)]
                });
            }
            Stmt::Switch(subject, arms) => Term::Switch(Box::new(self.switch(subject, arms, span))),
            Stmt::Break if self.within.a_loop || self.within.a_switch => Term::Break,
            Stmt::Break => return self.reject(Diagnostic::error(span, "`break` is outside any loop or switch")),
            Stmt::Continue if self.within.a_loop => Term::Continue,
            Stmt::Continue => return self.reject(Diagnostic::error(span, "`continue` is outside any loop")),
            Stmt::Return(e) => Term::Return(e.as_ref().map(|e| self.expr(e))),
            Stmt::Throw(exception, payload) => {
                if is_wildcard(exception) {
                    let error = Diagnostic::error(exception.1, "cannot throw the wildcard `_`");
                    self.findings.add(error.help("give the exception a name; it needs no declaration"));
                }
                Term::Throw(exception.0, self.expr_or(payload.as_ref(), Term::Cst(0), span))
            }
            Stmt::Try(body, catches, finally) => {
                self.check_catches(catches);
                let body = self.stmt(body);
                let clauses = catches.iter().map(|catch| self.scoped(|this| this.clause(catch))).collect();
                Term::Try(Box::new(Try { body, clauses, finally: self.stmt_or_nothing(finally.as_ref(), span) }))
            }
        };
        self.add(term, span)
    }

    fn expr_or(&mut self, expr: Option<&Node<Expr>>, default: Term, span: Span) -> Id {
        match expr {
            Some(expr) => self.expr(expr),
            None => self.add(default, span),
        }
    }

    fn expr_or_nothing(&mut self, expr: Option<&Node<Expr>>, span: Span) -> Id {
        self.expr_or(expr, Term::Seq(Box::default()), span)
    }

    fn stmt_or_nothing(&mut self, stmt: Option<&Node<Stmt>>, span: Span) -> Id {
        match stmt {
            Some(stmt) => self.stmt(stmt),
            None => self.add(Term::EmptyBlock, span),
        }
    }

    fn block(&mut self, span: Span, lower_statements: impl FnOnce(&mut Self) -> Vec<Id>) -> Id {
        self.scoped(|this| {
            let statements = lower_statements(this);
            let whole = this.tails(&statements, span)[0];
            this.sites[whole.index()].span = span;
            whole
        })
    }

    /// The block that begins at each statement, and last the empty one, which stands at the end of `span`.
    fn tails(&mut self, statements: &[Id], span: Span) -> Vec<Id> {
        let closing = Span::new(span.end().saturating_sub(1), span.end());
        let mut tails = vec![self.add(Term::EmptyBlock, closing); statements.len() + 1];
        for (index, &first) in statements.iter().enumerate().rev() {
            tails[index] = self.add_at(Term::Block(first, tails[index + 1]), self.sites[first.index()]);
        }
        tails
    }

    /// The term of the first item, if there is one.
    fn declaration(&mut self, items: &[Item]) -> Option<Id> {
        self.check_new_names(items.iter().map(|item| item.name), "in one declaration");
        let mut inits = Vec::new();
        for (Item { name: (name, span), init }, slot) in items.iter().zip(self.scope.next_slot()..) {
            inits.push(self.expr_or(init.as_ref(), Term::Cst(0), *span));
            self.scope.earlier_items.insert(*name, slot);
        }
        self.scope.earlier_items = FxHashMap::default();
        let bind = |(Item { name: (name, span), .. }, init): (&Item, Id)| {
            let site = Site { span: span.to(self.sites[init.index()].span), scope: self.scope.innermost() };
            (*name, self.scope.bind(*name), init, site)
        };
        let locals: Vec<_> = items.iter().zip(inits).map(bind).collect();
        locals.into_iter().rfold(None, |others, (name, slot, init, site)| {
            Some(self.add_at(Term::Local { name, slot, init, others }, site))
        })
    }

    fn while_loop(
        &mut self,
        test: Option<&Node<Expr>>,
        body: &Node<Stmt>,
        step: Option<&Node<Expr>>,
        span: Span,
    ) -> Id {
        let (test, step) = (self.expr_or(test, Term::Cst(1), span), self.expr_or_nothing(step, span));
        let body = self.stmt_within(Within { a_loop: true, ..self.within }, body);
        self.add(Term::While(Loop { test, body, step }), span)
    }

    fn stmt_within(&mut self, within: Within, stmt: &Node<Stmt>) -> Id {
        let outer = std::mem::replace(&mut self.within, within);
        let lowered = self.stmt(stmt);
        self.within = outer;
        lowered
    }

    fn switch(&mut self, subject: &Node<Expr>, arms: &[Arm], span: Span) -> Switch {
        let subject = self.expr(subject);
        let mut seen = FxHashMap::default();
        let mut bodies = Vec::new();
        for Arm { label, body } in arms {
            if let &Some((label, at)) = label
                && let Some(first) = seen.insert(label, at)
            {
                self.findings.add(
                    Diagnostic::error(at, format!("duplicate case label {label}")).label(first, "first used here"),
                );
            }
            bodies.push(self.stmt_within(Within { a_switch: true, ..self.within }, body));
        }
        let tails = self.tails(&bodies, span);
        let labels: Vec<_> = arms.iter().filter_map(|arm| Some(arm.label?.0)).collect();
        let mut cases: Vec<_> = labels.iter().copied().zip(tails.iter().copied()).collect();
        cases.sort_unstable_by_key(|&(label, _)| label);
        Switch { subject, arms: tails[0], default: tails[labels.len()], labels, cases }
    }

    fn clause(&mut self, Catch { exception, variable, body }: &Catch) -> Clause {
        let variable = variable.filter(|variable| !is_wildcard(variable));
        self.check_new_names(variable, "in one clause");
        let variable = variable.map(|(name, _)| (name, self.scope.bind(name)));
        let lowered = self.stmt(body);
        if is_wildcard(exception) && variable.is_some() {
            let warning =
                Diagnostic::warning(exception.1, "a wildcard cannot have a variable, so this clause does nothing");
            self.findings.add(warning.label(body.span(), "this is dropped").help("write `catch (_)`"));
            return Clause { exception: None, variable: None, body: self.add(Term::EmptyBlock, body.span()) };
        }
        Clause { exception: (!is_wildcard(exception)).then_some(exception.0), variable, body: lowered }
    }

    fn check_catches(&mut self, catches: &[Catch]) {
        let mut seen = FxHashMap::default();
        for &Catch { exception: (name, span), .. } in catches {
            let (message, earlier) = match (seen.get(&name!("_")), seen.get(&name)) {
                (Some(&wildcard), _) => {
                    (format!("`catch ({name})` comes after a wildcard, and is never reached"), wildcard)
                }
                (None, Some(&first)) => (format!("`catch ({name})` is repeated, and is never reached"), first),
                (None, None) => {
                    seen.insert(name, span);
                    continue;
                }
            };
            self.findings.add(Diagnostic::warning(span, message).label(earlier, "this clause takes the exception"));
        }
    }
}

fn is_wildcard(&(name, _): &Ident) -> bool {
    name == name!("_")
}
