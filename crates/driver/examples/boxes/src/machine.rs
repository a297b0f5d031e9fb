//! The machine. Each arm of `eval` and `step` is one rule.

use semlab::core::state::{Addr, Env, List, Mark, Marker, Need, Stack, Store};
use semlab::core::syntax::Node;
use semlab::core::text::{Pen, Show, View};
use semlab::core::{Diagnostic, Halt, Int, Io, Machine, Name, Span};

use crate::{rules::Rule, syntax::Expr};

#[derive(Clone)]
pub struct State {
    cont: Stack<Frame>,
    stack: Stack<Value>,
    store: Store<Value>,
}

#[derive(Clone)]
enum Frame {
    Eval(Env<Value>, Node<Expr>),
    Op(&'static str, Span),
    Let(Name, Env<Value>, Node<Expr>),
    App(Span),
    If(Env<Value>, Node<Expr>, Node<Expr>, Span),
    Box(Span),
    Get(Span),
    Set(Span),
}

#[derive(Clone)]
enum Value {
    Num(Int),
    Closure(Name, Node<Expr>, Env<Value>),
    Continuation(List<Frame>, List<Value>),
    Box(Addr),
}

impl State {
    pub fn new(program: &Node<Expr>) -> Self {
        Self { cont: [Frame::Eval(Env::new(), program.clone())].into(), stack: Stack::new(), store: Store::new() }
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
            Expr::If(test, yes, no) => {
                self.cont.prepended([eval(test), Frame::If(env, yes.clone(), no.clone(), test.span())], Rule::EIf)
            }
            Expr::Vcc(k, body) => {
                let here = Value::Continuation(self.cont.save(), self.stack.save());
                self.cont.pushed(Frame::Eval(env.bind(*k, here), body.clone()), Rule::EVcc)
            }
            Expr::Box(e) => self.cont.prepended([eval(e), Frame::Box(expr.span())], Rule::EBox),
            Expr::Get(e) => self.cont.prepended([eval(e), Frame::Get(expr.span())], Rule::EGet),
            Expr::Set(a, b) => self.cont.prepended([eval(a), eval(b), Frame::Set(expr.span())], Rule::ESet),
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
                    ("<", [Value::Num(n1), Value::Num(n2)]) => Value::Num(i64::from(n1 < n2).into()),
                    ("==", [Value::Num(n1), Value::Num(n2)]) => Value::Num(i64::from(n1 == n2).into()),
                    (_, values) => return Err(Diagnostic::needs(at, Rule::IOp, "two numbers", &values).into()),
                };
                self.stack.pushed(result, Rule::IOp)
            }
            Frame::Let(x, env, e) => self.cont.pushed(Frame::Eval(env.bind(x, self.stack.operand()), e), Rule::ILet),
            Frame::App(at) => match self.stack.operands() {
                [Value::Closure(x, e, env), v] => self.cont.pushed(Frame::Eval(env.bind(x, v), e), Rule::IApp),
                [Value::Continuation(cont, stack), v] => {
                    self.cont.restore(cont);
                    self.stack.restore(stack);
                    self.stack.pushed(v, Rule::IJump)
                }
                [other, _] => return Err(Diagnostic::needs(at, Rule::IApp, "a function", &[other]).into()),
            },
            Frame::If(env, yes, no, at) => match self.stack.operand() {
                Value::Num(n) if n.is_zero() => self.cont.pushed(Frame::Eval(env, no), Rule::IElse),
                Value::Num(_) => self.cont.pushed(Frame::Eval(env, yes), Rule::IThen),
                other => return Err(Diagnostic::needs(at, Rule::IThen, "a number", &[other]).into()),
            },
            Frame::Box(_) => {
                let a = self.store.alloc(self.stack.operand());
                self.stack.pushed(Value::Box(a), Rule::IBox)
            }
            Frame::Get(at) => match self.stack.operand() {
                Value::Box(a) => self.stack.pushed(self.store[a].clone(), Rule::IGet),
                other => return Err(Diagnostic::needs(at, Rule::IGet, "a box", &[other]).into()),
            },
            Frame::Set(at) => match self.stack.operands() {
                [Value::Box(a), v] => {
                    self.store[a] = v.clone();
                    self.stack.pushed(v, Rule::ISet)
                }
                [other, _] => return Err(Diagnostic::needs(at, Rule::ISet, "a box", &[other]).into()),
            },
        })
    }

    fn view(&self, view: &mut View) {
        view.sequence("continuation", "k", self.cont.iter(), Frame::show);
        view.sequence("stack", "s", self.stack.iter(), Value::show);
        view.map("store", "M", self.store.iter(), Value::show);
        if let Some(Frame::Eval(env, _)) = self.cont.top() {
            view.map("environment", "σ", env.iter(), Value::show);
        }
    }

    fn focus(&self) -> Option<Span> {
        self.cont.top().map(|frame| match frame {
            Frame::Eval(_, e) | Frame::Let(_, _, e) => e.span(),
            Frame::Op(_, at) | Frame::App(at) => *at,
            Frame::If(.., at) | Frame::Box(at) | Frame::Get(at) | Frame::Set(at) => *at,
        })
    }

    fn depth(&self) -> usize {
        self.cont.len()
    }

    fn reclaim(&mut self, need: Need) {
        self.store.reclaim(need, &[&self.cont, &self.stack]);
    }
}

impl Show for Frame {
    fn show<'a>(&'a self, pen: &mut Pen<'a>) {
        match self {
            Self::Eval(_, e) => pen.text("⊢").excerpt(e.span()),
            Self::Op(op, _) => pen.text(format!("({op})")),
            Self::Let(x, _, e) => pen.text(format!("let[{x}, ")).excerpt(e.span()).text("]"),
            Self::App(_) => pen.text("app"),
            Self::If(_, yes, no, _) => pen.text("if[").excerpt(yes.span()).text(", ").excerpt(no.span()).text("]"),
            Self::Box(_) => pen.text("box"),
            Self::Get(_) => pen.text("get"),
            Self::Set(_) => pen.text("set"),
        };
    }
}

impl Show for Value {
    fn show<'a>(&'a self, pen: &mut Pen<'a>) {
        match self {
            Self::Num(n) => pen.part(n),
            Self::Closure(..) => pen.text("<function>"),
            Self::Continuation(..) => pen.text("<continuation>"),
            Self::Box(a) => pen.text(if pen.is_view() { a.to_string() } else { "<box>".into() }),
        };
    }
}

impl Mark for Frame {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        if let Self::Eval(env, _) | Self::Let(_, env, _) | Self::If(env, ..) = self {
            env.mark(marker);
        }
    }
}

impl Mark for Value {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        match self {
            Self::Num(_) => {}
            Self::Closure(_, _, env) => env.mark(marker),
            Self::Continuation(cont, stack) => {
                cont.mark(marker);
                stack.mark(marker);
            }
            Self::Box(a) => a.mark(marker),
        }
    }
}
