//! Expressions. Each is lowered to some clauses and a last step, which the caller directs to its target.

use ruff_python_ast::{self as ast, ConversionFlag, FStringPart, InterpolatedStringElement};
use semlab_core::name;
use semlab_core::syntax::deep;

use super::Lowering;
use crate::python::span;
use crate::python::subset::{format_spec, super_arguments};
use crate::syntax::{Expr, Var};
use crate::value::{Value, negated};

impl<'a> Lowering<'a> {
    /// Writes the clauses that `expr` needs, and returns the right side of the one that would finish it.
    pub(super) fn value(&mut self, expr: &'a ast::Expr) -> Expr {
        self.point_at(expr);
        let value = deep(|| self.evaluate(expr));
        self.point_at(expr);
        value
    }

    /// A variable that holds `expr`, to be used before anything else is evaluated.
    pub(super) fn operand(&mut self, expr: &'a ast::Expr) -> Var {
        match expr {
            ast::Expr::Name(name) if self.is_variable(&name.id) => self.variable(&name.id),
            _ => self.copy(expr),
        }
    }

    /// A variable that holds `expr` even after more has been evaluated.
    pub(super) fn lasting(&mut self, expr: &'a ast::Expr) -> Var {
        match expr {
            ast::Expr::Name(name) if self.is_stable(&name.id) => self.variable(&name.id),
            _ => self.copy(expr),
        }
    }

    /// A temporary that holds `expr`.
    pub(super) fn copy(&mut self, expr: &'a ast::Expr) -> Var {
        let outer = self.span;
        let copy = match self.value(expr) {
            Expr::Variable(temporary) if !expr.is_name_expr() => temporary,
            value => self.keep(value),
        };
        self.span = outer;
        copy
    }

    /// Variables that hold `exprs`, which are evaluated in order.
    pub(super) fn operands(&mut self, exprs: impl IntoIterator<Item = &'a ast::Expr>) -> Vec<Var> {
        let exprs: Vec<_> = exprs.into_iter().collect();
        let last_effect = exprs.iter().rposition(|expr| !expr.is_name_expr() && !expr.is_literal_expr()).unwrap_or(0);
        let lower = |(index, expr)| if index < last_effect { self.lasting(expr) } else { self.operand(expr) };
        exprs.into_iter().enumerate().map(lower).collect()
    }

    fn evaluate(&mut self, expr: &'a ast::Expr) -> Expr {
        if let Some(value) = self.literal(expr) {
            return Expr::Literal(value);
        }
        match expr {
            ast::Expr::Name(name) => self.read(&name.id),
            ast::Expr::Attribute(attribute) => self.read_attribute(attribute),
            ast::Expr::Subscript(subscript) => {
                let operands = self.operands([&*subscript.value, &subscript.slice]);
                self.library(name!("*__getitem__"), &operands)
            }
            ast::Expr::Slice(slice) => self.slice(slice),
            ast::Expr::Call(call) => self.call(call),
            ast::Expr::BinOp(binary) => self.arithmetic(binary),
            ast::Expr::UnaryOp(unary) => self.unary(unary),
            ast::Expr::BoolOp(logic) => self.logic(logic),
            ast::Expr::Compare(comparison) => self.comparison(comparison),
            ast::Expr::If(choice) => self.conditional(choice),
            ast::Expr::List(list) => self.list(&list.elts),
            ast::Expr::Tuple(tuple) => self.tuple(&tuple.elts),
            ast::Expr::Dict(dict) => self.dict(dict),
            ast::Expr::FString(string) => self.f_string(string),
            ast::Expr::Lambda(lambda) => self.lambda(lambda),
            ast::Expr::ListComp(list) => self.comprehension(expr, &list.generators, None, &list.elt),
            ast::Expr::DictComp(dict) => self.comprehension(expr, &dict.generators, dict.key.as_deref(), &dict.value),
            _ => unreachable!("all else is outside the subset"),
        }
    }

    /// The value of a literal, or of a number with a minus sign.
    pub(super) fn literal(&self, expr: &ast::Expr) -> Option<Value> {
        let number = |expr| crate::library::parse_int(self.source.slice(span(expr)), 0);
        Some(match expr {
            ast::Expr::NumberLiteral(_) => Value::Int(number(expr)?),
            ast::Expr::UnaryOp(unary) if unary.op == ast::UnaryOp::USub && unary.operand.is_number_literal_expr() => {
                Value::Int(negated(&number(&unary.operand)?))
            }
            ast::Expr::StringLiteral(string) => Value::Str(string.value.to_str().into()),
            ast::Expr::BooleanLiteral(boolean) => Value::Bool(boolean.value),
            ast::Expr::NoneLiteral(_) => Value::None,
            _ => return None,
        })
    }

    fn read_attribute(&mut self, attribute: &'a ast::ExprAttribute) -> Expr {
        let Some(arguments) = super_arguments(attribute) else {
            let object = self.operand(&attribute.value);
            return match attribute.attr.as_str() {
                // GETATTR gives a method no name.
                "__name__" => self.library(name!("*name"), &[object]),
                a => Expr::Attribute(object, self.attribute(a)),
            };
        };
        let mut operands = match (arguments, self.unit.first_parameter) {
            ([], Some(receiver)) => vec![self.var(name!("*k")), self.var(receiver)],
            _ => self.operands(arguments),
        };
        operands.push(self.text(&attribute.attr));
        self.library(name!("*super"), &operands)
    }

    fn slice(&mut self, slice: &'a ast::ExprSlice) -> Expr {
        let mut none = None;
        let bounds = [&slice.lower, &slice.upper, &slice.step].map(|bound| match bound {
            Some(bound) => self.lasting(bound),
            None => *none.get_or_insert_with(|| self.constant(Value::None)),
        });
        self.library(name!("*slice"), &bounds)
    }

    fn conditional(&mut self, choice: &'a ast::ExprIf) -> Expr {
        let ([otherwise, end], result) = (self.labels([name!("else"), name!("end")]), self.temporary());
        self.branch(&choice.test, false, otherwise);
        self.evaluate_into(result, &choice.body);
        self.goto(end);
        self.place(otherwise);
        self.evaluate_into(result, &choice.orelse);
        self.place(end);
        Expr::Variable(result)
    }

    pub(super) fn evaluate_into(&mut self, result: Var, expr: &'a ast::Expr) {
        self.reusing_temporaries(|this| {
            let value = this.value(expr);
            this.set(result, value);
        });
    }

    fn f_string(&mut self, string: &'a ast::ExprFString) -> Expr {
        let mut pieces = Vec::new();
        for part in &string.value {
            match part {
                FStringPart::Literal(literal) => pieces.push(self.text(&literal.value)),
                FStringPart::FString(part) => part.elements.iter().for_each(|element| match element {
                    InterpolatedStringElement::Literal(literal) => pieces.push(self.text(&literal.value)),
                    InterpolatedStringElement::Interpolation(field) => {
                        pieces.extend(field.debug_text.as_ref().map(|written| self.text(written.as_str())));
                        pieces.push(self.field(field));
                    }
                }),
            }
        }
        self.library(name!("*concat"), &pieces)
    }

    fn field(&mut self, field: &'a ast::InterpolatedElement) -> Var {
        let (mut value, spec) = (self.operand(&field.expression), format_spec(field).unwrap_or_default());
        let conversion = match field.conversion {
            ConversionFlag::Repr => Some(name!("*repr")),
            ConversionFlag::None if field.debug_text.is_some() && field.format_spec.is_none() => Some(name!("*repr")),
            ConversionFlag::None if !spec.is_empty() => None,
            _ => Some(name!("*str")),
        };
        if let Some(convert) = conversion {
            let converted = self.library(convert, &[value]);
            value = self.keep(converted);
        }
        if !spec.is_empty() {
            let spec = self.text(spec);
            let formatted = self.library(name!("*format"), &[value, spec]);
            value = self.keep(formatted);
        }
        value
    }
}
