//! `try`, `raise` and `assert`, and the jumps that must run `finally` blocks on their way.

use ruff_python_ast::{self as ast, Stmt};
use ruff_text_size::{Ranged, TextRange};
use semlab_core::{Name, name};

use super::Lowering;
use crate::syntax::{Directive, Expr, Label, Var};
use crate::value::Value;

/// Something that encloses the statement being lowered.
#[derive(Clone, Copy)]
pub(super) enum Block<'a> {
    Loop {
        top: Label,
        end: Label,
    },
    /// Code with a cleanup, which runs under `handler`.
    Guarded {
        cleanup: Cleanup<'a>,
        handler: Option<Label>,
    },
    /// Code that runs because of the exception in this variable.
    Handling(Var),
}

#[derive(Clone, Copy)]
pub(super) enum Cleanup<'a> {
    Finally(&'a [Stmt]),
    /// The end of `except C as name`.
    Unbind(&'a str),
}

impl<'a> Lowering<'a> {
    pub(super) fn inside(&mut self, block: Block<'a>, write: impl FnOnce(&mut Self)) {
        self.unit.blocks.push(block);
        write(self);
        self.unit.blocks.pop();
    }

    /// `label : catch name`
    pub(super) fn catch(&mut self, label: Label, name: Name) -> Var {
        let x = self.var(name);
        self.place(label);
        self.emit(Directive::Catch(x));
        x
    }

    /// `label : catch t`, for an exception that must outlast other handlers.
    fn catch_and_keep(&mut self, label: Label) -> Var {
        let t = self.temporary();
        self.place(label);
        self.emit(Directive::Catch(t));
        t
    }

    fn under(&mut self, handler: Option<Label>, write: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.unit.handler, handler);
        write(self);
        self.unit.handler = outer;
    }

    pub(super) fn attempt(&mut self, attempt: &'a ast::StmtTry) {
        self.point_at(&TextRange::at(attempt.start(), ("try".len() as u32).into()));
        let handled = |this: &mut Self| match attempt.handlers.is_empty() {
            true => this.block(&attempt.body),
            false => this.try_except(attempt),
        };
        match attempt.finalbody.is_empty() {
            true => handled(self),
            false => self.guard(Cleanup::Finally(&attempt.finalbody), handled),
        }
    }

    /// Writes `body`, and `cleanup` both after it and for an exception that leaves it.
    fn guard(&mut self, cleanup: Cleanup<'a>, body: impl FnOnce(&mut Self)) {
        let ([finally, end], header) = (self.labels([name!("finally"), name!("end")]), self.span);
        self.inside(Block::Guarded { cleanup, handler: self.unit.handler }, |this| this.under(Some(finally), body));
        self.clean_up(cleanup);
        self.goto(end);
        self.span = header;
        let exception = self.catch_and_keep(finally);
        self.inside(Block::Handling(exception), |this| this.clean_up(cleanup));
        self.span = header;
        self.emit(Directive::Raise(exception));
        self.place(end);
    }

    fn clean_up(&mut self, cleanup: Cleanup<'a>) {
        match cleanup {
            Cleanup::Finally(block) => self.block(block),
            Cleanup::Unbind(name) => {
                // The block may have deleted the name, and a class's attribute cannot be deleted twice.
                if self.unit.scope.is_class {
                    self.write(name, Expr::Literal(Value::None));
                }
                self.unbind(name);
            }
        }
    }

    fn try_except(&mut self, attempt: &'a ast::StmtTry) {
        let [except, end] = self.labels([name!("except"), name!("end")]);
        self.under(Some(except), |this| this.block(&attempt.body));
        self.block(&attempt.orelse);
        self.goto(end);
        self.point_at(&header(&attempt.handlers[0]));
        let exception = self.catch_and_keep(except);
        for handler in &attempt.handlers {
            self.reusing_temporaries(|this| this.except(handler, exception, end));
        }
        self.emit(Directive::Raise(exception));
        self.place(end);
    }

    fn except(&mut self, handler: &'a ast::ExceptHandler, exception: Var, end: Label) {
        let ([next], ast::ExceptHandler::ExceptHandler(clause)) = (self.labels([name!("next")]), handler);
        self.point_at(&header(handler));
        if let Some(class) = &clause.type_ {
            let class = self.operand(class);
            let matches = self.library(name!("*matches"), &[exception, class]);
            self.goto_unless(matches, next);
        }
        self.inside(Block::Handling(exception), |this| match &clause.name {
            Some(name) => {
                this.write(name, Expr::Variable(exception));
                this.guard(Cleanup::Unbind(name), |this| this.block(&clause.body));
            }
            None => this.block(&clause.body),
        });
        self.point_at(&header(handler));
        self.goto(end);
        self.place(next);
    }

    pub(super) fn raise(&mut self, raise: &'a ast::StmtRaise) {
        let Some(exception) = &raise.exc else {
            let handled = self.unit.blocks.iter().rev().find_map(|block| match *block {
                Block::Handling(exception) => Some(exception),
                _ => None,
            });
            return self.emit(Directive::Raise(handled.expect("a bare raise stands in an except block")));
        };
        let operands = self.operands([&**exception].into_iter().chain(raise.cause.as_deref()));
        let exception = self.library(name!("*exception"), &operands[..1]);
        let exception = self.keep(exception);
        if let Some(&cause) = operands.get(1) {
            let cause = self.library(name!("*cause"), &[cause]);
            let cause = self.keep(cause);
            self.emit(Directive::SetAttribute(exception, name!("__cause__"), cause));
        }
        self.emit(Directive::Raise(exception));
    }

    pub(super) fn assertion(&mut self, assertion: &'a ast::StmtAssert) {
        let [end] = self.labels([name!("end")]);
        self.branch(&assertion.test, true, end);
        self.point_at(assertion);
        let message = self.operands(assertion.msg.as_deref());
        let exception = self.library(name!("*AssertionError"), &message);
        let exception = self.keep(exception);
        self.emit(Directive::Raise(exception));
        self.place(end);
    }

    /// `break` or `continue`: `choose` picks from the loop's top and end.
    pub(super) fn leave_loop(&mut self, choose: fn(Label, Label) -> Label) {
        let innermost = self.unit.blocks.iter().enumerate().rev().find_map(|(index, block)| match *block {
            Block::Loop { top, end } => Some((index, choose(top, end))),
            _ => None,
        });
        let (index, label) = innermost.expect("break and continue stand in a loop");
        self.leave_blocks(index);
        self.goto(label);
    }

    pub(super) fn leave_function(&mut self, result: Option<&'a ast::Expr>) {
        let is_guarded = self.unit.blocks.iter().any(|block| matches!(block, Block::Guarded { .. }));
        let result = match result {
            Some(result) if is_guarded => self.copy(result),
            Some(result) => self.operand(result),
            None => self.constant(Value::None),
        };
        self.leave_blocks(0);
        self.emit(Directive::Return(result));
    }

    /// Copies the cleanup of each block but the first `kept`, innermost first, each in its own surroundings.
    fn leave_blocks(&mut self, kept: usize) {
        let (jump, mut left) = (self.span, Vec::new());
        while self.unit.blocks.len() > kept
            && let Some(block) = self.unit.blocks.pop()
        {
            if let Block::Guarded { cleanup, handler } = block {
                self.under(handler, |this| this.clean_up(cleanup));
            }
            left.push(block);
        }
        self.unit.blocks.extend(left.into_iter().rev());
        self.span = jump;
    }
}

/// `except C as name`, without its block.
fn header(ast::ExceptHandler::ExceptHandler(handler): &ast::ExceptHandler) -> TextRange {
    let keyword = TextRange::at(handler.start(), ("except".len() as u32).into());
    handler.type_.as_ref().map_or(keyword, |class| keyword.cover(class.range()))
}
