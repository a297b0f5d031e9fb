//! The machine. Its lists have their first item last.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::fmt;
use std::rc::Rc;

use num_bigint::BigInt;

use super::parse::{Expr, Form, Function};
use crate::student::{arithmetic, hang_if_endless, wrong};

#[derive(Clone)]
enum Value {
    Int(BigInt),
    Bool(bool),
    Tuple(Vec<Value>),
    Nil,
    Cons(Rc<(Value, Value)>),
    Closure(Function, Rc<RefCell<Scope>>),
    /// With whether it has been called.
    Continuation(Rc<(State, Cell<bool>)>),
}

#[derive(Clone, Default)]
struct Scope {
    env: Rc<HashMap<String, Value>>,
    handler: Option<Rc<(Expr, Scope, State)>>,
}

#[derive(Clone)]
enum Frame {
    Eval(Scope, Expr),
    Operate(&'static str),
    Branch(Scope, Expr, Expr),
    Gather(usize),
    Select(String),
    Bind(String, Scope, Expr),
    Apply(usize, Scope),
    Throw(Scope),
    Reverse(usize),
    CheckInt,
}

#[derive(Clone)]
struct State {
    k: Vec<Frame>,
    s: Vec<Value>,
}

pub fn run(program: Expr) -> Option<String> {
    let mut state = State { k: vec![Frame::Eval(Scope::default(), program)], s: Vec::new() };
    for steps in 0.. {
        hang_if_endless(steps);
        let Some(frame) = state.k.pop() else { break };
        state.execute(frame)?;
    }
    state.s.pop().map(|value| value.to_string())
}

impl Scope {
    fn with(&self, name: &str, value: Value) -> Self {
        let mut scope = self.clone();
        Rc::make_mut(&mut scope.env).insert(name.into(), value);
        scope
    }

    fn unguarded_if(&self, mistake: &str) -> Self {
        Self { handler: self.handler.clone().filter(|_| !wrong(mistake)), ..self.clone() }
    }
}

impl State {
    fn then(&mut self, frames: impl IntoIterator<Item = Frame, IntoIter: DoubleEndedIterator>) {
        self.k.extend(frames.into_iter().rev());
    }

    fn take(&mut self, count: usize) -> Option<Vec<Value>> {
        Some(self.s.split_off(self.s.len().checked_sub(count)?))
    }

    fn operands(&mut self, scope: &Scope, operands: &[Expr], backwards: bool, last: Frame) {
        let evals = operands.iter().map(|e| Frame::Eval(scope.clone(), e.clone()));
        self.k.push(last);
        if backwards { self.then(evals.rev().chain([Frame::Reverse(operands.len())])) } else { self.then(evals) }
    }

    fn eval(&mut self, scope: Scope, expr: &Form) -> Option<()> {
        let eval = |e: &Expr| Frame::Eval(scope.clone(), e.clone());
        match expr {
            Form::Id(x) => self.s.push(scope.env.get(x)?.clone()),
            Form::Num(n) => self.s.push(Value::Int(n.clone())),
            Form::Bool(b) => self.s.push(Value::Bool(*b)),
            Form::Nil => self.s.push(Value::Nil),
            Form::Binary("+", a, b) if wrong("add-checks-early") => {
                self.then([eval(a), Frame::CheckInt, eval(b), Frame::Operate("+")]);
            }
            Form::Binary(op, a, b) => {
                let backwards =
                    (*op == "*" && wrong("multiply-right-first")) || (*op == "::" && wrong("cons-right-first"));
                self.operands(&scope, &[a.clone(), b.clone()], backwards, Frame::Operate(op));
            }
            Form::If(c, a, b) => self.then([eval(c), Frame::Branch(scope.clone(), a.clone(), b.clone())]),
            Form::Tuple(items) => self.operands(&scope, items, wrong("tuple-right-first"), Frame::Gather(items.len())),
            Form::Member(e, member) => self.then([eval(e), Frame::Select(member.clone())]),
            Form::Val(x, a, b) => {
                self.then([eval(a), Frame::Bind(x.clone(), scope.unguarded_if("val-drops-handler"), b.clone())]);
            }
            Form::Vcc(x, e) => {
                let here = Value::Continuation(Rc::new((self.clone(), Cell::new(false))));
                self.k.push(Frame::Eval(scope.with(x, here), e.clone()));
            }
            Form::Fun(function) => self.s.push(Value::Closure(function.clone(), RefCell::new(scope).into())),
            Form::Defs(defs, e) => self.k.push(Frame::Eval(define(scope, defs), e.clone())),
            Form::App(f, args) if wrong("callee-last") => {
                let n = args.len();
                let rest = [Frame::Reverse(n), eval(f), Frame::Reverse(n + 1), Frame::Apply(n, scope.clone())];
                self.then(args.iter().map(eval).chain(rest));
            }
            Form::App(f, args) => {
                self.operands(&scope, args, false, Frame::Apply(args.len(), scope.unguarded_if("call-drops-handler")));
                self.k.push(eval(f));
            }
            Form::Throw(e) => self.then([eval(e), Frame::Throw(scope.clone())]),
            Form::Try(a, b) => {
                let handler = Some(Rc::new((b.clone(), scope.clone(), self.clone())));
                self.k.push(Frame::Eval(Scope { handler, ..scope }, a.clone()));
            }
        }
        Some(())
    }

    fn execute(&mut self, frame: Frame) -> Option<()> {
        match frame {
            Frame::Eval(scope, expr) => self.eval(scope, &expr)?,
            Frame::Operate(op) => {
                let (v2, v1) = (self.s.pop()?, self.s.pop()?);
                self.s.push(operate(op, v1, v2)?);
            }
            Frame::Branch(scope, a, b) => match self.s.pop()? {
                Value::Bool(false) => self.k.push(Frame::Eval(scope.unguarded_if("branch-drops-handler"), b)),
                v if matches!(v, Value::Bool(true)) || wrong("truthy-condition") => self.k.push(Frame::Eval(scope, a)),
                _ => return None,
            },
            Frame::Gather(n) => self.take(n).map(|items| self.s.push(Value::Tuple(items)))?,
            Frame::Select(member) => select(&member, self.s.pop()?).map(|v| self.s.push(v))?,
            Frame::Bind(x, scope, e) => self.k.push(Frame::Eval(scope.with(&x, self.s.pop()?), e)),
            Frame::Apply(n, caller) => self.take(n).and_then(|args| self.apply(args, caller))?,
            Frame::Throw(thrower) => self.throw(&thrower)?,
            Frame::Reverse(n) => self.take(n).map(|values| self.s.extend(values.into_iter().rev()))?,
            Frame::CheckInt => matches!(self.s.last()?, Value::Int(_)).then_some(())?,
        }
        Some(())
    }

    fn apply(&mut self, mut args: Vec<Value>, caller: Scope) -> Option<()> {
        match self.s.pop()? {
            Value::Closure((params, body), home)
                if args.len() == params.len() || (args.len() > params.len() && wrong("surplus-arguments")) =>
            {
                let mut scope = home.borrow().clone();
                if wrong("dynamic-scope") {
                    Rc::make_mut(&mut scope.env).extend((*caller.env).clone());
                }
                if !wrong("lexical-handler") {
                    scope.handler = caller.handler;
                }
                if wrong("arguments-reversed") {
                    args.reverse();
                }
                for (x, v) in params.iter().zip(args) {
                    if !(wrong("parameter-under-closure") && scope.env.contains_key(x)) {
                        scope = scope.with(x, v);
                    }
                }
                self.k.push(Frame::Eval(scope, body));
            }
            Value::Continuation(saved) if args.len() == 1 || wrong("continuation-arity") => {
                if saved.1.replace(true) && wrong("one-shot-continuation") {
                    return None;
                }
                self.resume(&saved.0, args.into_iter().next()?, "continuation-keeps-stack");
            }
            _ => return None,
        }
        Some(())
    }

    fn throw(&mut self, thrower: &Scope) -> Option<()> {
        let (catch, outer, saved) = thrower.handler.as_deref()?;
        let scope = Scope {
            env: if wrong("handler-in-throw-scope") { thrower } else { outer }.env.clone(),
            handler: if wrong("handler-under-itself") { thrower } else { outer }.handler.clone(),
        };
        let v = self.s.pop()?;
        self.resume(saved, v, "throw-keeps-stack");
        let call = Frame::Apply(1, scope.unguarded_if("handler-call-unguarded"));
        self.then([Frame::Eval(scope, catch.clone()), Frame::Reverse(2), call]);
        Some(())
    }

    fn resume(&mut self, saved: &Self, v: Value, keeps_stack: &str) {
        self.k.clone_from(&saved.k);
        if !wrong(keeps_stack) {
            self.s.clone_from(&saved.s);
        }
        self.s.push(v);
    }
}

fn define(mut scope: Scope, defs: &[(String, Function)]) -> Scope {
    let mut home = Rc::new(RefCell::default());
    for (name, function) in defs {
        if wrong("no-mutual-recursion") {
            home = Rc::default();
        }
        scope = scope.with(name, Value::Closure(function.clone(), home.clone()));
        home.replace(scope.clone());
    }
    scope
}

fn operate(op: &str, v1: Value, v2: Value) -> Option<Value> {
    Some(match (op, &v1, &v2) {
        ("::", _, Value::Nil | Value::Cons(_)) => Value::Cons((v1, v2).into()),
        ("::", ..) => wrong("cons-unchecked").then(|| Value::Cons((v1, v2).into()))?,
        ("==", Value::Bool(a), Value::Bool(b)) if wrong("equal-booleans") => Value::Bool(a == b),
        ("==", Value::Int(a), Value::Int(b)) => Value::Bool(a == b),
        ("<", Value::Int(a), Value::Int(b)) => Value::Bool(a < b || (a == b && wrong("less-or-equal"))),
        (_, Value::Int(a), Value::Int(b)) => Value::Int(arithmetic(op, a, b)?),
        _ => return None,
    })
}

fn select(member: &str, v: Value) -> Option<Value> {
    Some(match (member, v) {
        ("isEmpty", Value::Nil) => Value::Bool(true),
        ("isEmpty", v) if matches!(v, Value::Cons(_)) || wrong("empty-unchecked") => Value::Bool(false),
        ("head", Value::Cons(cell)) => cell.0.clone(),
        ("tail", Value::Cons(cell)) => cell.1.clone(),
        ("tail", Value::Nil) if wrong("tail-of-nil") => Value::Nil,
        ("Function", Value::Continuation(_)) => Value::Bool(!wrong("continuation-is-no-function")),
        ("Int", Value::Int(_)) | ("Boolean", Value::Bool(_)) | ("Tuple", Value::Tuple(_)) => Value::Bool(true),
        ("List", Value::Nil | Value::Cons(_)) | ("Function", Value::Closure(..)) => Value::Bool(true),
        ("Int" | "Boolean" | "Tuple" | "List" | "Function", _) => Value::Bool(false),
        (index, Value::Tuple(items)) => items.get(index.strip_prefix('_')?.parse::<usize>().ok()? - 1)?.clone(),
        _ => return None,
    })
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Int(n) => write!(f, "{n}"),
            Self::Bool(b) => write!(f, "{b}"),
            Self::Tuple(items) => write!(f, "({})", items.iter().map(Self::to_string).collect::<Vec<_>>().join(", ")),
            Self::Nil => write!(f, "Nil"),
            Self::Cons(cell) => write!(f, "({} :: {})", cell.0, cell.1),
            Self::Continuation(_) if !wrong("continuation-printed") => write!(f, "<continuation>"),
            Self::Closure(..) | Self::Continuation(_) => write!(f, "<function>"),
        }
    }
}
