//! Expressions.

use semlab_core::syntax::{Node, deep};
use semlab_core::{Name, Span, name};

use super::Lowerer;
use super::types::Expected;
use crate::syntax::dart::{self, Infix, Piece};
use crate::syntax::{ClassId, Expr, ExprId, Var, VariableId};
use crate::value::{Boxed, Text, Value};

/// What is to be wrapped around an expression, outermost first.
///
/// The links of a chain such as `a?.b.c = d` share one, so that the test for `a` covers all that follows it.
pub(super) type Lets = Vec<Let>;

pub(super) enum Let {
    /// `let t = E in …`, with the newest variable in scope before `t`.
    Bind(Var, ExprId, Option<VariableId>),
    /// `E == null ? null : …`
    UnlessNull(ExprId),
}

impl Lowerer {
    pub(super) fn expr(&mut self, e: &Node<dart::Expr>) -> ExprId {
        self.expr_as(e, &Expected::Anything)
    }

    pub(super) fn expr_as(&mut self, e: &Node<dart::Expr>, expected: &Expected) -> ExprId {
        self.with_lets(e.span(), |this, lets| this.link(e, expected, lets))
    }

    /// An expression whose value is not used.
    pub(super) fn effect(&mut self, e: &Node<dart::Expr>) -> ExprId {
        match &**e {
            dart::Expr::Assign(op, target, value) => {
                self.with_lets(e.span(), |this, lets| this.assignment(*op, target, value, false, lets))
            }
            _ => self.expr(e),
        }
    }

    pub(super) fn with_lets(&mut self, span: Span, lower: impl FnOnce(&mut Self, &mut Lets) -> ExprId) -> ExprId {
        let mut lets = Lets::new();
        let body = lower(self, &mut lets);
        lets.into_iter().rfold(body, |body, wrapper| match wrapper {
            Let::Bind(t, value, outer) => {
                self.locals.newest = outer;
                self.emit(Expr::Let(t, value, body), span)
            }
            Let::UnlessNull(t) => {
                let null = self.emit(Expr::Null, span);
                self.if_null(t, null, body, span)
            }
        })
    }

    /// Adds `let t = value`, and gives `t`.
    pub(super) fn bind(&mut self, value: ExprId, span: Span, lets: &mut Lets) -> ExprId {
        let t = self.new_variable(name!("%t"));
        lets.push(Let::Bind(t, value, self.locals.newest));
        self.show(t);
        self.emit(Expr::VarGet(t), span)
    }

    /// Adds `let t = value in t == null ? null :`, and gives `t`.
    pub(super) fn guard(&mut self, value: ExprId, span: Span, lets: &mut Lets) -> ExprId {
        let t = self.bind(value, span, lets);
        lets.push(Let::UnlessNull(t));
        t
    }

    /// `t == null ? then : otherwise`
    fn if_null(&mut self, t: ExprId, then: ExprId, otherwise: ExprId, span: Span) -> ExprId {
        let null = self.emit(Expr::Null, span);
        let is_null = self.emit_send(t, name!("=="), &[null], span);
        self.emit(Expr::Conditional(is_null, then, otherwise), span)
    }

    /// `value ?? fallback`
    pub(super) fn or_else(&mut self, value: ExprId, span: Span, fallback: impl FnOnce(&mut Self) -> ExprId) -> ExprId {
        self.with_lets(span, |this, lets| {
            let (t, fallback) = (this.bind(value, span, lets), fallback(this));
            this.if_null(t, fallback, t, span)
        })
    }

    /// Lowers `e` as a link of a chain, leaving what must be wrapped around the whole chain in `lets`.
    pub(super) fn link(&mut self, e: &Node<dart::Expr>, expected: &Expected, lets: &mut Lets) -> ExprId {
        use dart::Expr as Dart;
        let span = e.span();
        deep(|| match &**e {
            Dart::Null => self.emit(Expr::Null, span),
            Dart::Bool(b) => self.emit(Expr::Bool(*b), span),
            Dart::Int(digits) => self.integer(*digits, false, expected, span),
            Dart::Double(x) => self.emit(Expr::Double(*x), span),
            Dart::String(pieces) => self.string(pieces, span),
            Dart::Symbol(text) => {
                let symbol = self.program.add_constant(Boxed::Symbol(text.encode_utf16().collect()).into());
                self.emit(Expr::Symbol(symbol), span)
            }
            Dart::This => self.this("`this`", span),
            Dart::Super => self.invalid(span, "`super` must be followed by a member or an operator"),
            Dart::Name(_) | Dart::Property(..) | Dart::Index(..) => {
                let reference = self.reference(e, lets);
                self.read(reference, span)
            }
            Dart::Parenthesized(inner) => self.expr_as(inner, expected),
            Dart::List(type_args, elements) => self.list(type_args, elements, expected, span),
            Dart::SetOrMap(type_args, elements) => self.set_or_map(type_args, elements, expected, span),
            Dart::Function(function) => {
                let closure = self.closure(name!("<anonymous closure>"), function, span);
                self.emit(Expr::Function(closure), span)
            }
            Dart::NullAware(inner) => {
                let value = self.link(inner, expected, lets);
                self.guard(value, span, lets)
            }
            Dart::Call(callee, args) => self.call(callee, args, span, lets),
            Dart::New(constructor, args) => self.creation(constructor, args, span),
            Dart::NonNull(inner) => {
                let value = self.link(inner, expected, lets);
                self.or_else(value, span, |this| this.null_check_failure(span))
            }
            Dart::Assign(op, target, value) => self.assignment(*op, target, value, true, lets),
            Dart::Postfix(method, target) => self.postfix(*method, target, span, lets),
            Dart::Cascade(receiver, sections) => self.cascade(receiver, sections, expected, lets),
            Dart::CascadeReceiver => self.function.cascade_receiver.expect("a section stands in a cascade"),
            Dart::Unary(method, operand) => self.unary(*method, operand, expected, span),
            Dart::Binary(op, a, b) => self.binary(*op, a, b, expected, span),
            Dart::Not(inner) => self.around(inner, span, |_, e| Expr::Not(e)),
            Dart::Throw(inner) => self.around(inner, span, |_, e| Expr::Throw(e)),
            Dart::Is(inner, ty) => self.around(inner, span, |this, e| Expr::Is(e, this.tested_type(ty))),
            Dart::As(inner, ty) => self.around(inner, span, |this, e| Expr::As(e, this.tested_type(ty))),
            Dart::Conditional(condition, a, b) => self.around(condition, span, |this, condition| {
                Expr::Conditional(condition, this.expr_as(a, expected), this.expr_as(b, expected))
            }),
        })
    }

    /// The form that `build` makes of the lowered `first`.
    fn around(
        &mut self,
        first: &Node<dart::Expr>,
        span: Span,
        build: impl FnOnce(&mut Self, ExprId) -> Expr,
    ) -> ExprId {
        let first = self.expr(first);
        let expr = build(self, first);
        self.emit(expr, span)
    }

    fn integer(&mut self, written: Name, is_negated: bool, expected: &Expected, span: Span) -> ExprId {
        let digits = written.as_str().replace('_', "");
        let hex = digits.get(2..).filter(|_| digits.contains(['x', 'X']));
        let magnitude = match hex {
            Some(hex) => u64::from_str_radix(hex, 16).ok(),
            None => digits.parse().ok().filter(|&n| n < 1 << 63 || (n == 1 << 63 && is_negated)),
        };
        let as_double = || match hex {
            Some(hex) => Some(hex.chars().filter_map(|c| c.to_digit(16)).fold(0.0, |x, d| x * 16.0 + f64::from(d))),
            None => digits.parse().ok(),
        };
        match (expected, magnitude) {
            (Expected::Double, _) if let Some(x) = as_double() => self.emit(Expr::Double(x), span),
            (_, Some(n)) => self.emit(Expr::Int(n.cast_signed()), span),
            (_, None) => self.invalid(span, "this integer literal does not fit in 64 bits"),
        }
    }

    pub(super) fn emit_string(&mut self, text: Text, span: Span) -> ExprId {
        let constant = self.program.add_constant(Value::from(text));
        self.emit(Expr::String(constant), span)
    }

    fn string(&mut self, pieces: &[Piece], span: Span) -> ExprId {
        let lower = |piece: &Piece| match piece {
            Piece::Text(units) => self.emit_string(units[..].into(), span),
            Piece::Interpolated(e) => self.expr(e),
        };
        let parts: Vec<_> = pieces.iter().map(lower).collect();
        match pieces {
            [] => self.emit_string(Text::new(), span),
            [Piece::Text(_)] => parts[0],
            _ => {
                let parts = self.unnamed(parts);
                self.emit(Expr::Concatenation(parts), span)
            }
        }
    }

    fn null_check_failure(&mut self, span: Span) -> ExprId {
        let error = self.create_core(ClassId::TYPE_ERROR, name!("nullCheck"), &[], span);
        self.emit(Expr::Throw(error), span)
    }

    fn unary(&mut self, method: Name, operand: &Node<dart::Expr>, expected: &Expected, span: Span) -> ExprId {
        if let dart::Expr::Int(digits) = **operand
            && method == name!("unary-")
        {
            let literal = self.integer(digits, true, expected, operand.span());
            return self.emit_send(literal, method, &[], span);
        }
        self.operator(method, operand, None, span)
    }

    fn operator(&mut self, method: Name, a: &Node<dart::Expr>, b: Option<&Node<dart::Expr>>, span: Span) -> ExprId {
        let receiver = match **a {
            dart::Expr::Super => self.receiver(a, &mut Lets::new()),
            _ => super::names::Receiver { expr: self.expr(a), start: None, is_implicit: false },
        };
        let argument = b.map(|b| self.expr(b));
        self.send(receiver, method, argument.as_slice(), span)
    }

    fn binary(&mut self, op: Infix, a: &Node<dart::Expr>, b: &Node<dart::Expr>, hint: &Expected, span: Span) -> ExprId {
        match op {
            Infix::Method(method) => self.operator(method, a, Some(b), span),
            Infix::And => self.around(a, span, |this, a| Expr::And(a, this.expr(b))),
            Infix::Or => self.around(a, span, |this, a| Expr::Or(a, this.expr(b))),
            Infix::IfNull => {
                let a = self.expr_as(a, hint);
                self.or_else(a, span, |this| this.expr_as(b, hint))
            }
        }
    }

    /// `let t = a in let u = t.s1 in let u = t.s2 in t`
    fn cascade(
        &mut self,
        a: &Node<dart::Expr>,
        sections: &[Node<dart::Expr>],
        hint: &Expected,
        lets: &mut Lets,
    ) -> ExprId {
        let t = match &**a {
            dart::Expr::NullAware(inner) => {
                let value = self.expr_as(inner, hint);
                self.guard(value, a.span(), lets)
            }
            _ => {
                let value = self.expr_as(a, hint);
                self.bind(value, a.span(), lets)
            }
        };
        let outer = self.function.cascade_receiver.replace(t);
        for section in sections {
            let effect = self.effect(section);
            self.discard(effect, lets);
        }
        self.function.cascade_receiver = outer;
        t
    }

    /// Adds `let u = effect`, for a `u` that is never read.
    pub(super) fn discard(&mut self, effect: ExprId, lets: &mut Lets) {
        let u = self.new_variable(name!("%u"));
        lets.push(Let::Bind(u, effect, self.locals.newest));
    }
}
