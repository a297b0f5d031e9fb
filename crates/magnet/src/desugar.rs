//! Replacing the derived forms by core forms.

use semlab_core::syntax::{Node, deep};
use semlab_core::{Expansion, Name, Span, name};

use crate::syntax::{DerivedOp, Expr, Field, Infix, Op, Step, Sugar};

static NEG: Expansion = Expansion::new("-e", "e * -1");
static NOT: Expansion = Expansion::new("!e", "if (e) false else true");
pub(crate) static SUB: Expansion = Expansion::new("a - b", "a + (b * -1)");
static AND: Expansion = Expansion::new("a && b", "if (a) b else false");
static OR: Expansion = Expansion::new("a || b", "if (a) true else b");
static NE: Expansion = Expansion::new("a != b", "!(a == b)");
static LE: Expansion = Expansion::new("a <= b", "var t = a; var u = b; (t == u || t < u)");
static GT: Expansion = Expansion::new("a > b", "!(var t = a; var u = b; (t == u || t < u))");
static GE: Expansion = Expansion::new("a >= b", "!(a < b)");
static UPDATE: Expansion = Expansion::new("x op= e", "x = x op e");
pub(crate) static DECREASE: Expansion = Expansion::new("x -= e", "x = x + (e * -1)");
static PRE_UP: Expansion = Expansion::new("++x", "(x += 1; x)");
static PRE_DOWN: Expansion = Expansion::new("--x", "(x -= 1; x)");
static POST_UP: Expansion = Expansion::new("x++", "var t = x; (x += 1; t)");
static POST_DOWN: Expansion = Expansion::new("x--", "var t = x; (x -= 1; t)");
static FUNCTION: Expansion = Expansion::new("function f(xs) { a } b", "var f = (xs) => a; b");
pub(crate) static FOR_OF: Expansion = Expansion::new(
    "for (x of a) b",
    "var t = a; var u = t.next(); while (!u.done) { var x = u.value; (b; u = t.next()) }",
);

pub(crate) fn desugar(expr: &Node<Expr>) -> Node<Expr> {
    deep(|| match expr.map(desugar) {
        Expr::Sugar(sugar) => {
            let builder = Builder { span: expr.span(), expansion: expansion(&sugar) };
            expr.expanded(builder.expand(sugar), builder.expansion)
        }
        core => expr.replaced(core),
    })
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
        Sugar::Update(_, Infix::Core(_), _) => &UPDATE,
        Sugar::Update(_, Infix::Derived(_), _) => &DECREASE,
        Sugar::Pre(Step::Up, _) => &PRE_UP,
        Sugar::Pre(Step::Down, _) => &PRE_DOWN,
        Sugar::Post(_, Step::Up) => &POST_UP,
        Sugar::Post(_, Step::Down) => &POST_DOWN,
        Sugar::Function(..) => &FUNCTION,
        Sugar::ForOf(..) => &FOR_OF,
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
            Sugar::Neg(e) => Expr::Binary(Op::Mul, e, self.num(-1)),
            Sugar::Not(e) => Expr::If(e, self.node(Expr::Bool(false)), self.node(Expr::Bool(true))),
            Sugar::Binary(op, a, b) => match op {
                DerivedOp::Sub => Expr::Binary(Op::Add, a, self.sugar(Sugar::Neg(b))),
                DerivedOp::And => Expr::If(a, b, self.node(Expr::Bool(false))),
                DerivedOp::Or => Expr::If(a, self.node(Expr::Bool(true)), b),
                DerivedOp::Ne => self.expand(Sugar::Not(self.node(Expr::Binary(Op::Eq, a, b)))),
                DerivedOp::Le => self.at_most(a, b),
                DerivedOp::Gt => self.expand(Sugar::Not(self.node(self.at_most(a, b)))),
                DerivedOp::Ge => self.expand(Sugar::Not(self.node(Expr::Binary(Op::Lt, a, b)))),
            },
            Sugar::Update(x, Infix::Core(op), e) => Expr::Assign(x, self.node(Expr::Binary(op, self.id(x), e))),
            Sugar::Update(x, Infix::Derived(op), e) => Expr::Assign(x, self.sugar(Sugar::Binary(op, self.id(x), e))),
            Sugar::Pre(step, x) => Expr::Seq(self.step(x, step), self.id(x)),
            Sugar::Post(x, step) => {
                let t = name!("%old");
                Expr::Var(t, self.id(x), self.node(Expr::Seq(self.step(x, step), self.id(t))))
            }
            Sugar::Function(f, function, rest) => {
                let init = Node::generated(Expr::Fun(function.clone()), function.span(), self.expansion);
                Expr::Var(f, init, rest)
            }
            Sugar::ForOf(x, a, b) => Self { span: a.span(), ..*self }.for_of(x, a, b),
        }
    }

    fn at_most(&self, a: Node<Expr>, b: Node<Expr>) -> Expr {
        let (t, u) = (name!("%left"), name!("%right"));
        let compare = |op| self.node(Expr::Binary(op, self.id(t), self.id(u)));
        let test = self.sugar(Sugar::Binary(DerivedOp::Or, compare(Op::Eq), compare(Op::Lt)));
        Expr::Var(t, a, self.node(Expr::Var(u, b, test)))
    }

    fn step(&self, x: Name, step: Step) -> Node<Expr> {
        let op = if step == Step::Up { Infix::Core(Op::Add) } else { Infix::Derived(DerivedOp::Sub) };
        self.sugar(Sugar::Update(x, op, self.num(1)))
    }

    fn for_of(&self, x: Name, a: Node<Expr>, b: Node<Expr>) -> Expr {
        let (t, u) = (name!("%iterator"), name!("%result"));
        let next = || self.node(Expr::Next(self.id(t), None));
        let field = |field| self.node(Expr::Field(self.id(u), field));
        let round = self.node(Expr::Seq(b, self.node(Expr::Assign(u, next()))));
        let body = self.node(Expr::Var(x, field(Field::Value), round));
        let repeat = self.node(Expr::While(self.sugar(Sugar::Not(field(Field::Done))), body));
        Expr::Var(t, a, self.node(Expr::Var(u, next(), repeat)))
    }

    fn sugar(&self, sugar: Sugar) -> Node<Expr> {
        self.node(self.expand(sugar))
    }

    fn id(&self, x: Name) -> Node<Expr> {
        self.node(Expr::Id(x))
    }

    fn num(&self, n: i64) -> Node<Expr> {
        self.node(Expr::Num(n.into()))
    }

    fn node(&self, expr: Expr) -> Node<Expr> {
        Node::generated(expr, self.span, self.expansion)
    }
}
