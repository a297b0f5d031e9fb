//! The rules of CALL. The callee and its arguments are all the locations that the microcode has.

use semlab_core::state::{Addr, Shared};
use semlab_core::{Halt, Io, name};

use super::{Command, Frame, State, signature, stuck};
use crate::library;
use crate::rules::Rule;
use crate::syntax::Body;
use crate::value::{Detour, Scope, Value};

impl State {
    #[inline(always)]
    pub(super) fn call(&mut self, io: &mut Io) -> Result<Rule, Halt> {
        let m = self.code.locations[0];
        Ok(match self.heap.value(m) {
            Value::Closure(parent, body, level) => self.enter(*parent, body.clone(), *level),
            Value::Magic(magic) => {
                match library::invoke(&magic.clone(), &mut self.heap, &self.code.locations[1..], self.code.keywords) {
                    Ok(result) => self.succeed(result),
                    Err(detour) => self.take_detour(*detour, io)?,
                }
            }
            &Value::Method(receiver, f) => self.call_with_receiver(f, receiver, Rule::CallMethod),
            _ => match self.heap.special(m, name!("__call__")) {
                Some(f) => self.call_with_receiver(f, m, Rule::CallObject),
                None => self.fail(stuck::not_callable(&self.heap, m), Rule::CallError),
            },
        })
    }

    #[inline(never)]
    fn enter(&mut self, parent: Addr, body: Shared<Body>, level: u32) -> Rule {
        let (function, arguments) = (self.code.locations[0], &self.code.locations[1..]);
        match signature::fit(&mut self.heap, function, &body, arguments, self.code.keywords) {
            Ok(slots) => {
                let scope = self.heap.store.alloc(Value::Scope(Scope { slots, parent }));
                self.callers.push(std::mem::replace(&mut self.frame, Frame { body, index: 0, scope, level, laps: 0 }));
                self.code.clear().by(Rule::CallFunction)
            }
            Err(failure) => self.fail(failure, Rule::CallError),
        }
    }

    #[inline(always)]
    fn succeed(&mut self, result: Addr) -> Rule {
        self.code.locations.clear();
        self.give(result, Rule::CallMagic)
    }

    #[inline(never)]
    fn take_detour(&mut self, detour: Detour, io: &mut Io) -> Result<Rule, Halt> {
        match detour {
            Detour::Write(text) => io.print(text).map(|()| self.succeed(self.heap.fixed.none)),
            Detour::Call(call, keywords) => {
                self.code.locations.clone_from(&call);
                self.code.keywords = keywords;
                Ok(self.code.prepend([Command::Call(call.len() - 1)]).by(Rule::CallHandover))
            }
            Detour::Fail(failure) => Ok(self.fail(failure, Rule::CallError)),
            Detour::Halt(halt) => Err(halt),
        }
    }

    fn call_with_receiver(&mut self, f: Addr, receiver: Addr, rule: Rule) -> Rule {
        let count = self.code.locations.len();
        self.code.locations[0] = receiver;
        self.code.locations.insert(0, f);
        self.code.prepend([Command::Call(count)]).by(rule)
    }
}
