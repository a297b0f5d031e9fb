//! `eval` and `cont` configurations.

use std::mem;

use semlab_core::{Halt, Io};

use super::Frame::*;
use super::{Cesk, FRAMES_FIT, Step};
use crate::rules::Rule;
use crate::syntax::{Expr, ExprId, Program, Selector};
use crate::value::Value::{self, Bool};

impl Cesk {
    /// `⟨E, c, κE⟩eval`
    #[inline(always)]
    pub(super) fn evaluate(&mut self, p: &Program, io: &mut Io, at: ExprId) -> Step {
        match p[at] {
            Expr::Int(n) => self.give(Value::Int(n), Rule::IntLiteral),
            Expr::Double(x) => self.give(Value::Double(x), Rule::DoubleLiteral),
            Expr::Bool(b) => self.give(Bool(b), Rule::BoolLiteral),
            Expr::String(s) => self.give(p[s].clone(), Rule::StringLiteral),
            Expr::Null => self.give(Value::Null, Rule::NullLiteral),
            Expr::Symbol(s) => self.give(p[s].clone(), Rule::SymbolLiteral),
            Expr::Type(class) => self.give(Value::Type(class), Rule::TypeLiteral),
            Expr::VarGet(x) => self.give(self.read(x).clone(), Rule::VarGet),
            Expr::VarSet(x, e) => self.push(VarSetK(at, x)).eval(e, Rule::VarSet),
            Expr::Not(e) => self.push(NotK(at)).eval(e, Rule::Not),
            Expr::And(e1, e2) => self.push(AndK(at, e2)).eval(e1, Rule::And),
            Expr::Or(e1, e2) => self.push(OrK(at, e2)).eval(e1, Rule::Or),
            Expr::Conditional(e, e1, e2) => self.push(ConditionalK(at, e1, e2)).eval(e, Rule::Conditional),
            Expr::Let(x, e1, e2) => self.push(LetK(at, x, e2)).eval(e1, Rule::Let),
            Expr::Is(e, ty) => self.push(IsK(at, ty)).eval(e, Rule::Is),
            Expr::As(e, ty) => self.push(AsK(at, ty)).eval(e, Rule::As),
            Expr::Function(f) => {
                let closure = self.close_over(p, f);
                self.give(closure, Rule::FunctionExpression)
            }
            Expr::Throw(e) => self.push(ThrowK(at)).eval(e, Rule::Throw),
            Expr::Rethrow => self.rethrow(),

            Expr::List(es) => self.push(ListA(at)).eval_list(es, Rule::ListLiteral),
            Expr::Map(es) => self.push(MapA(at)).eval_list(es, Rule::MapLiteral),
            Expr::Concatenation(es) => self.push(ConcatA(at, 0)).eval_list(es, Rule::StringConcatenation),

            Expr::StaticInvocation(f, es) => self.push(StaticInvocationA(at, f)).eval_list(es, Rule::StaticInvocation),
            Expr::StaticGet(m) => self.static_get(p, io, at, m),
            Expr::StaticSet(m, e) => self.push(StaticSetK(at, m)).eval(e, Rule::StaticSet),

            Expr::PropertyGet(e, x) => self.push(PropertyGetK(at, x)).eval(e, Rule::PropertyGet),
            Expr::PropertySet(e1, x, e2) => self.push(PropertySetK(at, x, e2)).eval(e1, Rule::PropertySet),
            Expr::MethodInvocation(e, x, es) => self.push(MethodK(at, x, es)).eval(e, Rule::MethodInvocation),
            Expr::New(q, es) => self.push(ConstructorA(at, q)).eval_list(es, Rule::New),
        }
    }

    /// `⟨κE, v⟩cont`
    #[inline(always)]
    pub(super) fn apply_to_value(&mut self, p: &Program, io: &mut Io) -> Step {
        let Some(frame) = self.cont.pop() else { return Err(Halt::done()) };
        let v = mem::take(&mut self.v);
        match frame {
            VarSetK(_, x) => {
                self.assign(x, v.clone());
                self.give(v, Rule::VarSetK)
            }
            NotK(at) => match v {
                Bool(b) => self.give(Bool(!b), Rule::NotK),
                _ => self.not_a_bool(p, at, v),
            },
            AndK(at, e) => match v {
                Bool(true) => self.eval(e, Rule::AndKTrue),
                Bool(false) => self.give(v, Rule::AndKFalse),
                _ => self.not_a_bool(p, at, v),
            },
            OrK(at, e) => match v {
                Bool(true) => self.give(v, Rule::OrKTrue),
                Bool(false) => self.eval(e, Rule::OrKFalse),
                _ => self.not_a_bool(p, at, v),
            },
            ConditionalK(at, e1, e2) => match v {
                Bool(true) => self.eval(e1, Rule::ConditionalKTrue),
                Bool(false) => self.eval(e2, Rule::ConditionalKFalse),
                _ => self.not_a_bool(p, at, v),
            },
            LetK(_, x, e) => {
                self.extend(x, v);
                self.eval(e, Rule::LetK)
            }
            IsK(_, ty) => self.give(Bool(v.is(ty, p)), Rule::IsK),
            AsK(_, ty) if v.is(ty, p) => self.give(v, Rule::AsK),
            AsK(at, ty) => self.failed_cast(p, at, v, ty),
            ThrowK(at) if v.is_null() => self.threw_null(p, at),
            ThrowK(at) => self.throw_from(at, v, Rule::ThrowK),

            ExpressionListK(es) => self.push(ValueA(es, v)).eval_list(es.rest(), Rule::ExpressionListK),
            ConcatK(at, i, vs) => self.concat_k(p, at, i, vs, v),
            DefaultK(_, x, call) => self.default_k(p, x, call, v),

            StaticInitK(_, m, caller) => {
                self.leave(caller);
                self.set_static(m, v, Rule::StaticInitK)
            }
            StaticSetK(at, m) => self.static_set(p, at, m, v),
            SetterK(_, assigned) => self.give(assigned, Rule::SetterK),

            PropertyGetK(at, x) => self.property_get(p, io, at, x, v),
            PropertySetK(at, x, e) => self.push(PropertySetVK(at, x, v)).eval(e, Rule::PropertySetK),
            PropertySetVK(at, x, o) => self.property_set(p, at, x, o, v),
            MethodK(at, x, es) => self.push(MethodA(at, x, v)).eval_list(es, Rule::MethodK),
            CallK(at, vs) => self.restore_values(vs).push(MethodA(at, Selector::CALL, v)).give_values(Rule::CallK),

            InitK(q, index) => self.init_k(p, q, index, v),
            BodyReturnK(_, caller) => {
                self.leave(caller);
                self.proceed(Rule::BodyReturnK)
            }

            ExpressionK(_) => self.proceed(Rule::ExpressionK),
            VarDeclarationK(_, x) => {
                self.extend(x, v);
                self.proceed(Rule::VarDeclarationK)
            }
            IfConditionK(e, s1, s2) => match v {
                Bool(true) => self.exec(s1, Rule::IfConditionKTrue),
                Bool(false) => self.exec(s2, Rule::IfConditionKFalse),
                _ => self.not_a_bool(p, e, v),
            },
            WhileCondK(e, s) => match v {
                Bool(true) => self.push(WhileSK(e, s)).exec(s, Rule::WhileCondKTrue),
                Bool(false) => self.proceed(Rule::WhileCondKFalse),
                _ => self.not_a_bool(p, e, v),
            },
            SwitchK(at, cases) => self.switch_k(p, at, cases, v),
            FinallySK(s) => self.push(ReturnSK(s, v)).exec(s, Rule::FinallyReturnK),
            _ => unreachable!("{FRAMES_FIT}"),
        }
    }
}
