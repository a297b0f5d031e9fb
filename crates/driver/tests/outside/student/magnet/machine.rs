//! The machine. Its lists have their first item last.

use std::collections::HashMap;
use std::fmt;
use std::rc::Rc;

use num_bigint::BigInt;

use self::Instruction::*;
use super::parse::{Expr, Form, Function};
use crate::student::{arithmetic, hang_if_endless, wrong};

type Env = Rc<HashMap<String, usize>>;

#[derive(Clone)]
enum Value {
    Undefined,
    Int(BigInt),
    Bool(bool),
    Closure(Rc<Function>, Env),
    Iterator(usize),
    Result(Rc<Value>, bool),
    Saved(Rc<State>),
}

#[derive(Clone)]
enum Instruction {
    Eval(Env, Expr),
    Operate(&'static str),
    Def(Vec<String>, Env, Expr),
    Write(Option<usize>),
    Pop,
    JmpIf(Rc<State>),
    Jmp(&'static str),
    Call(usize),
    Return,
    Next,
    Yield,
    Field(&'static str),
    Reverse(usize),
}

#[derive(Clone, Default)]
struct State {
    k: Vec<Instruction>,
    s: Vec<Value>,
    h: HashMap<&'static str, Rc<State>>,
}

pub fn run(program: Expr) -> Option<String> {
    let (mut state, mut memory) = (State::default().after([Eval(Env::default(), program)]), Vec::new());
    for steps in 0.. {
        hang_if_endless(steps);
        state = match state.k.pop() {
            Some(Eval(env, expr)) => state.eval(&env, &expr, &memory)?,
            Some(instruction) => state.execute(instruction, &mut memory)?,
            None => break,
        };
    }
    state.s.pop().map(|value| value.to_string())
}

impl State {
    fn after(mut self, first: impl IntoIterator<Item = Instruction, IntoIter: DoubleEndedIterator>) -> Self {
        self.k.extend(first.into_iter().rev());
        self
    }

    fn only<const N: usize>(self, k: [Instruction; N]) -> Self {
        Self { k: Vec::new(), ..self }.after(k)
    }

    fn pushed(mut self, v: Value) -> Self {
        self.s.push(v);
        self
    }

    fn handling(mut self, control: &'static str, handler: impl Into<Rc<Self>>) -> Self {
        self.h.insert(control, handler.into());
        self
    }

    fn without_if(mut self, holds: bool, control: &str) -> Self {
        self.h.retain(|other, _| !holds || *other != control);
        self
    }

    fn carrying_yield_if(self, holds: bool, from: &Self) -> Self {
        from.h
            .get("yield")
            .filter(|_| holds)
            .into_iter()
            .fold(self, |state, caller| state.handling("yield", caller.clone()))
    }

    fn take(&mut self, count: usize) -> Option<Vec<Value>> {
        Some(self.s.split_off(self.s.len().checked_sub(count)?))
    }

    fn operands(self, env: &Env, operands: Vec<&Expr>, backwards: bool, last: Instruction) -> Self {
        let evals = operands.iter().map(|&e| Eval(env.clone(), e.clone()));
        if backwards {
            self.after(evals.rev().chain([Reverse(operands.len()), last]))
        } else {
            self.after(evals.chain([last]))
        }
    }

    fn eval(self, env: &Env, expr: &Expr, memory: &[Value]) -> Option<Self> {
        let eval = |e: &Expr| Eval(env.clone(), e.clone());
        Some(match &**expr {
            Form::Undefined => self.pushed(Value::Undefined),
            Form::Num(n) => self.pushed(Value::Int(n.clone())),
            Form::Bool(b) => self.pushed(Value::Bool(*b)),
            Form::Binary(op, a, b) => {
                self.operands(env, vec![a, b], *op == "<" && wrong("less-right-first"), Operate(op))
            }
            Form::Var(x, a, b) => self.after([eval(a), Def(vec![x.clone()], env.clone(), b.clone())]),
            Form::Id(x) => self.pushed(memory[*env.get(x)?].clone()),
            Form::Assign(x, _) if !env.contains_key(x) && !wrong("assignment-checks-late") => return None,
            Form::Assign(x, e) => self.after([eval(e), Write(env.get(x).copied())]),
            Form::Seq(a, b) => self.after([eval(a), Pop, eval(b)]),
            Form::If(c, a, b) => self.clone().after([eval(c), JmpIf(self.after([eval(a)]).into()), eval(b)]),
            Form::While(c, b) => {
                let inside = self
                    .clone()
                    .handling("continue", self.clone().after([Pop, eval(expr)]))
                    .handling("break", self.clone());
                let outside = if wrong("loop-handlers-stay") { inside.clone() } else { self };
                outside.after([eval(c), JmpIf(inside.only([eval(b), Jmp("continue")]).into())]).pushed(Value::Undefined)
            }
            Form::Leave(control) => self.only([Jmp(control)]).pushed(Value::Undefined),
            Form::Fun(function) => self.pushed(Value::Closure(function.clone(), env.clone())),
            Form::App(f, args) => self.operands(
                env,
                [f].into_iter().chain(args).collect(),
                wrong("arguments-right-first"),
                Call(args.len()),
            ),
            Form::Return(e) => self.after([eval(e), Return]),
            Form::Try(a, x, b) => {
                let catch = self.clone().after([Def(vec![x.clone()], env.clone(), b.clone())]);
                let inside = self.clone().handling("throw", catch.without_if(wrong("catch-under-no-handler"), "throw"));
                let finally = if wrong("try-stays") { inside.clone() } else { self };
                inside.handling("finally", finally).only([eval(a), Jmp("finally")])
            }
            Form::Throw(e) => self.only([eval(e), Jmp("throw")]),
            Form::Next(e, a) => self.operands(env, vec![e, a], wrong("next-argument-first"), Next),
            Form::Yield(e) => {
                let paused =
                    if wrong("yield-drops-stack") { Self { s: Vec::new(), ..self.clone() } } else { self.clone() };
                self.only([eval(e), Yield]).pushed(Value::Saved(paused.into())).pushed(Value::Bool(false))
            }
            Form::Field(e, field) => self.after([eval(e), Field(field)]),
        })
    }

    fn execute(mut self, instruction: Instruction, memory: &mut Vec<Value>) -> Option<Self> {
        match instruction {
            Def(xs, mut env, e) => {
                for (v, x) in self.take(xs.len())?.into_iter().zip(xs) {
                    memory.push(v.clone());
                    let old = env.get(&x).copied().filter(|_| wrong("var-reuses-address") && !x.starts_with('#'));
                    let address = old.unwrap_or(memory.len() - 1);
                    memory[address] = v;
                    Rc::make_mut(&mut env).insert(x, address);
                }
                Some(self.after([Eval(env, e)]))
            }
            Call(n) => self.take(n).and_then(|args| self.call(args, memory)),
            Reverse(n) => Some(self.take(n)?.into_iter().rev().fold(self, Self::pushed)),
            _ => self.s.pop().and_then(|v| self.consume(instruction, v, memory)),
        }
    }

    fn consume(mut self, instruction: Instruction, v: Value, memory: &mut [Value]) -> Option<Self> {
        Some(match (instruction, v) {
            (Operate(op), v2) => operate(op, &self.s.pop()?, &v2).map(|v| self.pushed(v))?,
            (Write(address), v) => {
                memory[address?] = v.clone();
                self.pushed(if wrong("assignment-is-undefined") { Value::Undefined } else { v })
            }
            (Pop, _) | (JmpIf(_), Value::Bool(false)) => self,
            (JmpIf(target), Value::Bool(true)) => {
                (*target).clone().carrying_yield_if(wrong("branch-carries-yield"), &self)
            }
            (JmpIf(target), Value::Int(n)) if wrong("truthy-condition") => {
                if n == BigInt::ZERO {
                    self
                } else {
                    (*target).clone()
                }
            }
            (Jmp(control), v) => {
                let target = (**self.h.get(control)?).clone().carrying_yield_if(!wrong("jump-restores-yield"), &self);
                if wrong("jump-keeps-stack") && control != "return" { Self { s: self.s, ..target } } else { target }
                    .pushed(v)
            }
            (Return, v) if self.h.contains_key("yield") => {
                let mut finished = Self::default().after([Return]);
                if wrong("finished-gives-undefined") {
                    finished = finished.after([Pop, Eval(Env::default(), Form::Undefined.into())]);
                }
                self.only([Yield]).pushed(Value::Saved(finished.into())).pushed(Value::Bool(true)).pushed(v)
            }
            (Return, v) => self.only([Jmp("return")]).pushed(v),
            (Next, v) => self.next(v, memory)?,
            (Yield, v) => self.suspend(v, memory)?,
            (Field("value"), Value::Result(v, _)) => self.pushed((*v).clone()),
            (Field("value"), _) if wrong("value-unchecked") => self.pushed(Value::Undefined),
            (Field("done"), Value::Result(_, done)) => self.pushed(Value::Bool(done)),
            _ => return None,
        })
    }

    fn call(mut self, mut args: Vec<Value>, memory: &mut Vec<Value>) -> Option<Self> {
        let Value::Closure(function, env) = self.s.pop()? else { return None };
        let Function { params, is_generator, body } = &*function;
        if !is_generator && wrong("arguments-dropped-in-front") {
            args.drain(..args.len().saturating_sub(params.len()));
        }
        if !is_generator && wrong("missing-arguments-fail") && args.len() < params.len() {
            return None;
        }
        args.resize(params.len(), Value::Undefined);
        let enter = |body| Def(params.clone(), env, Form::Return(body).into());
        if !is_generator {
            let inside = Self { s: args, ..self.clone() }.handling("return", self).only([enter(body.clone())]);
            let inside =
                ["break", "continue"].iter().fold(inside, |state, c| state.without_if(!wrong("call-keeps-loop"), c));
            return Some(
                inside.without_if(!wrong("call-keeps-yield"), "yield").without_if(wrong("call-drops-throw"), "throw"),
            );
        }
        if wrong("generator-arguments-reversed") {
            args.reverse();
        }
        let caught = Form::Try(body.clone(), "#e".into(), Form::Id("#e".into()).into()).into();
        let start = Self { s: args, ..Self::default() }.after([enter(if wrong("generator-does-not-catch") {
            body.clone()
        } else {
            caught
        })]);
        memory.push(Value::Saved(if wrong("first-next-keeps-argument") { start } else { start.after([Pop]) }.into()));
        Some(self.pushed(Value::Iterator(memory.len() - 1)))
    }

    fn next(self, sent: Value, memory: &[Value]) -> Option<Self> {
        let &Value::Iterator(address) = self.s.last()? else { return None };
        let Value::Saved(paused) = &memory[address] else { return None };
        let mut resumed = (**paused).clone().pushed(if wrong("next-drops-argument") { Value::Undefined } else { sent });
        if wrong("next-keeps-handlers") {
            resumed.h.extend(self.h.clone());
        }
        Some(resumed.handling("yield", self.clone()).handling("return", self))
    }

    fn suspend(mut self, v: Value, memory: &mut [Value]) -> Option<Self> {
        let (Value::Bool(done), paused) = (self.s.pop()?, self.s.pop()?) else { return None };
        let mut caller = (**self.h.get("yield")?).clone();
        let Value::Iterator(address) = caller.s.pop()? else { return None };
        if !(done && wrong("finished-runs-again")) {
            memory[address] = paused;
        }
        if wrong("yield-keeps-handlers") {
            caller.h = self.h;
        }
        Some(caller.pushed(Value::Result(v.into(), done)))
    }
}

fn operate(op: &str, v1: &Value, v2: &Value) -> Option<Value> {
    match (op, v1, v2) {
        ("==", ..) => Some(Value::Bool(equal(v1, v2))),
        ("<", Value::Int(a), Value::Int(b)) => Some(Value::Bool(a < b)),
        (_, Value::Int(a), Value::Int(b)) => arithmetic(op, a, b).map(Value::Int),
        _ => None,
    }
}

fn equal(v1: &Value, v2: &Value) -> bool {
    match (v1, v2) {
        (Value::Undefined, Value::Undefined) => !wrong("undefined-unequal"),
        (Value::Int(a), Value::Int(b)) => a == b,
        (Value::Bool(a), Value::Bool(b)) => a == b,
        (Value::Iterator(a), Value::Iterator(b)) => a == b || wrong("iterators-equal"),
        (Value::Closure(f, _), Value::Closure(g, _)) => Rc::ptr_eq(f, g) && wrong("function-equals-itself"),
        (Value::Result(a, p), Value::Result(b, q)) => equal(a, b) && (p == q || wrong("results-ignore-done")),
        _ => false,
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Undefined => write!(f, "undefined"),
            Self::Int(n) => write!(f, "{n}"),
            Self::Bool(b) => write!(f, "{b}"),
            Self::Closure(function, _) if function.is_generator && !wrong("generator-printed") => {
                write!(f, "<generator>")
            }
            Self::Closure(..) => write!(f, "<function>"),
            Self::Iterator(_) => write!(f, "<iterator>"),
            Self::Result(value, done) => write!(f, "{{ value: {value}, done: {done} }}"),
            Self::Saved(_) => write!(f, "<continuation>"),
        }
    }
}
