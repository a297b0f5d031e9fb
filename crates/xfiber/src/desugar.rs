//! Replacing the derived forms by core forms.

use semlab_core::syntax::{Node, deep};
use semlab_core::{Expansion, Name, Span, name};

use crate::syntax::{DerivedOp, Expr, Function, Member, Op, Sugar};

static NEG: Expansion = Expansion::new("-e", "e * -1");
static NOT: Expansion = Expansion::new("!e", "if (e) false else true");
static SUB: Expansion = Expansion::new("a - b", "a + (b * -1)");
static AND: Expansion = Expansion::new("a && b", "if (a) b else false");
static OR: Expansion = Expansion::new("a || b", "if (a) true else b");
static NE: Expansion = Expansion::new("a != b", "!(a == b)");
static LE: Expansion = Expansion::new("a <= b", "val t = a; val u = b; (t == u || t < u)");
static GT: Expansion = Expansion::new("a > b", "!(val t = a; val u = b; (t == u || t < u))");
static GE: Expansion = Expansion::new("a >= b", "!(a < b)");
static NON_EMPTY: Expansion = Expansion::new("e.nonEmpty", "!(e.isEmpty)");
static RETURN: Expansion = Expansion::new("return e", "the variable return, applied to e");
static BODY: Expansion = Expansion::new("(xs) => e", "(xs) => vcc return; e");
static PATTERN: Expansion = Expansion::new("val (x, y) = a; b", "val t = a; val x = t._1; val y = t._2; b");

pub(crate) fn desugar(expr: &Node<Expr>) -> Node<Expr> {
    deep(|| match expr.map(desugar) {
        Expr::Fun(function) => expr.replaced(Expr::Fun(bind_return(&function))),
        Expr::Defs(defs, e) => expr.replaced(Expr::Defs(defs.iter().map(|(x, f)| (*x, bind_return(f))).collect(), e)),
        Expr::Sugar(sugar) => {
            let builder = Builder { span: expr.span(), expansion: expansion(&sugar) };
            expr.expanded(builder.expand(sugar), builder.expansion)
        }
        core => expr.replaced(core),
    })
}

fn bind_return(function: &Node<Function>) -> Node<Function> {
    let body = Node::generated(Expr::Vcc(name!("return"), function.body.clone()), function.body.span(), &BODY);
    function.replaced(Function { params: function.params.clone(), body })
}

fn expansion(sugar: &Sugar) -> &'static Expansion {
    match sugar {
        Sugar::Neg(_) => &NEG,
        Sugar::Not(_) => &NOT,
        Sugar::Binary(DerivedOp::Sub, ..) => &SUB,
        Sugar::Binary(DerivedOp::And, ..) => &AND,
        Sugar::Binary(DerivedOp::Or, ..) => &OR,
        Sugar::Binary(DerivedOp::Ne, ..) => &NE,
        Sugar::Binary(DerivedOp::Le, ..) => &LE,
        Sugar::Binary(DerivedOp::Gt, ..) => &GT,
        Sugar::Binary(DerivedOp::Ge, ..) => &GE,
        Sugar::NonEmpty(_) => &NON_EMPTY,
        Sugar::Return(_) => &RETURN,
        Sugar::ValTuple(..) => &PATTERN,
    }
}

/// Builds the expansion of one derived form, whose operands are desugared already.
///
/// Temporaries need no numbers: no operand can mention one that is bound outside it.
struct Builder {
    span: Span,
    expansion: &'static Expansion,
}

impl Builder {
    fn expand(&self, sugar: Sugar) -> Expr {
        match sugar {
            Sugar::Neg(e) => self.negated(e),
            Sugar::Not(e) => self.not(e),
            Sugar::Binary(op, a, b) => match op {
                DerivedOp::Sub => Expr::Binary(Op::Add, a, self.node(self.negated(b))),
                DerivedOp::And => Expr::If(a, b, self.node(Expr::Bool(false))),
                DerivedOp::Or => self.or(a, b),
                DerivedOp::Ne => self.not(self.node(Expr::Binary(Op::Eq, a, b))),
                DerivedOp::Le => self.at_most(a, b),
                DerivedOp::Gt => self.not(self.node(self.at_most(a, b))),
                DerivedOp::Ge => self.not(self.node(Expr::Binary(Op::Lt, a, b))),
            },
            Sugar::NonEmpty(e) => self.not(self.node(Expr::Member(e, Member::IsEmpty))),
            Sugar::Return(e) => Expr::App(self.node(Expr::Id(name!("return"))), [e].into()),
            Sugar::ValTuple(names, a, b) => Self { span: names.span(), ..*self }.destructure(&names, a, b),
        }
    }

    fn negated(&self, e: Node<Expr>) -> Expr {
        Expr::Binary(Op::Mul, e, self.node(Expr::Num((-1).into())))
    }

    fn not(&self, e: Node<Expr>) -> Expr {
        Expr::If(e, self.node(Expr::Bool(false)), self.node(Expr::Bool(true)))
    }

    fn or(&self, a: Node<Expr>, b: Node<Expr>) -> Expr {
        Expr::If(a, self.node(Expr::Bool(true)), b)
    }

    fn at_most(&self, a: Node<Expr>, b: Node<Expr>) -> Expr {
        let (t, u) = (name!("%left"), name!("%right"));
        let compare = |op| self.node(Expr::Binary(op, self.node(Expr::Id(t)), self.node(Expr::Id(u))));
        let test = self.node(self.or(compare(Op::Eq), compare(Op::Lt)));
        Expr::Val(t, a, self.node(Expr::Val(u, b, test)))
    }

    fn destructure(&self, names: &[Name], a: Node<Expr>, b: Node<Expr>) -> Expr {
        let t = name!("%tuple");
        let body = names.iter().enumerate().rev().fold(b, |body, (index, &x)| {
            let item = self.node(Expr::Member(self.node(Expr::Id(t)), Member::Proj(index + 1)));
            self.node(Expr::Val(x, item, body))
        });
        Expr::Val(t, a, body)
    }

    fn node(&self, expr: Expr) -> Node<Expr> {
        Node::generated(expr, self.span, self.expansion)
    }
}
