//! Static and top-level members.

use semlab_core::Io;
use semlab_core::state::Shared;

use super::Frame::*;
use super::calls::Rules;
use super::{Cesk, Env, Step};
use crate::rules::Rule;
use crate::syntax::{ExprId, Member, Program, Thunk};
use crate::value::{Boxed, Value};

impl Cesk {
    pub(super) fn static_get(&mut self, p: &Program, io: &mut Io, at: ExprId, m: Member) -> Step {
        match m {
            Member::Method(f) => self.give(Boxed::TearOff(f, Shared::new(Value::Null)).into(), Rule::StaticGet),
            Member::Getter(f) => self.call(p, io, at, f, Value::Null, Rules(Rule::StaticGetGetter, Rule::StaticGet)),
            Member::Field(m) => match (&self.statics[m as usize], p.static_fields[m as usize].initializer) {
                (None, Some(Thunk { function, expr })) => {
                    let caller = self.descend(at, Env::new(p[function].width, Value::Null));
                    self.push(StaticInitK(at, m, caller)).eval(expr, Rule::StaticGetInit)
                }
                (v, _) => self.give(v.clone().unwrap_or_default(), Rule::StaticGet),
            },
        }
    }

    pub(super) fn static_set(&mut self, p: &Program, at: ExprId, m: Member, v: Value) -> Step {
        match m {
            Member::Field(m) => self.set_static(m, v, Rule::StaticSetKField),
            Member::Method(setter) | Member::Getter(setter) => {
                self.vs.prepend(None, v.clone());
                self.push(SetterK(at, v)).enter(p, at, setter, Value::Null, Rule::StaticSetKSetter)
            }
        }
    }

    /// `⟨κE, v⟩`, where `!ρM(m)` becomes `v`.
    pub(super) fn set_static(&mut self, m: u32, v: Value, rule: Rule) -> Step {
        Shared::make_mut(&mut self.statics)[m as usize] = Some(v.clone());
        self.give(v, rule)
    }
}
