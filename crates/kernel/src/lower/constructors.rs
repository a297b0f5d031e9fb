//! Generative constructors: `(As, Is, S)`.

use std::rc::Rc;

use semlab_core::syntax::Node;
use semlab_core::{Name, Span, name};

use super::Lowerer;
use super::classes::{Constructor, Field};
use crate::syntax::dart::{self, Argument, Forward, Passing, Procedure, Word};
use crate::syntax::{ClassId, Expr, ExprId, FunctionId, Initializer, Operand, Var};

impl Lowerer {
    /// Gives each `this.x` and `super.x` that has no type the type of what it is sent to.
    pub(super) fn inherit_param_types(&mut self, class: ClassId, q: FunctionId, constructor: &Procedure) {
        let params = &constructor.function.params;
        let mut types: Vec<_> = (0..params.len()).map(|index| self.param_type(q, index)).collect();
        for (index, param) in params.iter().enumerate() {
            if param.ty.is_none()
                && param.forwards == Some(Forward::This)
                && let Some(field) = self.classes[class.index()].fields.get(&param.name.0)
            {
                types[index] = field.expected.clone();
            }
        }
        for (index, target, target_index) in self.super_params(class, constructor) {
            if params[index].ty.is_none() {
                types[index] = self.param_type(target, target_index);
            }
        }
        self.param_types.insert(q.index(), types.into());
    }

    /// The index of each `super.x`, with the constructor that it is passed to and the index of its parameter there.
    fn super_params(&self, class: ClassId, constructor: &Procedure) -> Vec<(usize, FunctionId, usize)> {
        let name = constructor.initializers.iter().find_map(|initializer| match **initializer {
            dart::Initializer::Super(name, _) => Some(name),
            _ => None,
        });
        let target = self.program[class].superclass.and_then(|s| self.generative(s, name.unwrap_or(name!("new"))));
        let params = constructor.function.params.iter().enumerate();
        let forwarded = params.filter(|(_, param)| param.forwards == Some(Forward::Super)).enumerate();
        let locate =
            |(position, (index, param))| Some((index, target?, self.param_index(target?, position, label(param))?));
        forwarded.filter_map(locate).collect()
    }

    fn generative(&self, class: ClassId, name: Name) -> Option<FunctionId> {
        match self.classes[class.index()].constructors.get(&name)? {
            Constructor::Generative(q) => Some(*q),
            _ => None,
        }
    }

    pub(super) fn constructor_body(&mut self, class: ClassId, q: FunctionId, constructor: &Procedure) {
        let (function, span) = (&constructor.function, constructor.name.1);
        self.within(q, |this| {
            this.defaults(q, &function.params);
            for (index, target, target_index) in this.super_params(class, constructor) {
                let inherited = this.program[target].params[target_index].default;
                let default = &mut this.program[q].params[index].default;
                *default = default.or(inherited);
            }
            this.program[q].initializers = this.scoped(|this| this.initializers(class, q, constructor));
            this.declare_this(span);
            this.declare_params(q, &function.params, |param| param.forwards.is_none());
            this.program[q].body = Some(this.body(function, span));
        });
        if self.redirections(q).any(|target| target == q) {
            self.error(span, "this constructor redirects to itself");
        }
    }

    /// The constructors that `this(…)` leads to from `q`, as far as they are lowered.
    fn redirections(&self, q: FunctionId) -> impl Iterator<Item = FunctionId> {
        let target = |q: &FunctionId| match self.program[*q].initializers[..] {
            [Initializer::Redirect(call)] if let Expr::New(target, _) = self.program[call] => Some(target),
            _ => None,
        };
        std::iter::successors(target(&q), target).take(super::LONGEST_CHAIN)
    }

    fn initializers(&mut self, class: ClassId, q: FunctionId, constructor: &Procedure) -> Vec<Initializer> {
        let (params, span) = (&constructor.function.params, constructor.name.1);
        let written = &constructor.initializers;
        if let [only] = &written[..]
            && let dart::Initializer::Redirect(name, args) = &**only
        {
            self.declare_params(q, params, |_| true);
            let call = self.constructor_call(class, (*name, only.span()), args, Vec::new());
            return call.map(Initializer::Redirect).into_iter().collect();
        }

        let mut list = self.field_initializers(class);
        let variables = self.declare_params(q, params, |_| true);
        let passed_on = self.forward_params(class, params, variables, &mut list);
        let mut super_call = ((name!("new"), span), &[][..]);
        for (index, initializer) in written.iter().enumerate() {
            match &**initializer {
                dart::Initializer::Assert(args) => self.check_assertion(args),
                dart::Initializer::Field(name, value) => self.initialize(class, *name, &mut list, |this, field| {
                    this.scoped(|this| this.expr_as(value, &field.expected))
                }),
                dart::Initializer::Super(name, args) if index + 1 == written.len() => {
                    super_call = ((*name, initializer.span()), args);
                }
                _ => self
                    .error(initializer.span(), "`super(…)` must be the last initializer, and `this(…)` the only one"),
            }
        }
        if let Some(superclass) = self.program[class].superclass {
            let call = self.constructor_call(superclass, super_call.0, super_call.1, passed_on);
            list.extend(call.filter(|_| superclass != ClassId::OBJECT).map(Initializer::Super));
        }
        list
    }

    /// `f = E` for each field that is declared with an initialiser.
    fn field_initializers(&mut self, class: ClassId) -> Vec<Initializer> {
        let scope = Rc::clone(&self.classes[class.index()]);
        let lower = |(name, value): &(Name, Node<dart::Expr>)| {
            let field = &scope.fields[name];
            Initializer::Field(*name, field.index, self.scoped(|this| this.expr_as(value, &field.expected)))
        };
        scope.initial_values.iter().map(lower).collect()
    }

    /// Adds `f = f` to `list` for each `this.f`, and gives the arguments that the `super.x`s become.
    fn forward_params(
        &mut self,
        class: ClassId,
        params: &[dart::Param],
        variables: Vec<Var>,
        list: &mut Vec<Initializer>,
    ) -> Vec<Operand> {
        let mut passed_on = Vec::new();
        for (param, x) in params.iter().zip(variables) {
            let read = |this: &mut Self| this.emit(Expr::VarGet(x), param.name.1);
            match param.forwards {
                Some(Forward::This) => self.initialize(class, param.name, list, |this, _| read(this)),
                Some(Forward::Super) => passed_on.push(Operand { name: label(param), expr: read(self) }),
                None => {}
            }
        }
        passed_on
    }

    fn initialize(
        &mut self,
        class: ClassId,
        (name, span): Word,
        list: &mut Vec<Initializer>,
        value: impl FnOnce(&mut Self, &Field) -> ExprId,
    ) {
        let Some(field) = self.classes[class.index()].fields.get(&name).cloned() else {
            return self.error(span, format!("`{}` declares no field named `{name}`", self.program[class].name));
        };
        list.push(Initializer::Field(name, field.index, value(self, &field)));
        if let Some((flag, index)) = field.set_flag {
            list.push(Initializer::Field(flag, index, self.emit(Expr::Bool(true), span)));
        }
    }

    /// The `G(Es)` of `super G(Es)` or `this G(Es)`. `None` has been reported.
    fn constructor_call(
        &mut self,
        class: ClassId,
        name: Word,
        args: &[Argument],
        more: Vec<Operand>,
    ) -> Option<ExprId> {
        let (name, span): (Name, Span) = name;
        let Some(target) = self.generative(class, name) else {
            self.error(
                span,
                format!("there is no generative constructor `{}`", self.program.qualified(Some(class), name)),
            );
            return None;
        };
        let args = self.checked_arguments(target, args, more, span);
        Some(self.emit(Expr::New(target, args), span))
    }
}

/// The name that an argument for this parameter has.
fn label(param: &dart::Param) -> Option<Name> {
    (param.passing == Passing::Named).then_some(param.name.0)
}
