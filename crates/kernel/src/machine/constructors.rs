//! Making an object. While a constructor runs, the object is the first variable of `ρ`.

use super::Frame::*;
use super::{Cesk, Step};
use crate::rules::Rule;
use crate::syntax::{Expr, ExprId, FunctionId, Initializer, Program};
use crate::value::Value;

impl Cesk {
    pub(super) fn constructor_a(&mut self, p: &Program, at: ExprId, q: FunctionId) -> Step {
        let o = self.heap.new_object(p[q].class.expect("a constructor belongs to a class"), p);
        self.push(NewSK(at, o.clone())).push(InitA(at, q, o)).give_values(Rule::ConstructorA)
    }

    pub(super) fn init_a(&mut self, p: &Program, at: ExprId, q: FunctionId, o: Value) -> Step {
        if let Err(gap) = self.vs.arrange(&p[q]) {
            return self.mend(p, at, (q, Value::Null), gap, InitA(at, q, o));
        }
        let caller = self.bind_parameters(p, at, q, o);
        self.push(BodyReturnK(q, caller)).push(InitSK(q, 0)).proceed(Rule::InitA)
    }

    pub(super) fn init_sk(&mut self, p: &Program, q: FunctionId, index: u32) -> Step {
        match p[q].initializers.get(index as usize) {
            Some(&Initializer::Field(.., e)) => self.push(InitK(q, index)).eval(e, Rule::InitSKField),
            Some(&Initializer::Super(call)) => self.push(BodySK(q)).delegate(p, call, Rule::InitSKSuper),
            Some(&Initializer::Redirect(call)) => self.delegate(p, call, Rule::InitSKRedirect),
            None => self.push(BodySK(q)).proceed(Rule::InitSKEnd),
        }
    }

    /// `⟨Es, c', InitA(G, o, c', κS)⟩`
    fn delegate(&mut self, p: &Program, call: ExprId, rule: Rule) -> Step {
        let Expr::New(g, es) = p[call] else { unreachable!("an initializer keeps its call in this form") };
        self.push(InitA(call, g, self.read_own(0).clone())).eval_list(es, rule)
    }

    pub(super) fn init_k(&mut self, p: &Program, q: FunctionId, index: u32, v: Value) -> Step {
        if let Initializer::Field(_, f, _) = p[q].initializers[index as usize] {
            let o = self.read_own(0).clone();
            self.heap.fields_mut(&o)[f as usize] = v;
        }
        self.push(InitSK(q, index + 1)).proceed(Rule::InitK)
    }
}
