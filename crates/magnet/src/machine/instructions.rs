//! The rules for the other instructions, one arm each.

use std::iter::repeat_with;

use semlab_core::Halt;
use semlab_core::state::{List, Shared};
use semlab_core::syntax::Node;

use super::Frame::{self, *};
use super::{Names, OPERANDS_ARE_THERE, State, stuck};
use crate::rules::Rule;
use crate::syntax::{Expr, Field, Op};
use crate::value::{Control, Handlers, Value};

impl State {
    #[inline(always)]
    pub(super) fn execute(&mut self, instruction: Frame) -> Result<Rule, Halt> {
        Ok(match instruction {
            Eval(env, expr) => self.eval(env, expr)?,
            Operate(op, at) => self.stack.combine(|v1, v2| operate(op, v1, v2, &at))?,
            Def(xs, env, e) => {
                let xs = xs.as_slice();
                let addresses = self.stack.pop_many(xs.len()).map(|v| self.memory.alloc(v));
                self.cont.push(Eval(env.bind_all(xs.iter().copied().zip(addresses)), e));
                Rule::IDef
            }
            Write(a, _at) => {
                self.memory[a] = self.stack.top().expect(OPERANDS_ARE_THERE).clone();
                Rule::IWrite
            }
            Pop => {
                self.stack.operand();
                Rule::IPop
            }
            JmpIf(target, at) => match self.stack.operand() {
                Value::Bool(true) => {
                    self.resume(&target);
                    Rule::IJmpIfTrue
                }
                Value::Bool(false) => Rule::IJmpIfFalse,
                other => return Err(stuck::condition(&other, &at)),
            },
            Jmp(c, at) => {
                let v = self.stack.operand();
                let target = self.handlers.get(c).cloned().ok_or_else(|| stuck::no_handler(c, &v, &at))?;
                let carried = self.handlers.get(Control::Yield).cloned();
                self.resume(&target);
                if let Some(caller) = carried {
                    self.handlers.set(Control::Yield, caller);
                }
                self.stack.pushed(v, Rule::IJmp)
            }
            Call(n, at) => self.call(n, &at)?,
            Return(at) if self.handlers.get(Control::Yield).is_some() => {
                let finished = self.continuation([Return(at.clone())].into(), List::new(), Handlers::new());
                let v = self.stack.operand();
                self.stack.prepend([v, Value::Bool(true), Value::Continuation(finished)]);
                self.replace_cont([Yield(at)]);
                Rule::IReturn
            }
            Return(at) => {
                self.replace_cont([Jmp(Control::Return, at)]);
                Rule::IReturn
            }
            Next(at) => {
                let v = self.stack.operand();
                let Value::Continuation(paused) = (match self.stack.top().expect(OPERANDS_ARE_THERE) {
                    Value::Iterator(a) => self.memory[*a].clone(),
                    other => return Err(stuck::next(other, &at)),
                }) else {
                    unreachable!("only ICallGen and IYield write to an iterator's address")
                };
                let caller = self.capture([]);
                self.resume(&paused);
                self.handlers.set(Control::Yield, caller.clone());
                self.handlers.set(Control::Return, caller);
                self.stack.pushed(v, Rule::INext)
            }
            Yield(at) => {
                let [paused, b, v] = self.stack.operands();
                let done = matches!(b, Value::Bool(true));
                let caller = self.handlers.get(Control::Yield).cloned();
                self.resume(&*caller.ok_or_else(|| stuck::no_handler(Control::Yield, &v, &at))?);
                let Value::Iterator(a) = self.stack.operand() else { unreachable!("INext saved the iterator on top") };
                self.memory[a] = paused;
                self.stack.pushed(Value::Result { value: Shared::new(v), done }, Rule::IYield)
            }
            Select(field, at) => match (field, self.stack.operand()) {
                (Field::Value, Value::Result { value, .. }) => {
                    self.stack.pushed(Value::clone(&value), Rule::IValueField)
                }
                (Field::Done, Value::Result { done, .. }) => self.stack.pushed(Value::Bool(done), Rule::IDoneField),
                (_, other) => return Err(stuck::field(field, &other, &at)),
            },
        })
    }

    #[inline(always)]
    fn call(&mut self, n: usize, at: &Node<Expr>) -> Result<Rule, Halt> {
        let mut given = self.stack.pop_many(n + 1);
        let (function, env) = match given.next().expect(OPERANDS_ARE_THERE) {
            Value::Closure(function, env) => (function, env),
            other => return Err(stuck::call(&other, at)),
        };
        let fitted = given.chain(repeat_with(|| Value::Undefined)).take(function.params.len());
        let args = fitted.fold(List::new(), |under, v| List::cons(v, under));
        let (is_generator, entry) = (function.is_generator, function.entry().clone());
        let body = Def(Names::ParamsOf(function), env, entry);

        if is_generator {
            let start = self.continuation([Pop, body].into(), args, Handlers::new());
            let a = self.memory.alloc(Value::Continuation(start));
            return Ok(self.stack.pushed(Value::Iterator(a), Rule::ICallGen));
        }
        let caller = self.capture([]);
        self.handlers.set(Control::Return, caller);
        for c in [Control::Break, Control::Continue, Control::Yield] {
            self.handlers.remove(c);
        }
        self.replace_cont([body]);
        self.stack.restore(args);
        Ok(Rule::ICallFun)
    }
}

#[inline(always)]
fn operate(op: Op, v1: &Value, v2: &Value, at: &Node<Expr>) -> Result<(Value, Rule), Halt> {
    let by_zero = |rule| stuck::division_by_zero(rule, v1, at);
    Ok(match (op, v1, v2) {
        (Op::Add, Value::Int(n1), Value::Int(n2)) => (Value::Int(n1.plus(n2)?), Rule::IAdd),
        (Op::Mul, Value::Int(n1), Value::Int(n2)) => (Value::Int(n1.times(n2)?), Rule::IMul),
        (Op::Div, Value::Int(n1), Value::Int(n2)) => {
            (Value::Int(n1.quotient(n2).ok_or_else(|| by_zero(Rule::IDiv))?), Rule::IDiv)
        }
        (Op::Mod, Value::Int(n1), Value::Int(n2)) => {
            (Value::Int(n1.remainder(n2).ok_or_else(|| by_zero(Rule::IMod))?), Rule::IMod)
        }
        (Op::Eq, _, _) => (Value::Bool(v1.equals(v2)), Rule::IEq),
        (Op::Lt, Value::Int(n1), Value::Int(n2)) => (Value::Bool(n1 < n2), Rule::ILt),
        _ => return Err(stuck::operands(op, v1, v2, at)),
    })
}
