//! Calls of functions, methods and constructors.

use semlab_core::syntax::{Node, distinct};
use semlab_core::{Name, Span, name};

use super::Lowerer;
use super::classes::Constructor;
use super::expressions::Lets;
use super::names::{Entity, Entry, Receiver, Reference};
use super::types::Expected;
use crate::syntax::dart::{self, Argument};
use crate::syntax::{ClassId, Expr, ExprId, Exprs, FunctionId, Member, Operand};

impl Lowerer {
    pub(super) fn call(&mut self, callee: &Node<dart::Expr>, args: &[Argument], span: Span, lets: &mut Lets) -> ExprId {
        let reference = match **callee {
            dart::Expr::Super => Reference::Member(self.receiver(callee, lets), name!("call")),
            _ => self.reference(callee, lets),
        };
        let (receiver, method) = match reference {
            Reference::Class(class) => return self.create(class, name!("new"), args, span),
            Reference::Constructor(class, name) => return self.create(class, name, args, span),
            Reference::Static(_, Entry { get: Some(Entity::Static(Member::Method(function))), .. }) => {
                let args = self.checked_arguments(function, args, Vec::new(), span);
                return self.emit(Expr::StaticInvocation(function, args), span);
            }
            Reference::Member(receiver, method) => (receiver, method),
            other => {
                (Receiver { expr: self.read(other, callee.span()), start: None, is_implicit: false }, name!("call"))
            }
        };
        let args = self.arguments(args, |_, _, _| Expected::Anything);
        let (selector, args) = (self.selector(receiver, method), self.program.add_operands(args));
        self.emit(Expr::MethodInvocation(receiver.expr, selector, args), span)
    }

    pub(super) fn creation(&mut self, constructor: &Node<dart::Expr>, args: &[Argument], span: Span) -> ExprId {
        match self.named_constructor(constructor) {
            Some((class, name)) => self.create(class, name, args, span),
            None => self.emit(Expr::Null, span),
        }
    }

    /// The class and the name in `C` or `C.name`. `None` has been reported.
    pub(super) fn named_constructor(&mut self, e: &Node<dart::Expr>) -> Option<(ClassId, Name)> {
        match self.reference(e, &mut Lets::new()) {
            Reference::Class(class) => return Some((class, name!("new"))),
            Reference::Constructor(class, name) => return Some((class, name)),
            Reference::Invalid => {}
            _ => self.error(e.span(), "this is not a constructor"),
        }
        None
    }

    fn create(&mut self, class: ClassId, name: Name, args: &[Argument], span: Span) -> ExprId {
        let expr = match self.final_constructor(class, name, span) {
            Some((class, Constructor::Generative(_))) if self.program[class].is_abstract => {
                let class = self.program[class].name;
                return self.invalid(span, format!("the abstract class `{class}` cannot be instantiated"));
            }
            Some((_, Constructor::Generative(q))) => Expr::New(q, self.checked_arguments(q, args, Vec::new(), span)),
            Some((_, Constructor::Factory(f))) => {
                Expr::StaticInvocation(f, self.checked_arguments(f, args, Vec::new(), span))
            }
            _ => Expr::Null,
        };
        self.emit(expr, span)
    }

    /// The constructor that a chain of redirecting factories ends in. `None` has been reported.
    pub(super) fn final_constructor(
        &mut self,
        class: ClassId,
        name: Name,
        span: Span,
    ) -> Option<(ClassId, Constructor)> {
        let (mut class, mut name) = (class, name);
        for _ in 0..super::LONGEST_CHAIN {
            match self.classes[class.index()].constructors.get(&name) {
                Some(&Constructor::Redirect(target)) => (class, name) = target?,
                Some(&constructor) => return Some((class, constructor)),
                None => {
                    self.report(self.no_such_static(class, name, span));
                    return None;
                }
            }
        }
        self.error(span, "this factory redirects to itself");
        None
    }

    /// A call of a constructor of the core library, which a derived form stands for.
    pub(super) fn create_core(&mut self, class: ClassId, name: Name, args: &[ExprId], span: Span) -> ExprId {
        let args = self.unnamed(args.iter().copied());
        let expr = match self.final_constructor(class, name, span) {
            Some((_, Constructor::Generative(q))) => Expr::New(q, args),
            Some((_, Constructor::Factory(f))) => Expr::StaticInvocation(f, args),
            _ => Expr::Null,
        };
        self.emit(expr, span)
    }

    /// The arguments for a callee that is known, followed by `passed_on`.
    pub(super) fn checked_arguments(
        &mut self,
        callee: FunctionId,
        args: &[Argument],
        passed_on: Vec<Operand>,
        span: Span,
    ) -> Exprs {
        let mut operands = self.arguments(args, |this, position, name| {
            this.param_index(callee, position, name).map(|index| this.param_type(callee, index)).unwrap_or_default()
        });
        operands.extend(passed_on);
        let positional = operands.iter().filter(|operand| operand.name.is_none()).count();
        if let Some(why) = self.program[callee].mismatch(positional, operands.iter().filter_map(|operand| operand.name))
        {
            self.error(span, format!("`{}` {why}", self.program.function_name(callee)));
        }
        self.program.add_operands(operands)
    }

    /// The parameter that takes the argument with this name, or else at this position.
    pub(super) fn param_index(&self, callee: FunctionId, position: usize, name: Option<Name>) -> Option<usize> {
        let callee = &self.program[callee];
        match name {
            Some(name) => callee.params.iter().rposition(|param| param.name == name),
            None => Some(position).filter(|&position| position < callee.positional),
        }
    }

    pub(super) fn param_type(&self, function: FunctionId, index: usize) -> Expected {
        self.param_types.get(&function.index()).map(|types| types[index].clone()).unwrap_or_default()
    }

    fn arguments(
        &mut self,
        args: &[Argument],
        expected: impl Fn(&Self, usize, Option<Name>) -> Expected,
    ) -> Vec<Operand> {
        if let Err(error) = distinct("named argument", args.iter().filter_map(|arg| arg.name)) {
            self.report(error);
        }
        let mut position = 0;
        let lower = |arg: &Argument| {
            let name = arg.name.map(|(name, _)| name);
            let expected = expected(self, position, name);
            position += usize::from(name.is_none());
            Operand { name, expr: self.expr_as(&arg.value, &expected) }
        };
        args.iter().map(lower).collect()
    }
}
