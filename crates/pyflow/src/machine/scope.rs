//! The rules of LOOKUP, BIND and REBIND.

use std::rc::Rc;

use semlab_core::Name;
use semlab_core::state::Addr;

use super::{State, stuck};
use crate::rules::Rule;
use crate::syntax::{Place, Var};
use crate::value::{Scope, Value};

impl State {
    #[inline(always)]
    pub(super) fn lookup(&mut self, x: Var) -> Rule {
        match self.scope(self.frame.scope).slots[x.slot()] {
            Some(m) if m != self.heap.fixed.undefined => self.give(m, Rule::LookupBound),
            Some(_) if self.frame.level > 0 => self.fail(stuck::unbound(self.name(x)), Rule::LookupUnbound),
            _ => match self.outer_binding(x) {
                Some(m) => self.give(m, Rule::LookupBound),
                None => self.fail(stuck::undefined_name(self.name(x)), Rule::LookupNameError),
            },
        }
    }

    #[inline(always)]
    pub(super) fn bind(&mut self, x: Var) -> Rule {
        self.set(self.frame.scope, x);
        Rule::Bind
    }

    #[inline(never)]
    pub(super) fn rebind(&mut self, x: Var) -> Rule {
        let found = self.outer_slots(x).find(|&(place, _, bound)| bound.is_some() || place.level == 0);
        let (scope, x) = found.map_or((self.frame.scope, x), |(place, scope, _)| (scope, place.var));
        self.set(scope, x);
        Rule::Rebind
    }

    /// What SCOPE(P(η), x) binds `x` to, unless that is `undefined`.
    #[inline(always)]
    fn outer_binding(&self, x: Var) -> Option<Addr> {
        for (place, _, bound) in self.outer_slots(x) {
            match bound {
                Some(m) if m != self.heap.fixed.undefined => return Some(m),
                Some(_) if place.level > 0 => return None,
                _ => {}
            }
        }
        self.frame.body.variable(x).builtin
    }

    /// The scopes above η that could bind `x`, nearest first, each with what it does bind it to.
    #[inline(always)]
    fn outer_slots(&self, x: Var) -> impl Iterator<Item = (Place, Addr, Option<Addr>)> {
        let (mut scope, mut level) = (self.frame.scope, self.frame.level);
        self.frame.body.variable(x).outer.iter().map(move |&place| {
            while level > place.level {
                (scope, level) = (self.scope(scope).parent, level - 1);
            }
            (place, scope, self.scope(scope).slots[place.var.slot()])
        })
    }

    /// The variables that η binds, out of the first `reach` that its body mentions.
    pub(crate) fn bindings(&self, reach: usize) -> impl Iterator<Item = (Name, Addr)> {
        let slots = self.frame.body.variables.iter().zip(self.scope(self.frame.scope).slots.iter());
        slots.take(reach).filter_map(|(variable, &m)| Some((variable.name, m?)))
    }

    #[inline(always)]
    fn scope(&self, scope: Addr) -> &Scope {
        match &self.heap.store[scope] {
            Value::Scope(scope) => scope,
            _ => unreachable!("η and P hold scopes"),
        }
    }

    /// Binds `x` in `scope` to the operand.
    #[inline(always)]
    fn set(&mut self, scope: Addr, x: Var) {
        let m = self.code.operand();
        match &mut self.heap.store[scope] {
            Value::Scope(scope) => Rc::make_mut(&mut scope.slots)[x.slot()] = Some(m),
            _ => unreachable!("η and P hold scopes"),
        }
    }

    fn name(&self, x: Var) -> Name {
        self.frame.body.variable(x).name
    }
}
