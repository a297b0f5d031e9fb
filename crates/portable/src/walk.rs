//! Going over a tree.

use crate::{Body, Expr, Stmt, Variable};

/// `roots` and all below them, each before its children.
fn descend<'a, T>(roots: &'a [T], children: fn(&'a T) -> Vec<&'a T>) -> impl Iterator<Item = &'a T> {
    let mut pending: Vec<_> = roots.iter().rev().collect();
    std::iter::from_fn(move || {
        let next = pending.pop()?;
        pending.extend(children(next).into_iter().rev());
        Some(next)
    })
}

impl Expr {
    /// This expression and all within it.
    pub fn expressions(&self) -> impl Iterator<Item = &Self> {
        descend(std::slice::from_ref(self), Self::operands)
    }

    pub(crate) fn operands(&self) -> Vec<&Self> {
        match self {
            Self::Int(_) | Self::Bool(_) | Self::Variable(_) => vec![],
            Self::Negate(operand) | Self::Not(operand) | Self::Print(operand) => vec![operand],
            Self::Binary(_, left, right) => vec![left, right],
            Self::If(test, yes, no) => vec![test, yes, no],
            Self::Call(_, arguments) => arguments.iter().collect(),
        }
    }

    /// Changes the operands, then this.
    fn edit(&mut self, change: &mut dyn FnMut(&mut Self)) {
        match self {
            Self::Int(_) | Self::Bool(_) | Self::Variable(_) => {}
            Self::Negate(operand) | Self::Not(operand) | Self::Print(operand) => operand.edit(change),
            Self::Binary(_, left, right) => [left, right].into_iter().for_each(|operand| operand.edit(change)),
            Self::If(test, yes, no) => [test, yes, no].into_iter().for_each(|operand| operand.edit(change)),
            Self::Call(_, arguments) => arguments.iter_mut().for_each(|argument| argument.edit(change)),
        }
        change(self);
    }
}

impl Stmt {
    /// This statement and all within it, those of functions included.
    pub fn statements(&self) -> impl Iterator<Item = &Self> {
        descend(std::slice::from_ref(self), |statement| statement.parts().1.into_iter().flatten().collect())
    }

    /// All the expressions within this statement, those of functions included.
    pub fn expressions(&self) -> impl Iterator<Item = &Expr> {
        self.statements().filter_map(|statement| statement.parts().0).flat_map(Expr::expressions)
    }

    /// The expression and the lists of statements that stand directly in this.
    pub(crate) fn parts(&self) -> (Option<&Expr>, Vec<&[Self]>) {
        match self {
            Self::Break | Self::Continue => (None, vec![]),
            Self::Let(_, e) | Self::Eval(e) | Self::Assign(_, e) | Self::Return(e) | Self::Throw(e) => {
                (Some(e), vec![])
            }
            Self::If(test, yes, no) => (Some(test), vec![yes, no]),
            Self::While(test, body) => (Some(test), vec![body]),
            Self::For(_, _, body) => (None, vec![body]),
            Self::Function(function) => (Some(&function.body.result), vec![&function.body.statements]),
            Self::TryCatch(body, _, after) | Self::TryFinally(body, after) => (None, vec![body, after]),
        }
    }

    fn parts_mut(&mut self) -> (Option<&mut Expr>, Vec<&mut Vec<Self>>) {
        match self {
            Self::Break | Self::Continue => (None, vec![]),
            Self::Let(_, e) | Self::Eval(e) | Self::Assign(_, e) | Self::Return(e) | Self::Throw(e) => {
                (Some(e), vec![])
            }
            Self::If(test, yes, no) => (Some(test), vec![yes, no]),
            Self::While(test, body) => (Some(test), vec![body]),
            Self::For(_, _, body) => (None, vec![body]),
            Self::Function(function) => (Some(&mut function.body.result), vec![&mut function.body.statements]),
            Self::TryCatch(body, _, after) | Self::TryFinally(body, after) => (None, vec![body, after]),
        }
    }
}

impl Body {
    /// All the statements within this, those of functions included.
    pub fn all_statements(&self) -> impl Iterator<Item = &Stmt> {
        self.statements.iter().flat_map(Stmt::statements)
    }

    /// All the expressions within this, those of functions included.
    pub fn expressions(&self) -> impl Iterator<Item = &Expr> {
        self.statements.iter().flat_map(Stmt::expressions).chain(self.result.expressions())
    }

    /// Changes each list of statements, and then the lists within it.
    pub(crate) fn edit_lists(&mut self, mut change: impl FnMut(&mut Vec<Stmt>)) {
        let mut pending = vec![&mut self.statements];
        while let Some(list) = pending.pop() {
            change(list);
            pending.extend(list.iter_mut().flat_map(|statement| statement.parts_mut().1).rev());
        }
    }

    pub(crate) fn edit_statements(&mut self, change: impl FnMut(&mut Stmt)) {
        fn edit(list: &mut [Stmt], change: &mut dyn FnMut(&mut Stmt)) {
            for statement in list {
                change(statement);
                statement.parts_mut().1.into_iter().for_each(|inner| edit(inner, change));
            }
        }
        edit(&mut self.statements, &mut { change });
    }

    /// Changes each expression, after its operands.
    pub(crate) fn edit_expressions(&mut self, mut change: impl FnMut(&mut Expr)) {
        self.edit_statements(|statement| statement.parts_mut().0.into_iter().for_each(|expr| expr.edit(&mut change)));
        self.result.edit(&mut change);
    }

    /// Changes each mention of a variable, the declarations first and in their order.
    pub(crate) fn edit_variables(&mut self, mut change: impl FnMut(&mut Variable)) {
        self.edit_statements(|statement| match statement {
            Stmt::Let(name, _) | Stmt::Assign(name, _) | Stmt::For(name, ..) | Stmt::TryCatch(_, name, _) => {
                change(name)
            }
            Stmt::Function(function) => {
                change(&mut function.name);
                function.parameters.iter_mut().for_each(&mut change);
            }
            _ => {}
        });
        self.edit_expressions(|expr| {
            if let Expr::Variable(name) | Expr::Call(name, _) = expr {
                change(name);
            }
        });
    }
}
