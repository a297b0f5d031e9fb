//! List, set and map literals.

use semlab_core::syntax::{Node, deep};
use semlab_core::{Span, name};

use super::Lowerer;
use super::types::Expected;
use crate::syntax::dart::{self, Element};
use crate::syntax::{ClassId, Expr, ExprId, Stmt, StmtId, Var};

/// A literal that is being lowered.
struct Literal {
    /// `None` for braces that hold only spreads, which are a set or a map as the operands are.
    class: Option<ClassId>,
    /// For an element or a key, and for a map's value.
    expected: [Expected; 2],
    span: Span,
}

impl Lowerer {
    pub(super) fn list(
        &mut self,
        args: &[Node<dart::Type>],
        items: &[Node<Element>],
        hint: &Expected,
        span: Span,
    ) -> ExprId {
        self.collection(&Literal { class: Some(ClassId::LIST), expected: self.element_types(args, hint), span }, items)
    }

    pub(super) fn set_or_map(
        &mut self,
        args: &[Node<dart::Type>],
        items: &[Node<Element>],
        hint: &Expected,
        span: Span,
    ) -> ExprId {
        let class = match (args.len(), hint) {
            (1, _) => Some(ClassId::SET),
            (2.., _) => Some(ClassId::MAP),
            _ if let Some(class) = items.iter().find_map(|item| decisive_class(item)) => Some(class),
            (_, Expected::Collection(ClassId::SET | ClassId::ITERABLE, _)) => Some(ClassId::SET),
            _ => items.is_empty().then_some(ClassId::MAP),
        };
        self.collection(&Literal { class, expected: self.element_types(args, hint), span }, items)
    }

    fn element_types(&self, args: &[Node<dart::Type>], hint: &Expected) -> [Expected; 2] {
        [0, 1].map(|index| if args.is_empty() { hint.argument(index) } else { self.expected(args.get(index)) })
    }

    fn collection(&mut self, literal: &Literal, items: &[Node<Element>]) -> ExprId {
        let span = literal.span;
        if items.iter().all(|item| matches!(**item, Element::Value(_) | Element::Entry(..))) {
            let parts = items.iter().flat_map(|item| self.leaf(literal, item)).collect();
            return self.plain_collection(literal, parts);
        }
        let filler = self.made_up_closure(name!("<collection literal>"), |this| {
            let (t, empty) = (this.new_variable(name!("%t")), this.plain_collection(literal, Vec::new()));
            let mut stmts = vec![this.emit_stmt(Stmt::VarDeclaration(t, empty), span)];
            this.show(t);
            stmts.extend(items.iter().map(|item| this.element(literal, t, item)));
            let mut result = this.emit(Expr::VarGet(t), span);
            if literal.class.is_none() {
                result = this.or_else(result, span, |this| this.emit(Expr::Map(Default::default()), span));
            }
            stmts.push(this.emit_stmt(Stmt::Return(Some(result)), span));
            this.emit_block(stmts, span)
        });
        let filler = self.emit(Expr::Function(filler), span);
        self.emit_send(filler, name!("call"), &[], span)
    }

    fn plain_collection(&mut self, literal: &Literal, parts: Vec<ExprId>) -> ExprId {
        let (parts, span) = (self.unnamed(parts), literal.span);
        match literal.class {
            None => self.emit(Expr::Null, span),
            Some(ClassId::MAP) => self.emit(Expr::Map(parts), span),
            Some(ClassId::LIST) => self.emit(Expr::List(parts), span),
            Some(_) => {
                let elements = self.emit(Expr::List(parts), span);
                self.create_core(ClassId::SET, name!("of"), &[elements], span)
            }
        }
    }

    /// A value, or a key and a value.
    fn leaf(&mut self, literal: &Literal, item: &Node<Element>) -> Vec<ExprId> {
        let [first, second] = &literal.expected;
        match (&**item, literal.class == Some(ClassId::MAP)) {
            (Element::Value(e), false) => return vec![self.expr_as(e, first)],
            (Element::Entry(key, value), true) => return vec![self.expr_as(key, first), self.expr_as(value, second)],
            (_, true) => self.error(item.span(), "each element of a map is `key: value`"),
            (_, false) => self.error(item.span(), "only a map has elements of the form `key: value`"),
        }
        Vec::new()
    }

    /// The statement that adds `item` to the collection in `t`.
    fn element(&mut self, literal: &Literal, t: Var, item: &Node<Element>) -> StmtId {
        let span = item.span();
        let lower = |this: &mut Self| {
            let collection = this.emit(Expr::VarGet(t), span);
            let stmt = match &**item {
                Element::For(head, body) => {
                    return this.for_loop(head, &[], span, |this| this.element(literal, t, body));
                }
                Element::If(condition, a, b) => {
                    let (condition, a) = (this.expr(condition), this.element(literal, t, a));
                    let b = b.as_ref().map(|b| this.element(literal, t, b));
                    Stmt::If(condition, a, b.unwrap_or_else(|| this.emit_block([], span)))
                }
                Element::Spread(operand) => Stmt::Expression(this.spread(literal, t, operand)),
                Element::Value(_) | Element::Entry(..) => {
                    let parts = this.leaf(literal, item);
                    let method = if parts.len() == 2 { name!("[]=") } else { name!("add") };
                    Stmt::Expression(this.emit_send(collection, method, &parts, span))
                }
            };
            this.emit_stmt(stmt, span)
        };
        deep(|| self.scoped(lower))
    }

    fn spread(&mut self, literal: &Literal, t: Var, operand: &Node<dart::Expr>) -> ExprId {
        let span = operand.span();
        let hint = literal.class.map(|class| Expected::Collection(class, literal.expected.clone().into()));
        let hint = hint.unwrap_or_default();
        self.with_lets(span, |this, lets| {
            let items = match &**operand {
                dart::Expr::NullAware(inner) => {
                    let items = this.expr_as(inner, &hint);
                    this.guard(items, span, lets)
                }
                _ => this.expr_as(operand, &hint),
            };
            let collection = this.emit(Expr::VarGet(t), span);
            if literal.class.is_some() {
                return this.emit_send(collection, name!("addAll"), &[items], span);
            }
            let joined = this.emit_call(this.core_function(name!("_spread")), &[collection, items], span);
            this.emit(Expr::VarSet(t, joined), span)
        })
    }
}

/// Whether an element shows that its braces are a set or a map.
fn decisive_class(item: &Element) -> Option<ClassId> {
    deep(|| match item {
        Element::Value(_) => Some(ClassId::SET),
        Element::Entry(..) => Some(ClassId::MAP),
        Element::Spread(_) => None,
        Element::If(_, a, b) => decisive_class(a).or_else(|| decisive_class(b.as_ref()?)),
        Element::For(_, body) => decisive_class(body),
    })
}
