//! The rules for `σ⊢e`, one arm each.

use semlab_core::Halt;
use semlab_core::syntax::Node;

use super::Frame::*;
use super::{Names, State, stuck};
use crate::rules::Rule;
use crate::syntax::{Expr, Field, Op};
use crate::value::{Control, Env, Value};

impl State {
    #[inline(always)]
    pub(super) fn eval(&mut self, env: Env, expr: Node<Expr>) -> Result<Rule, Halt> {
        let eval = |e: &Node<Expr>| Eval(env.clone(), e.clone());
        let address =
            |x, rule| env.get(x).copied().ok_or_else(|| stuck::free_name(x, rule, &expr, &env, &self.program));
        Ok(match &*expr {
            Expr::Undefined => self.stack.pushed(Value::Undefined, Rule::EUndef),
            Expr::Num(n) => self.stack.pushed(Value::Int(n.clone()), Rule::ENum),
            Expr::Bool(b) => self.stack.pushed(Value::Bool(*b), Rule::EBool),
            &Expr::Binary(op, ref a, ref b) => {
                self.cont.prepend([eval(a), Eval(env, b.clone()), Operate(op, expr)]);
                match op {
                    Op::Add => Rule::EAdd,
                    Op::Mul => Rule::EMul,
                    Op::Div => Rule::EDiv,
                    Op::Mod => Rule::EMod,
                    Op::Eq => Rule::EEq,
                    Op::Lt => Rule::ELt,
                }
            }
            Expr::Var(x, a, b) => {
                self.cont.prepend([eval(a), Def(Names::One(*x), env, b.clone())]);
                Rule::EVar
            }
            Expr::Id(x) => {
                let a = address(*x, Rule::EId)?;
                self.stack.pushed(self.memory[a].clone(), Rule::EId)
            }
            Expr::Assign(x, e) => {
                let a = address(*x, Rule::EAssign)?;
                self.cont.prepend([Eval(env, e.clone()), Write(a, expr)]);
                Rule::EAssign
            }
            Expr::Seq(a, b) => {
                self.cont.prepend([eval(a), Pop, Eval(env, b.clone())]);
                Rule::ESeq
            }
            Expr::If(c, a, b) => {
                let then = self.capture([eval(a)]);
                self.cont.prepend([eval(c), JmpIf(then, expr.clone()), Eval(env, b.clone())]);
                Rule::EIf
            }
            Expr::While(c, b) => {
                let mut handlers = self.handlers.clone();
                handlers.set(Control::Continue, self.capture([Pop, eval(&expr)]));
                handlers.set(Control::Break, self.capture([]));
                let stack = self.stack.save();
                let body = self.continuation([eval(b), Jmp(Control::Continue, expr.clone())].into(), stack, handlers);
                self.cont.prepend([Eval(env, c.clone()), JmpIf(body, expr)]);
                self.stack.pushed(Value::Undefined, Rule::EWhile)
            }
            Expr::Break => {
                self.replace_cont([Jmp(Control::Break, expr)]);
                self.stack.pushed(Value::Undefined, Rule::EBreak)
            }
            Expr::Continue => {
                self.replace_cont([Jmp(Control::Continue, expr)]);
                self.stack.pushed(Value::Undefined, Rule::EContinue)
            }
            Expr::Fun(f) if f.is_generator => self.stack.pushed(Value::Closure(f.clone(), env), Rule::EGen),
            Expr::Fun(f) => self.stack.pushed(Value::Closure(f.clone(), env), Rule::EFun),
            Expr::App(f, args) => {
                self.cont.push(Call(args.len(), expr.clone()));
                self.cont.prepend_all(args.iter().map(eval));
                self.cont.push(Eval(env, f.clone()));
                Rule::EApp
            }
            Expr::Return(e) => {
                self.cont.prepend([Eval(env, e.clone()), Return(expr)]);
                Rule::EReturn
            }
            Expr::Try(a, x, b) => {
                let (catch, finally) = (self.capture([Def(Names::One(*x), env.clone(), b.clone())]), self.capture([]));
                self.handlers.set(Control::Throw, catch);
                self.handlers.set(Control::Finally, finally);
                self.replace_cont([Eval(env, a.clone()), Jmp(Control::Finally, expr)]);
                Rule::ETry
            }
            Expr::Throw(e) => {
                self.replace_cont([Eval(env, e.clone()), Jmp(Control::Throw, expr)]);
                Rule::EThrow
            }
            Expr::Next(e, None) => {
                self.cont.prepend([eval(e), Eval(env, Node::implied(Expr::Undefined, expr.span())), Next(expr)]);
                Rule::EIterNext1
            }
            Expr::Next(e, Some(a)) => {
                self.cont.prepend([eval(e), Eval(env, a.clone()), Next(expr)]);
                Rule::EIterNext2
            }
            Expr::Yield(e) => {
                let paused = self.capture([]);
                self.stack.prepend([Value::Bool(false), Value::Continuation(paused)]);
                self.replace_cont([Eval(env, e.clone()), Yield(expr)]);
                Rule::EYield
            }
            &Expr::Field(ref e, field) => {
                self.cont.prepend([Eval(env, e.clone()), Select(field, expr)]);
                if field == Field::Value { Rule::EValueField } else { Rule::EDoneField }
            }
            Expr::Sugar(_) => unreachable!("a program is desugared before it runs"),
        })
    }
}
