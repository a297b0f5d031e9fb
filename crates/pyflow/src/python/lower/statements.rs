//! Statements, but for definitions and those that deal with exceptions.

use ruff_python_ast::{self as ast, Stmt};
use semlab_core::name;
use semlab_core::syntax::deep;

use super::Lowering;
use super::exceptions::Block;
use crate::syntax::{Directive, Expr, Label, Target, Var};
use crate::value::Value;

impl<'a> Lowering<'a> {
    pub(super) fn block(&mut self, block: &'a [Stmt]) {
        self.conditionally(|this| {
            for stmt in block {
                if this.clauses_left > 0 {
                    this.point_at(stmt);
                    this.reusing_temporaries(|this| deep(|| this.statement(stmt)));
                }
            }
        });
    }

    fn statement(&mut self, stmt: &'a Stmt) {
        match stmt {
            Stmt::Expr(ast::StmtExpr { value, .. }) if value.is_literal_expr() => {}
            Stmt::Expr(ast::StmtExpr { value, .. }) => {
                let value = self.value(value);
                self.discard(value);
            }
            Stmt::Assign(assignment) => self.assignment(&assignment.targets, &assignment.value),
            Stmt::AugAssign(assignment) => self.augmented(assignment),
            Stmt::Delete(deletion) => deletion.targets.iter().for_each(|target| self.delete(target)),
            Stmt::Pass(_) => self.emit(Directive::Pass),
            Stmt::If(choice) => self.choice(choice),
            Stmt::While(repetition) => self.while_loop(repetition),
            Stmt::For(each) => self.for_loop(each),
            Stmt::Break(_) => self.leave_loop(|_, end| end),
            Stmt::Continue(_) => self.leave_loop(|top, _| top),
            Stmt::Return(result) => self.leave_function(result.value.as_deref()),
            Stmt::Raise(raise) => self.raise(raise),
            Stmt::Assert(assertion) => self.assertion(assertion),
            Stmt::Try(attempt) => self.attempt(attempt),
            Stmt::FunctionDef(def) => self.function(def),
            Stmt::ClassDef(class) => self.class(class),
            Stmt::Global(_) | Stmt::Nonlocal(_) => {}
            _ => unreachable!("all else is outside the subset"),
        }
    }

    fn assignment(&mut self, targets: &'a [ast::Expr], value: &'a ast::Expr) {
        let is_unstarred = |elements: &[ast::Expr]| !elements.iter().any(ast::Expr::is_starred_expr);
        match (targets, value) {
            ([ast::Expr::Name(name)], _) => {
                let value = self.value(value);
                self.write(&name.id, value);
            }
            ([target @ (ast::Expr::Attribute(_) | ast::Expr::Subscript(_))], _) => {
                let value = self.lasting(value);
                self.assign(target, value);
            }
            // In `a, b = b, a` nothing can see the tuple, so none is made.
            ([ast::Expr::Tuple(targets)], ast::Expr::Tuple(values))
                if targets.len() == values.len() && is_unstarred(&targets.elts) && is_unstarred(&values.elts) =>
            {
                let values: Vec<_> = values.iter().map(|value| self.copy(value)).collect();
                targets.iter().zip(values).for_each(|(target, value)| self.assign(target, value));
            }
            _ => {
                let value = self.copy(value);
                targets.iter().for_each(|target| self.assign(target, value));
            }
        }
    }

    fn assign(&mut self, target: &'a ast::Expr, value: Var) {
        self.point_at(target);
        self.reusing_temporaries(|this| match target {
            ast::Expr::Name(name) => this.write(&name.id, Expr::Variable(value)),
            ast::Expr::Attribute(attribute) => {
                let object = this.operand(&attribute.value);
                this.emit(Directive::SetAttribute(object, this.attribute(&attribute.attr), value));
            }
            ast::Expr::Subscript(subscript) => {
                let operands = this.operands([&*subscript.value, &subscript.slice]);
                this.set_item(operands[0], operands[1], value);
            }
            ast::Expr::Tuple(ast::ExprTuple { elts, .. }) | ast::Expr::List(ast::ExprList { elts, .. }) => {
                deep(|| this.unpack(elts, value));
            }
            _ => unreachable!("the parser accepts no other target"),
        });
    }

    fn set_item(&mut self, container: Var, index: Var, value: Var) {
        let call = self.library(name!("*__setitem__"), &[container, index, value]);
        self.discard(call);
    }

    fn unpack(&mut self, targets: &'a [ast::Expr], value: Var) {
        let (before, after) = match targets.iter().position(ast::Expr::is_starred_expr) {
            Some(star) => (self.number(star), self.number(targets.len() - star - 1)),
            None => (self.number(targets.len()), self.constant(Value::None)),
        };
        let parts = self.library(name!("*unpack"), &[value, before, after]);
        let parts = self.keep(parts);
        let parts = self.iterator(parts);
        for target in targets {
            let next = self.library(name!("*next"), &[parts]);
            self.assign_from(target.as_starred_expr().map_or(target, |starred| &starred.value), next);
        }
    }

    fn assign_from(&mut self, target: &'a ast::Expr, value: Expr) {
        self.reusing_temporaries(|this| match target {
            ast::Expr::Name(name) => this.write(&name.id, value),
            _ => {
                let value = this.settle(value);
                this.assign(target, value);
            }
        });
    }

    /// The parts of the target are evaluated once.
    fn augmented(&mut self, assignment: &'a ast::StmtAugAssign) {
        let update = |this: &mut Self, old: Var| {
            let operand = this.operand(&assignment.value);
            this.in_place(assignment.op, old, operand)
        };
        match &*assignment.target {
            ast::Expr::Attribute(attribute) => {
                let (object, a) = (self.lasting(&attribute.value), self.attribute(&attribute.attr));
                let old = self.keep(Expr::Attribute(object, a));
                let new = update(self, old);
                self.set(old, new);
                self.emit(Directive::SetAttribute(object, a, old));
            }
            ast::Expr::Subscript(subscript) => {
                let (container, index) = (self.lasting(&subscript.value), self.lasting(&subscript.slice));
                let old = self.library(name!("*__getitem__"), &[container, index]);
                let old = self.keep(old);
                let new = update(self, old);
                self.set(old, new);
                self.set_item(container, index, old);
            }
            name => {
                let old = self.lasting(name);
                let new = update(self, old);
                self.assign_from(name, new);
            }
        }
    }

    fn delete(&mut self, target: &'a ast::Expr) {
        let call = match target {
            ast::Expr::Name(name) => {
                let value = self.read(&name.id);
                self.discard(value);
                return self.unbind(&name.id);
            }
            ast::Expr::Attribute(attribute) => {
                let operands = [self.operand(&attribute.value), self.text(&attribute.attr)];
                self.library(name!("*delattr"), &operands)
            }
            ast::Expr::Subscript(subscript) => {
                let operands = self.operands([&*subscript.value, &subscript.slice]);
                self.library(name!("*__delitem__"), &operands)
            }
            ast::Expr::Tuple(ast::ExprTuple { elts, .. }) | ast::Expr::List(ast::ExprList { elts, .. }) => {
                return elts.iter().for_each(|target| deep(|| self.delete(target)));
            }
            _ => unreachable!("the parser accepts no other target"),
        };
        self.discard(call);
    }

    fn choice(&mut self, choice: &'a ast::StmtIf) {
        let [end] = self.labels([name!("end")]);
        let later = choice.elif_else_clauses.iter().map(|clause| (clause.test.as_ref(), &clause.body));
        let mut branches = std::iter::once((Some(&*choice.test), &choice.body)).chain(later).peekable();
        while let Some((test, body)) = branches.next() {
            let [otherwise] = if branches.peek().is_some() { self.labels([name!("else")]) } else { [end] };
            test.into_iter().for_each(|test| self.branch(test, false, otherwise));
            self.block(body);
            if otherwise != end {
                self.goto(end);
            }
            self.place(otherwise);
        }
    }

    fn while_loop(&mut self, repetition: &'a ast::StmtWhile) {
        let [top, out, end] = self.labels([name!("top"), name!("out"), name!("end")]);
        self.place(top);
        self.branch(&repetition.test, false, out);
        self.inside(Block::Loop { top, end }, |this| this.block(&repetition.body));
        self.point_at(&*repetition.test);
        self.goto(top);
        self.place(out);
        self.block(&repetition.orelse);
        self.place(end);
    }

    fn for_loop(&mut self, each: &'a ast::StmtFor) {
        self.point_at(&*each.iter);
        let iterable = self.operand(&each.iter);
        let iterator = self.iterator(iterable);
        let body = |this: &mut Self, top, end| this.inside(Block::Loop { top, end }, |this| this.block(&each.body));
        self.iterate(iterator, &each.target, body, &each.orelse);
    }

    pub(super) fn iterator(&mut self, iterable: Var) -> Var {
        let call = self.library(name!("*iter"), &[iterable]);
        self.keep(call)
    }

    /// A loop over `iterator`. `body` is given the labels for `continue` and `break`.
    pub(super) fn iterate(
        &mut self,
        iterator: Var,
        target: &'a ast::Expr,
        body: impl FnOnce(&mut Self, Label, Label),
        otherwise: &'a [Stmt],
    ) {
        let [top, out, bad, end] = self.labels([name!("top"), name!("out"), name!("bad"), name!("end")]);
        let (header, item, next) = (self.span, self.temporary(), self.library(name!("*next"), &[iterator]));
        self.place(top);
        self.emit_under(Some(out), Directive::Assign(Target::Local(item), next));
        self.conditionally(|this| {
            this.assign(target, item);
            body(this, top, end);
        });
        self.span = header;
        self.goto(top);
        let operands = [self.catch(out, name!("*e")), self.var(name!("*StopIteration"))];
        let has_ended = self.library(name!("*isinstance"), &operands);
        self.goto_unless(has_ended, bad);
        self.block(otherwise);
        self.goto(end);
        self.span = header;
        self.place(bad);
        self.emit(Directive::Raise(operands[0]));
        self.place(end);
    }
}
