//! `evalList` and `acont` configurations, and the literals that they serve.

use std::mem;
use std::rc::Rc;

use semlab_core::Io;
use smallvec::SmallVec;

use super::Frame::*;
use super::{Cesk, FRAMES_FIT, Step, Values};
use crate::library;
use crate::rules::Rule;
use crate::syntax::{ClassId, ExprId, Exprs, Program, Selector};
use crate::value::{Cell, Table, Value};

impl Cesk {
    /// `⟨Es, c, κA⟩evalList`
    #[inline(always)]
    pub(super) fn evaluate_list(&mut self, p: &Program, es: Exprs) -> Step {
        match es.first(p) {
            Some(first) => self.push(ExpressionListK(es)).eval(first.expr, Rule::EvalListCons),
            None => self.give_values(Rule::EvalListNil),
        }
    }

    /// `⟨κA, vs⟩acont`
    #[inline(always)]
    pub(super) fn apply_to_values(&mut self, p: &Program, io: &mut Io) -> Step {
        match self.cont.pop().expect(FRAMES_FIT) {
            ValueA(es, v) => {
                self.vs.prepend(es.first(p).and_then(|operand| operand.name), v);
                self.give_values(Rule::ValueA)
            }
            ListA(_) => {
                let list = self.heap.new_list(self.vs.take_in_order());
                self.give(list, Rule::ListA)
            }
            MapA(at) => self.map_a(p, at),
            ConcatA(at, checked) => self.concat_a(at, checked),
            StaticInvocationA(at, f) => self.static_invocation(p, io, at, f),
            MethodA(at, x, o) => self.method_invocation(p, io, at, x, o),
            ConstructorA(at, q) => self.constructor_a(p, at, q),
            InitA(at, q, o) => self.init_a(p, at, q, o),
            _ => unreachable!("{FRAMES_FIT}"),
        }
    }

    fn map_a(&mut self, p: &Program, at: ExprId) -> Step {
        let parts = self.vs.take_in_order();
        if !parts.iter().step_by(2).all(|key| library::is_plain_key(key, p)) {
            self.vs.prepend(None, self.heap.new_list(parts));
            return self.enter(p, at, p.map_builder, Value::Null, Rule::MapA);
        }
        let mut table = Table::default();
        parts.as_chunks().0.iter().for_each(|[key, value]| _ = table.insert(key, value.clone()));
        let map = self.heap.create(ClassId::MAP, Cell::Table(table.into()));
        self.give(map, Rule::MapA)
    }

    fn concat_a(&mut self, at: ExprId, checked: u32) -> Step {
        let vs = self.vs.positional.iter().rev();
        if let Some((vi, i)) = vs.clone().skip(checked as usize).zip(checked..).find(|(v, _)| !v.has_plain_text()) {
            let (vi, vs) = (vi.clone(), self.save_values());
            self.push(ConcatK(at, i, vs));
            return self.push(MethodA(at, Selector::TO_STRING, vi)).give_values(Rule::ConcatAObject);
        }
        let string = library::concatenated(&vs.filter_map(Value::plain_text).collect::<SmallVec<[_; 8]>>())?;
        self.vs.positional.clear();
        self.give(string, Rule::ConcatA)
    }

    pub(super) fn concat_k(&mut self, p: &Program, at: ExprId, i: u32, vs: Rc<Values>, v: Value) -> Step {
        if v.text().is_none() {
            return self.wrong_type(p, at, &v, "String");
        }
        let vs = &mut self.restore_values(vs).vs.positional;
        let last = vs.len() - 1;
        vs[last - i as usize] = v;
        self.push(ConcatA(at, i + 1)).give_values(Rule::ConcatK)
    }

    pub(super) fn save_values(&mut self) -> Rc<Values> {
        Rc::new(mem::take(&mut self.vs))
    }

    pub(super) fn restore_values(&mut self, vs: Rc<Values>) -> &mut Self {
        self.vs = Rc::unwrap_or_clone(vs);
        self
    }
}
