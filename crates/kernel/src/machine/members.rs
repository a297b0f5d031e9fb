//! Properties and methods.

use semlab_core::Io;
use semlab_core::state::Shared;

use super::Frame::*;
use super::calls::Rules;
use super::{Cesk, Step};
use crate::library;
use crate::rules::Rule;
use crate::syntax::{ExprId, Member, Program, Selector};
use crate::value::{Boxed, Value};

impl Cesk {
    #[inline]
    pub(super) fn property_get(&mut self, p: &Program, io: &mut Io, at: ExprId, x: Selector, o: Value) -> Step {
        match p.lookup(o.class(), x) {
            Some(Member::Field(m)) => self.give(self.heap.fields(&o)[m as usize].clone(), Rule::PropertyGetKField),
            Some(Member::Getter(m)) => {
                self.call(p, io, at, m, o, Rules(Rule::PropertyGetKGetter, Rule::PropertyGetKNative))
            }
            Some(Member::Method(m)) => self.give(Boxed::TearOff(m, Shared::new(o)).into(), Rule::PropertyGetKMethod),
            None => self.no_such_member(p, at, &o, "getter", x),
        }
    }

    pub(super) fn property_set(&mut self, p: &Program, at: ExprId, x: Selector, o: Value, v: Value) -> Step {
        match p.lookup(o.class(), x) {
            Some(Member::Field(m)) => {
                self.heap.fields_mut(&o)[m as usize] = v.clone();
                self.give(v, Rule::PropertySetVKField)
            }
            Some(Member::Method(setter)) => {
                self.vs.prepend(None, v.clone());
                self.push(SetterK(at, v)).enter(p, at, setter, o, Rule::PropertySetVKSetter)
            }
            _ => self.no_such_member(p, at, &o, "setter", x),
        }
    }

    /// `⟨MethodA(o, x, c, κE), vs⟩`. The operators of numbers, which most calls are, need no look-up.
    #[inline(always)]
    pub(super) fn method_invocation(&mut self, p: &Program, io: &mut Io, at: ExprId, x: Selector, o: Value) -> Step {
        if let [v] = &self.vs.positional[..]
            && let Some(result) = library::operate(&o, x, v)
        {
            self.vs.positional.pop();
            return self.give(result, Rule::MethodANative);
        }
        self.dispatch(p, io, at, x, o)
    }

    fn dispatch(&mut self, p: &Program, io: &mut Io, at: ExprId, x: Selector, o: Value) -> Step {
        if let [v] = &self.vs.positional[..]
            && (o.is_null() || v.is_null())
            && p.selectors[x].plain == Selector::EQUALS
        {
            let both_null = o.is_null() && v.is_null();
            self.vs.positional.pop();
            return self.give(Value::Bool(both_null), Rule::MethodANative);
        }
        let (f, receiver, rule) = match (x, o.boxed()) {
            (Selector::CALL, Some(&Boxed::Closure(f, _))) => (f, None, Rule::MethodAClosure),
            (Selector::CALL, Some(Boxed::TearOff(f, this))) => (*f, Some(Value::clone(this)), Rule::MethodAClosure),
            _ => match p.lookup(o.class(), x) {
                Some(Member::Method(m)) => (m, None, Rule::MethodA),
                Some(Member::Field(_) | Member::Getter(_)) => {
                    let vs = self.save_values();
                    return self.push(CallK(at, vs)).push(PropertyGetK(at, x)).give(o, Rule::MethodAGetter);
                }
                None => return self.no_such_member(p, at, &o, "method", x),
            },
        };
        match self.vs.arrange(&p[f]) {
            Ok(()) => self.call(p, io, at, f, receiver.unwrap_or(o), Rules(rule, Rule::MethodANative)),
            Err(gap) => self.mend(p, at, (f, o.clone()), gap, MethodA(at, x, o)),
        }
    }
}
