//! Local variables: their scopes, their places in `ρ`, and the closures that capture them.

use rustc_hash::{FxHashMap, FxHashSet};
use semlab_core::{Diagnostic, Name, Span, name};

use super::Lowerer;
use super::statements::Target;
use super::types::Expected;
use crate::syntax::dart::Word;
use crate::syntax::{Expr, ExprId, FunctionId, Var, Variable, VariableId};

#[derive(Clone, Default)]
pub(super) struct Locals {
    /// The declarations of each name, innermost last, each with the depth of its scope and its place in the source.
    meanings: FxHashMap<Name, Vec<(Local, usize, Span)>>,
    /// The names of all open scopes, innermost last.
    declared: Vec<Name>,
    depth: usize,
    pub(super) newest: Option<VariableId>,
    pub(super) captured: FxHashSet<VariableId>,
}

#[derive(Clone)]
pub(super) enum Local {
    Variable(LocalVariable),
    /// A variable's scope is its whole block, even before its declaration.
    Later,
    TypeVariable,
}

#[derive(Clone)]
pub(super) struct LocalVariable {
    pub(super) id: VariableId,
    pub(super) is_final: bool,
    pub(super) expected: Expected,
}

/// What is known of a function while its body is lowered.
#[derive(Clone, Default)]
pub(super) struct FunctionScope {
    pub(super) id: Option<FunctionId>,
    /// The first place in `ρ` that holds nothing still needed, and the most places that were needed at once.
    pub(super) free: u32,
    pub(super) width: u32,
    pub(super) captures: Vec<Var>,
    capture_indices: FxHashMap<VariableId, u32>,
    pub(super) targets: Vec<Target>,
    pub(super) labels: u32,
    pub(super) in_catch: bool,
    pub(super) returns: Expected,
    /// What a section of the innermost cascade starts from.
    pub(super) cascade_receiver: Option<ExprId>,
}

impl FunctionScope {
    pub(super) fn new(id: FunctionId, params: usize) -> Self {
        let free = params as u32 + 1;
        Self { id: Some(id), free, width: free, ..Self::default() }
    }
}

impl Locals {
    pub(super) fn get(&self, name: Name) -> Option<(&Local, Span)> {
        self.meanings.get(&name)?.last().map(|(local, _, span)| (local, *span))
    }

    pub(super) fn names(&self) -> impl Iterator<Item = Name> {
        self.declared.iter().copied()
    }
}

impl Lowerer {
    /// Runs `lower` in a new scope.
    pub(super) fn scoped<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let (declared, newest, free) = (self.locals.declared.len(), self.locals.newest, self.function.free);
        self.locals.depth += 1;
        let result = lower(self);
        self.locals.depth -= 1;
        for name in self.locals.declared.drain(declared..) {
            self.locals.meanings.get_mut(&name).and_then(Vec::pop);
        }
        (self.locals.newest, self.function.free) = (newest, free);
        result
    }

    pub(super) fn declare_local(&mut self, (name, span): Word, local: Local) {
        let meanings = self.locals.meanings.entry(name).or_default();
        let earlier = meanings.last().filter(|(earlier, depth, _)| {
            *depth == self.locals.depth && !matches!(earlier, Local::Later) && name != name!("_")
        });
        let earlier = earlier.map(|&(.., first)| first);
        meanings.push((local, self.locals.depth, span));
        self.locals.declared.push(name);
        if let Some(first) = earlier {
            self.report(declared_twice((name, span), first));
        }
    }

    /// Brings `var` into scope under its name.
    pub(super) fn declare_variable(&mut self, var: Var, span: Span, is_final: bool, expected: Expected) {
        let local = Local::Variable(LocalVariable { id: var.id, is_final, expected });
        self.declare_local((self.program[var.id].name, span), local);
        self.show(var);
    }

    /// Lists `var` in the views of `ρ` from here on.
    pub(super) fn show(&mut self, var: Var) {
        self.program[var.id].outer = self.locals.newest.replace(var.id);
    }

    /// A variable that keeps its place until the current scope ends.
    pub(super) fn new_variable(&mut self, name: Name) -> Var {
        self.function.free += 1;
        self.variable_at(name, self.function.free - 1)
    }

    /// A variable that must outlive code that is already lowered, and so shares its place with none of that code's.
    pub(super) fn new_lasting_variable(&mut self, name: Name) -> Var {
        self.variable_at(name, self.function.width)
    }

    pub(super) fn variable_at(&mut self, name: Name, index: u32) -> Var {
        self.function.width = self.function.width.max(index + 1);
        let variable = Variable { name, function: self.function.id.unwrap_or_default(), index, outer: None };
        Var { id: self.program.add_variable(variable), index, is_captured: false }
    }

    /// The variable as the current function sees it. Each closure between here and its owner captures it.
    pub(super) fn reach(&mut self, id: VariableId) -> Var {
        let Variable { function: owner, index, .. } = self.program[id];
        let mut var = Var { id, index, is_captured: false };
        let mut lacking = Vec::new();
        for function in std::iter::once(&mut self.function).chain(self.enclosing.iter_mut().rev()) {
            if let Some(&index) = function.capture_indices.get(&id) {
                var = Var { id, index, is_captured: true };
                break;
            } else if function.id == Some(owner) {
                break;
            }
            lacking.push(function);
        }
        for function in lacking.into_iter().rev() {
            let index = function.captures.len() as u32;
            function.captures.push(var);
            function.capture_indices.insert(id, index);
            self.locals.captured.insert(id);
            var = Var { id, index, is_captured: true };
        }
        var
    }

    pub(super) fn declare_this(&mut self, span: Span) {
        let this = self.variable_at(name!("this"), 0);
        self.declare_variable(this, span, true, Expected::Anything);
    }

    /// `this`, for the sake of what is written at `span`: `what`.
    pub(super) fn this(&mut self, what: impl std::fmt::Display, span: Span) -> ExprId {
        if let Some((Local::Variable(this), _)) = self.locals.get(name!("this")) {
            let this = self.reach(this.id);
            return self.emit(Expr::VarGet(this), span);
        }
        let error = Diagnostic::error(span, format!("{what} cannot be used here, where there is no `this`"));
        self.report(error.help("`this` exists only in instance members and in the bodies of generative constructors"));
        self.emit(Expr::Null, span)
    }
}

pub(super) fn declared_twice((name, span): Word, first: Span) -> Diagnostic {
    Diagnostic::error(span, format!("`{name}` is already declared in this scope")).label(first, "first declared here")
}
