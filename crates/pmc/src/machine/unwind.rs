//! A premise has ended with a flag: its construct takes the flag, or passes it on.

use super::{Frame, Hole, Move, State};
use crate::code::{Clause, Code};
use crate::rules::Rule;
use crate::value::{Flag, Word};

impl State {
    #[inline(always)]
    pub(super) fn unwind(&mut self, frame: Frame, flag: Flag, v: Word, code: &Code) -> Move {
        let Frame { at, hole } = frame;
        match (hole, flag) {
            (Hole::Body { caller, cuts_result }, Flag::Return) => {
                let v = self.leave(caller).result(v, cuts_result, code);
                self.give(v, Rule::CallReturn)
            }
            (Hole::LoopBody, Flag::Continue) => {
                self.wait(at, Hole::LoopStep).proceed(code.loop_at(at).step, Rule::WhileContinue)
            }
            (Hole::LoopBody, Flag::Break) => self.give(0, Rule::WhileBreak),
            (Hole::SwitchArms, Flag::Break) => self.give(0, Rule::SwitchBreak),
            (Hole::TryBody, _) => match code.try_at(at).clauses.iter().find(|clause| takes(clause, flag)) {
                Some(clause) => {
                    if let Some((_, slot)) = clause.variable {
                        self.declare(slot, v);
                    }
                    self.wait(at, Hole::Catch).proceed(clause.body, Rule::TryCatch)
                }
                None => {
                    self.kept.push((flag, v));
                    self.premise(code.try_at(at).finally, at, Hole::Finally)
                }
            },
            (Hole::Finally, _) => {
                self.kept.pop();
                Move::Applied(Rule::TryReplace)
            }
            _ => {
                self.abandon(frame, code);
                Move::Applied(Rule::Propagate)
            }
        }
    }

    /// Gives up what a frame holds outside the continuation.
    #[inline(always)]
    fn abandon(&mut self, Frame { at, hole }: Frame, code: &Code) {
        match hole {
            Hole::Argument(index) => {
                let evaluated = code.call_at(at).args.len() - index as usize - 1;
                self.memory.locals.truncate(self.memory.locals.len() - evaluated);
            }
            Hole::Body { caller, .. } => _ = self.leave(caller),
            Hole::Callback => _ = self.jobs.pop(),
            _ => {}
        }
    }
}

fn takes(clause: &Clause, flag: Flag) -> bool {
    matches!(flag, Flag::Exception(thrown) if clause.exception.is_none_or(|caught| caught == thrown))
}
