//! `throw` configurations.

use std::mem;
use std::rc::Rc;

use semlab_core::Io;

use super::Frame::*;
use super::frames::Thrown;
use super::{Cesk, FRAMES_FIT, Step};
use crate::rules::Rule;
use crate::syntax::{self, ExprId, Program, StmtId};
use crate::value::{Boxed, Trace, Value};

impl Cesk {
    /// `⟨H, v, st⟩throw`
    pub(super) fn apply_handler(&mut self, p: &Program, io: &mut Io) -> Step {
        let Some(handler) = self.cont.pop() else { return Err(self.uncaught(p, io)) };
        let thrown = Thrown { exception: mem::take(&mut self.v), trace: mem::take(&mut self.thrown_at) };
        match handler {
            Catch(at, cs) => match cs.first(p) {
                Some(clause) if thrown.exception.is(clause.on, p) => self.catch(at, clause, thrown),
                Some(_) => self.push(Catch(at, cs.rest())).throw(thrown.exception, thrown.trace, Rule::CatchSkip),
                None => self.throw(thrown.exception, thrown.trace, Rule::CatchEnd),
            },
            FinallySK(s) => self.push(RethrowSK(s, Rc::new(thrown))).exec(s, Rule::Finally),
            _ => unreachable!("{FRAMES_FIT}"),
        }
    }

    fn catch(&mut self, at: StmtId, clause: syntax::Catch, thrown: Thrown) -> Step {
        if let Some(e) = clause.exception {
            self.extend(e, thrown.exception.clone());
        }
        if let Some(s) = clause.trace {
            self.extend(s, Boxed::Trace(thrown.trace.clone()).into());
        }
        self.push(Caught(at, Rc::new(thrown))).exec(clause.body, Rule::CatchMatch)
    }

    /// `⟨H, v, E::st⟩`
    pub(super) fn throw_from(&mut self, at: ExprId, v: Value, rule: Rule) -> Step {
        let st = Trace::cons(at, self.calls.save());
        self.throw(v, st, rule)
    }

    pub(super) fn rethrow(&mut self) -> Step {
        let caught = self.cont.iter().find_map(|frame| if let Caught(_, thrown) = frame { Some(thrown) } else { None });
        let Thrown { exception, trace } = Thrown::clone(caught.expect("`rethrow` stands in a catch clause"));
        self.throw(exception, trace, Rule::Rethrow)
    }
}
