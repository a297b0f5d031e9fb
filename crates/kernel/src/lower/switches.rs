//! `switch` statements.

use rustc_hash::FxHashMap;
use semlab_core::syntax::{Node, distinct};
use semlab_core::{Span, name};

use super::Lowerer;
use super::statements::TargetKind;
use crate::syntax::dart::{self, Word};
use crate::syntax::{Case, CaseLabel, Expr, ExprId, Stmt, StmtId};

impl Lowerer {
    pub(super) fn switch(
        &mut self,
        e: &Node<dart::Expr>,
        cases: &[Node<dart::Case>],
        labels: &[Word],
        span: Span,
    ) -> StmtId {
        if let Err(error) = distinct("label", cases.iter().flat_map(|case| case.labels.iter().copied())) {
            self.report(error);
        }
        // An empty case joins the next.
        let groups: Vec<_> = cases.split_inclusive(|case| !case.body.is_empty()).collect();
        let mut stmts = Vec::new();
        let constants: Vec<_> = groups.iter().map(|group| self.constants(group, &mut stmts)).collect();

        let switch = self.new_label();
        let mut case_labels = FxHashMap::default();
        for (index, group) in (0..).zip(&groups) {
            let names = group.iter().flat_map(|case| &case.labels);
            case_labels.extend(names.map(|&(name, _)| (name, CaseLabel { switch, index })));
        }
        let statement = self.target(labels, TargetKind::Switch(case_labels), span, |this| {
            let value = this.expr(e);
            let lower = |(index, (group, constants))| this.case(group, constants, CaseLabel { switch, index });
            let cases: Vec<_> = (0..).zip(groups.into_iter().zip(constants)).map(lower).collect();
            let cases = this.program.add_cases(cases);
            this.emit_stmt(Stmt::Switch(switch, value, cases), span)
        });
        if stmts.is_empty() { statement } else { self.emit_block(stmts.into_iter().chain([statement]), span) }
    }

    /// A constant that is no literal goes into a variable, whose declaration is added to `before`.
    fn constants(&mut self, group: &[Node<dart::Case>], before: &mut Vec<StmtId>) -> Vec<ExprId> {
        let lower = |constant: &Node<dart::Expr>| {
            let value = self.scoped(|this| this.expr(constant));
            if self.program.literal(value).is_some() {
                return value;
            }
            let t = self.new_variable(name!("%t"));
            before.push(self.emit_stmt(Stmt::VarDeclaration(t, value), constant.span()));
            self.emit(Expr::VarGet(t), constant.span())
        };
        group.iter().filter_map(|case| case.constant.as_ref()).map(lower).collect()
    }

    fn case(&mut self, group: &[Node<dart::Case>], constants: Vec<ExprId>, label: CaseLabel) -> Case {
        let last = group.last().expect("a group is not empty");
        let body = self.scoped(|this| {
            let mut stmts = this.statements(&last.body);
            if !last.body.last().is_some_and(|stmt| always_jumps(stmt)) {
                stmts.push(this.break_statement(None, last.span()));
            }
            stmts
        });
        Case {
            constants: self.unnamed(constants),
            is_default: group.iter().any(|case| case.constant.is_none()),
            label: group.iter().any(|case| !case.labels.is_empty()).then_some(label),
            body: self.emit_block(body, last.span()),
        }
    }
}

fn always_jumps(stmt: &dart::Stmt) -> bool {
    match stmt {
        dart::Stmt::Break(_) | dart::Stmt::Continue(_) | dart::Stmt::Return(_) | dart::Stmt::Rethrow => true,
        dart::Stmt::Expr(e) => matches!(**e, dart::Expr::Throw(_)),
        _ => false,
    }
}
