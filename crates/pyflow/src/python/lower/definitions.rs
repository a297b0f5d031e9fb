//! Functions, classes and comprehensions, which each become a `def`.

use ruff_python_ast as ast;
use ruff_text_size::{Ranged, TextRange};
use semlab_core::syntax::deep;
use semlab_core::{Name, name};

use super::{Lowering, Unit};
use crate::syntax::{Directive, Expr, Var, python_name};

/// What a comprehension adds in its innermost loop, and to what.
#[derive(Clone, Copy)]
struct Element<'a> {
    result: Var,
    key: Option<&'a ast::Expr>,
    value: &'a ast::Expr,
}

impl<'a> Lowering<'a> {
    pub(super) fn function(&mut self, def: &'a ast::StmtFunctionDef) {
        self.point_at(&TextRange::new(def.start(), def.parameters.end()));
        let defaults = self.defaults(&def.parameters);
        // The body cannot run before the name is bound.
        self.note_assigned(&def.name);
        let unit = self.unit_for(def, self.spelling(&def.name), Some(&def.parameters));
        let function = self.def(unit, |this| this.block(&def.body));
        let function = self.with_signature(function, &def.parameters, defaults);
        self.write(&def.name, function);
    }

    pub(super) fn lambda(&mut self, lambda: &'a ast::ExprLambda) -> Expr {
        let parameters = lambda.parameters.as_deref();
        let defaults = parameters.and_then(|parameters| self.defaults(parameters));
        let unit = self.unit_for(lambda, name!("*lambda"), parameters);
        let function = self.def(unit, |this| this.leave_function(Some(&lambda.body)));
        match parameters {
            Some(parameters) => self.with_signature(function, parameters, defaults),
            None => function,
        }
    }

    fn unit_for(&self, node: &impl Ranged, name: Name, parameters: Option<&ast::Parameters>) -> Unit<'a> {
        let parameters = parameters.into_iter().flatten().map(|parameter| self.spelling(parameter.name()));
        Unit::new(name, self.scopes.of(node), parameters.collect())
    }

    /// A str of the name by which a signature refers to `parameter`.
    fn parameter_name(&mut self, parameter: &str) -> Var {
        self.text(python_name(self.spelling(parameter)))
    }

    /// A dict of the default values, if there are any.
    fn defaults(&mut self, parameters: &'a ast::Parameters) -> Option<Var> {
        let mut operands = Vec::new();
        for parameter in parameters {
            if let Some(default) = parameter.default() {
                operands.extend([self.parameter_name(parameter.name()), self.lasting(default)]);
            }
        }
        let dict = (!operands.is_empty()).then(|| self.library(name!("*dict"), &operands));
        dict.map(|dict| self.keep(dict))
    }

    /// Records on `function` whatever goes beyond plain parameters.
    fn with_signature(&mut self, function: Expr, parameters: &ast::Parameters, defaults: Option<Var>) -> Expr {
        if defaults.is_none() && parameters.len() == parameters.args.len() {
            return function;
        }
        let function = self.keep(function);
        let signature = [
            (name!("*defaults"), defaults),
            (name!("*positional"), (!parameters.kwonlyargs.is_empty()).then(|| self.number(parameters.args.len()))),
            (name!("*rest"), parameters.vararg.as_ref().map(|rest| self.parameter_name(&rest.name))),
            (name!("*extra"), parameters.kwarg.as_ref().map(|extra| self.parameter_name(&extra.name))),
        ];
        for (a, value) in signature {
            value.into_iter().for_each(|value| self.emit(Directive::SetAttribute(function, a, value)));
        }
        Expr::Variable(function)
    }

    /// The body runs in a function of its own, so that its methods close over their class as `*k`.
    pub(super) fn class(&mut self, class: &'a ast::StmtClassDef) {
        let header = TextRange::new(class.start(), class.name.end());
        self.point_at(&header);
        let base = match class.bases().first() {
            Some(base) => self.operand(base),
            None => self.var(name!("*object")),
        };
        let name = self.spelling(&class.name);
        let body = self.def(Unit::new(name, self.scopes.of(class), vec![name!("*base")]), |this| {
            let operands = [this.text(python_name(name)), this.var(name!("*base"))];
            let made = this.library(name!("*class"), &operands);
            let made = this.scratch(name!("*k"), made);
            this.block(&class.body);
            this.point_at(&header);
            this.emit(Directive::Return(made));
        });
        let body = self.keep(body);
        self.write(&class.name, Expr::Call(body, [base].into()));
    }

    /// A function of the loops, called at once with an iterator over the first iterable.
    pub(super) fn comprehension(
        &mut self,
        whole: &ast::Expr,
        generators: &'a [ast::Comprehension],
        key: Option<&'a ast::Expr>,
        value: &'a ast::Expr,
    ) -> Expr {
        let iterable = self.operand(&generators[0].iter);
        let iterator = self.iterator(iterable);
        let name = if key.is_some() { name!("*dictcomp") } else { name!("*listcomp") };
        let function = self.def(Unit::new(name, self.scopes.of(whole), vec![name!("*i")]), |this| {
            let empty = if key.is_some() { this.library(name!("*dict"), &[]) } else { Expr::List([].into()) };
            let (result, iterator) = (this.keep(empty), this.var(name!("*i")));
            this.generate(iterator, generators, Element { result, key, value });
            this.emit(Directive::Return(result));
        });
        Expr::Call(self.keep(function), [iterator].into())
    }

    /// The loop of the first of `generators`, which goes through `iterator`, around those of the others.
    fn generate(&mut self, iterator: Var, generators: &'a [ast::Comprehension], element: Element<'a>) {
        let body = |this: &mut Self, top, _| {
            generators[0].ifs.iter().for_each(|test| this.branch(test, false, top));
            let Some(inner) = generators.get(1) else { return this.add(element) };
            let iterable = this.operand(&inner.iter);
            let iterator = this.iterator(iterable);
            deep(|| this.generate(iterator, &generators[1..], element));
        };
        self.iterate(iterator, &generators[0].target, body, &[]);
    }

    fn add(&mut self, Element { result, key, value }: Element<'a>) {
        let operands = [vec![result], self.operands(key.into_iter().chain([value]))].concat();
        let call = self.library(if key.is_some() { name!("*__setitem__") } else { name!("*append") }, &operands);
        self.discard(call);
    }
}
