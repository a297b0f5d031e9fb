//! The signatures and bodies of functions.

use semlab_core::{Name, Span};

use super::Lowerer;
use super::scope::{FunctionScope, Local};
use super::types::Expected;
use crate::syntax::dart::{self, Passing};
use crate::syntax::{Function, FunctionId, Param, StmtId, Thunk, Var};

impl Lowerer {
    /// Adds a function of the current class, or of the top level, that has no body yet.
    pub(super) fn signature(&mut self, name: Name, params: &[dart::Param]) -> FunctionId {
        let types = params.iter().map(|param| self.expected(param.ty.as_ref())).collect();
        let positional = params.partition_point(|param| param.passing != Passing::Named);
        let params = params.iter().map(|param| Param {
            name: param.name.0,
            is_required: param.passing == Passing::Required || param.modifiers.is_required,
            default: None,
        });
        let function = Function { params: params.collect(), positional, ..Function::new(name, self.class) };
        let id = self.program.add_function(function);
        self.param_types.insert(id.index(), types);
        id
    }

    /// Runs `lower` inside the function `id`, and records how many variables it has and which it captures.
    pub(super) fn within<T>(&mut self, id: FunctionId, lower: impl FnOnce(&mut Self) -> T) -> T {
        let inner = FunctionScope::new(id, self.program[id].params.len());
        self.enclosing.push(std::mem::replace(&mut self.function, inner));
        let result = self.scoped(lower);
        let inner = std::mem::replace(&mut self.function, self.enclosing.pop().unwrap_or_default());
        (self.program[id].width, self.program[id].captures) = (inner.width as usize, inner.captures);
        result
    }

    pub(super) fn closure(&mut self, name: Name, function: &dart::Function, span: Span) -> FunctionId {
        let id = self.signature(name, &function.params);
        (self.program[id].class, self.program[id].parent) = (None, self.function.id);
        self.function_body(id, function, false, span);
        id
    }

    /// A closure with no parameters, whose body `lower` makes.
    pub(super) fn made_up_closure(&mut self, name: Name, lower: impl FnOnce(&mut Self) -> StmtId) -> FunctionId {
        let id = self.program.add_function(Function { parent: self.function.id, ..Function::new(name, None) });
        self.program[id].body = Some(self.within(id, |this| this.scoped(lower)));
        id
    }

    pub(super) fn function_body(&mut self, id: FunctionId, function: &dart::Function, has_this: bool, span: Span) {
        if let Some(param) = function.params.iter().find(|param| param.forwards.is_some()) {
            self.error(param.name.1, "only a generative constructor has `this.` and `super.` parameters");
        }
        self.within(id, |this| {
            function.type_params.iter().for_each(|&name| this.declare_local(name, Local::TypeVariable));
            this.function.returns = this.expected(function.returns.as_ref());
            this.defaults(id, &function.params);
            this.scoped(|this| {
                if has_this {
                    this.declare_this(span);
                }
                this.declare_params(id, &function.params, |_| true);
                this.program[id].body = Some(this.body(function, span));
            });
        });
    }

    pub(super) fn body(&mut self, function: &dart::Function, span: Span) -> StmtId {
        function.body.as_ref().map(|body| self.statement(body)).unwrap_or_else(|| self.emit_block([], span))
    }

    /// A default does not see the parameters.
    pub(super) fn defaults(&mut self, function: FunctionId, params: &[dart::Param]) {
        for (index, param) in params.iter().enumerate() {
            if let Some(default) = &param.default {
                let expr = self.scoped(|this| this.expr_as(default, &this.param_type(function, index)));
                self.program[function].params[index].default = Some(Thunk { function, expr });
            }
        }
    }

    /// Brings into scope the parameters that `is_visible` accepts, and gives the variables of all.
    pub(super) fn declare_params(
        &mut self,
        function: FunctionId,
        params: &[dart::Param],
        is_visible: fn(&dart::Param) -> bool,
    ) -> Vec<Var> {
        let declare = |(index, param): (usize, &dart::Param)| {
            let x = self.variable_at(param.name.0, index as u32 + 1);
            if is_visible(param) {
                let is_final = param.modifiers.is_final || param.forwards.is_some();
                self.declare_variable(x, param.name.1, is_final, self.param_type(function, index));
            }
            x
        };
        params.iter().enumerate().map(declare).collect()
    }

    /// What the setter `function` makes of a literal that is assigned to it.
    pub(super) fn setter_type(&self, function: &dart::Function) -> Expected {
        self.expected(function.params.first().and_then(|param| param.ty.as_ref()))
    }
}
