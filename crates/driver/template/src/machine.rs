//! The machine. Each arm of `eval` and `step` is one rule.

use semlab::core::state::{Env, Stack};
use semlab::core::syntax::Node;
use semlab::core::text::{Pen, Show, View};
use semlab::core::{Diagnostic, Halt, Int, Io, Machine, Name, Span};

use crate::{rules::Rule, syntax::Expr};

#[derive(Clone)]
pub struct State {
    cont: Stack<Frame>,
    stack: Stack<Value>,
}

#[derive(Clone)]
enum Frame {
    Eval(Env<Value>, Node<Expr>),
    Op(&'static str, Span),
    Let(Name, Env<Value>, Node<Expr>),
    App(Span),
}

#[derive(Clone)]
enum Value {
    Num(Int),
    Closure(Name, Node<Expr>, Env<Value>),
}

impl State {
    pub fn new(program: &Node<Expr>) -> Self {
        Self { cont: [Frame::Eval(Env::new(), program.clone())].into(), stack: Stack::new() }
    }

    fn eval(&mut self, env: Env<Value>, expr: &Node<Expr>) -> Result<Rule, Halt> {
        let eval = |e: &Node<Expr>| Frame::Eval(env.clone(), e.clone());
        Ok(match &**expr {
            Expr::Num(n) => self.stack.pushed(Value::Num(n.clone()), Rule::ENum),
            Expr::Id(x) => self.stack.pushed(env.lookup(*x, expr, Rule::EId)?.clone(), Rule::EId),
            Expr::Op(op, a, b) => self.cont.prepended([eval(a), eval(b), Frame::Op(op, expr.span())], Rule::EOp),
            Expr::Let(x, a, b) => self.cont.prepended([eval(a), Frame::Let(*x, env, b.clone())], Rule::ELet),
            Expr::Fun(x, body) => self.stack.pushed(Value::Closure(*x, body.clone(), env), Rule::EFun),
            Expr::App(f, arg) => self.cont.prepended([eval(f), eval(arg), Frame::App(expr.span())], Rule::EApp),
        })
    }
}

impl Machine for State {
    type Rule = Rule;

    fn step(&mut self, _: &mut Io) -> Result<Rule, Halt> {
        let Some(frame) = self.cont.pop() else { return Err(Halt::value(self.stack.operand().printed()?)) };
        Ok(match frame {
            Frame::Eval(env, expr) => self.eval(env, &expr)?,
            Frame::Op(op, at) => {
                let result = match (op, self.stack.operands()) {
                    ("+", [Value::Num(n1), Value::Num(n2)]) => Value::Num(n1.plus(&n2)?),
                    ("-", [Value::Num(n1), Value::Num(n2)]) => Value::Num(n1.minus(&n2)?),
                    ("*", [Value::Num(n1), Value::Num(n2)]) => Value::Num(n1.times(&n2)?),
                    (_, values) => return Err(Diagnostic::needs(at, Rule::IOp, "two numbers", &values).into()),
                };
                self.stack.pushed(result, Rule::IOp)
            }
            Frame::Let(x, env, e) => self.cont.pushed(Frame::Eval(env.bind(x, self.stack.operand()), e), Rule::ILet),
            Frame::App(at) => match self.stack.operands() {
                [Value::Closure(x, e, env), v] => self.cont.pushed(Frame::Eval(env.bind(x, v), e), Rule::IApp),
                [other, _] => return Err(Diagnostic::needs(at, Rule::IApp, "a function", &[other]).into()),
            },
        })
    }

    fn view(&self, view: &mut View) {
        view.sequence("continuation", "k", self.cont.iter(), Frame::show);
        view.sequence("stack", "s", self.stack.iter(), Value::show);
        if let Some(Frame::Eval(env, _)) = self.cont.top() {
            view.map("environment", "σ", env.iter(), Value::show);
        }
    }

    fn focus(&self) -> Option<Span> {
        self.cont.top().map(|frame| match frame {
            Frame::Eval(_, e) | Frame::Let(_, _, e) => e.span(),
            Frame::Op(_, at) | Frame::App(at) => *at,
        })
    }

    fn depth(&self) -> usize {
        self.cont.len()
    }
}

impl Show for Frame {
    fn show<'a>(&'a self, pen: &mut Pen<'a>) {
        match self {
            Self::Eval(_, e) => pen.text("⊢").excerpt(e.span()),
            Self::Op(op, _) => pen.text(format!("({op})")),
            Self::Let(x, _, e) => pen.text(format!("let[{x}, ")).excerpt(e.span()).text("]"),
            Self::App(_) => pen.text("app"),
        };
    }
}

impl Show for Value {
    fn show<'a>(&'a self, pen: &mut Pen<'a>) {
        match self {
            Self::Num(n) => pen.part(n),
            Self::Closure(..) => pen.text("<function>"),
        };
    }
}
