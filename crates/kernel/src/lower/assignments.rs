//! Assignments, plain and compound.

use semlab_core::syntax::Node;
use semlab_core::{Name, Span, name};

use super::expressions::Lets;
use super::names::{Entity, Entry, Receiver, Reference};
use super::types::Expected;
use super::{Lowerer, setter};
use crate::syntax::dart::{self, Infix};
use crate::syntax::{Expr, ExprId};

impl Lowerer {
    pub(super) fn assignment(
        &mut self,
        op: Option<Infix>,
        target: &Node<dart::Expr>,
        value: &Node<dart::Expr>,
        is_used: bool,
        lets: &mut Lets,
    ) -> ExprId {
        let span = target.span().to(value.span());
        let place = self.reference(target, lets);
        let expected = self.expected_by(&place);
        let Some(op) = op else {
            let value = self.expr_as(value, &expected);
            return self.write(place, value, is_used, span);
        };
        let place = self.evaluated_once(place, span, lets);
        let old = self.read(place.clone(), target.span());
        if let Infix::Method(method) = op {
            let operand = self.expr(value);
            let new = self.emit_send(old, method, &[operand], span);
            return self.write(place, new, is_used, span);
        }
        self.or_else(old, span, |this| {
            let value = this.expr_as(value, &expected);
            this.write(place, value, is_used, span)
        })
    }

    /// `let t = x in let u = (x = t + 1) in t`
    pub(super) fn postfix(&mut self, method: Name, target: &Node<dart::Expr>, span: Span, lets: &mut Lets) -> ExprId {
        let place = self.reference(target, lets);
        let place = self.evaluated_once(place, span, lets);
        let old = self.read(place.clone(), target.span());
        let (t, one) = (self.bind(old, span, lets), self.emit(Expr::Int(1), span));
        let new = self.emit_send(t, method, &[one], span);
        let write = self.write(place, new, false, span);
        self.discard(write, lets);
        t
    }

    fn expected_by(&self, place: &Reference) -> Expected {
        let expected = match place {
            Reference::Variable(variable) => Some(&variable.expected),
            Reference::Static(_, entry) => Some(&entry.expected),
            Reference::Member(Receiver { is_implicit: true, .. }, name) => {
                self.setter_entry(*name).map(|e| &e.expected)
            }
            _ => None,
        };
        expected.cloned().unwrap_or_default()
    }

    fn setter_entry(&self, name: Name) -> Option<&Entry> {
        self.instance_members(name).find(|entry| entry.set.is_some())
    }

    /// The same place, with its receiver and index bound to variables.
    fn evaluated_once(&mut self, place: Reference, span: Span, lets: &mut Lets) -> Reference {
        let mut once = |receiver: Receiver| match receiver.is_implicit {
            true => receiver,
            false => Receiver { expr: self.bind(receiver.expr, span, lets), ..receiver },
        };
        match place {
            Reference::Member(receiver, name) => Reference::Member(once(receiver), name),
            Reference::Index(receiver, index) => Reference::Index(once(receiver), self.bind(index, span, lets)),
            other => other,
        }
    }

    pub(super) fn write(&mut self, place: Reference, value: ExprId, is_used: bool, span: Span) -> ExprId {
        let expr = match place {
            Reference::Variable(variable) if variable.is_final => {
                return self.unassignable(self.program[variable.id].name, span);
            }
            Reference::Variable(variable) => Expr::VarSet(self.reach(variable.id), value),
            Reference::Static(_, Entry { set: Some(Entity::Static(member)), .. }) => Expr::StaticSet(member, value),
            Reference::Static(name, _) => return self.unassignable(name, span),
            Reference::Member(receiver, name) if receiver.is_implicit && self.setter_entry(name).is_none() => {
                return self.unassignable(name, span);
            }
            Reference::Member(receiver, name) => {
                Expr::PropertySet(receiver.expr, self.selector(receiver, setter(name)), value)
            }
            Reference::Index(receiver, index) if !is_used => {
                return self.send(receiver, name!("[]="), &[index, value], span);
            }
            Reference::Index(..) => {
                return self.with_lets(span, |this, lets| {
                    let (place, value) = (this.evaluated_once(place, span, lets), this.bind(value, span, lets));
                    let write = this.write(place, value, false, span);
                    this.discard(write, lets);
                    value
                });
            }
            Reference::Constructor(class, name) => {
                self.report(self.no_such_static(class, name, span));
                Expr::Null
            }
            Reference::Invalid => Expr::Null,
            _ => return self.invalid(span, "only a variable, a property or an element can be assigned to"),
        };
        self.emit(expr, span)
    }

    fn unassignable(&mut self, name: Name, span: Span) -> ExprId {
        self.invalid(span, format!("cannot assign to `{name}`: it is final, or has no setter"))
    }
}
