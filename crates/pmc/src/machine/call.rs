//! Calls: of the program's functions, of the library's, and from the library back into the program.

use semlab_core::{Halt, Io};
use smallvec::SmallVec;

use super::{Activation, Hole, Move, State, stuck};
use crate::code::{Call, Code, Function, Id};
use crate::library::{Job, Progress, Reply, Routine};
use crate::memory::FUNCTIONS;
use crate::rules::Rule;
use crate::value::{Word, as_int};

/// A call whose arguments are on top of the stack of cells, the first one topmost.
#[derive(Clone, Copy)]
struct Ready {
    at: Id,
    passed: usize,
    cuts_result: bool,
}

impl State {
    /// Starts on the last of the `remaining` arguments; after the first one, makes the call.
    #[inline(always)]
    pub(super) fn next_argument(
        &mut self,
        call: &Call,
        remaining: u32,
        at: Id,
        code: &Code,
        io: &mut Io,
    ) -> Result<Move, Halt> {
        if let Some(index) = remaining.checked_sub(1) {
            return Ok(self.premise(call.args[index as usize], at, Hole::Argument(index)));
        }
        let callee = call.callee.ok_or_else(|| stuck::unknown_function(call.name, code.span(at)))?;
        self.call(self.value_of(callee), Ready { at, passed: call.args.len(), cuts_result: call.cuts_result }, code, io)
    }

    /// Starts on a top-level definition; after the last one, calls `main`.
    pub(super) fn next_definition(&mut self, index: u32, at: Id, code: &Code) -> Result<Move, Halt> {
        let program = code.program_at(at);
        if let Some(&definition) = program.definitions.get(index as usize) {
            return Ok(self.premise(definition, at, Hole::Definition(index)));
        }
        let ready = self.pass(self.argc_and_argv, at);
        self.enter_body(&code.functions[program.main as usize], ready, Rule::Prog)
    }

    fn pass(&mut self, args: [Word; 2], at: Id) -> Ready {
        args.into_iter().rev().for_each(|v| self.memory.locals.push(v));
        Ready { at, passed: args.len(), cuts_result: false }
    }

    #[inline(always)]
    fn call(&mut self, address: Word, ready: Ready, code: &Code, io: &mut Io) -> Result<Move, Halt> {
        match function_at(address, code) {
            Some(function) => self.enter_body(function, ready, Rule::Call),
            None => self.call_library(address, ready, code, io),
        }
    }

    #[inline(always)]
    fn enter_body(&mut self, function: &Function, ready: Ready, rule: Rule) -> Result<Move, Halt> {
        let base = u32::try_from(self.memory.locals.len()).map_err(|_| stuck::too_many_cells())?;
        let caller = std::mem::replace(&mut self.activation, Activation { base, passed: ready.passed as u32 });
        for number in 0..function.params.len() {
            self.memory.locals.push(self.argument(number).unwrap_or(0));
        }
        Ok(self.wait(ready.at, Hole::Body { caller, cuts_result: ready.cuts_result }).proceed(function.body, rule))
    }

    /// An argument of the current call, if that many were passed.
    #[inline(always)]
    pub(super) fn argument(&self, number: usize) -> Option<Word> {
        let Activation { base, passed } = self.activation;
        if number < passed as usize { self.memory.locals.get(base as usize - 1 - number) } else { None }
    }

    /// Ends the current call's cells.
    #[inline(always)]
    pub(super) fn leave(&mut self, caller: Activation) -> &mut Self {
        let Activation { base, passed } = std::mem::replace(&mut self.activation, caller);
        self.memory.locals.truncate((base - passed) as usize);
        self
    }

    /// The compiler keeps only 32 bits of what a call through a variable gives. Here pointers survive that.
    #[inline(always)]
    pub(super) fn result(&self, v: Word, cuts_result: bool, code: &Code) -> Word {
        if cuts_result && v != as_int(v) && !self.is_address(v, code) { as_int(v) } else { v }
    }

    fn is_address(&self, v: Word, code: &Code) -> bool {
        self.memory.is_live(v)
            || function_at(v, code).is_some()
            || Routine::at(v).is_some()
            || self.library.is_stream(v)
    }

    #[inline(never)]
    fn call_library(&mut self, address: Word, ready: Ready, code: &Code, io: &mut Io) -> Result<Move, Halt> {
        let span = code.span(ready.at);
        let routine = Routine::at(address).ok_or_else(|| stuck::not_a_function(address, span))?;
        let cells = &mut self.memory.locals;
        let below = cells.len() - ready.passed;
        let args: SmallVec<[Word; 8]> = (below..cells.len()).rev().filter_map(|cell| cells.get(cell)).collect();
        cells.truncate(below);
        match self.library.call(routine, &args, &mut self.memory, io, span) {
            Ok(Reply::Value(v)) => Ok(self.give(self.result(v, ready.cuts_result, code), Rule::CallLib)),
            Ok(Reply::Job(job)) => Ok(self.wait_for_comparator(job, ready.at).proceed(code.comparison, Rule::CallLib)),
            Err(failure) => Err(stuck::library(routine, failure, &self.memory, span)),
        }
    }

    fn wait_for_comparator(&mut self, job: Job, at: Id) -> &mut Self {
        self.jobs.push(job);
        self.wait(at, Hole::Callback)
    }

    #[inline(never)]
    pub(super) fn call_comparator(&mut self, code: &Code, io: &mut Io) -> Result<Move, Halt> {
        let (job, frame) = self.jobs.top().zip(self.cont.top()).expect(JOB_IS_THERE);
        let (comparator, candidates, at) = (job.comparator(), job.candidates(), frame.at);
        let ready = self.pass(candidates, at);
        self.call(comparator, ready, code, io)
    }

    /// Hands a comparator's result to the library function that asked for it.
    #[inline(never)]
    pub(super) fn continue_job(&mut self, order: Word, at: Id, code: &Code) -> Result<Move, Halt> {
        let mut job = self.jobs.pop().expect(JOB_IS_THERE);
        match job.advance(as_int(order), &mut self.memory) {
            Ok(Progress::Done(v)) => Ok(self.give(v, Rule::CallReturn)),
            Ok(Progress::Comparing) => {
                self.wait_for_comparator(job, at);
                Ok(Move::Enter(code.comparison))
            }
            Err(failure) => Err(stuck::library(job.routine(), failure, &self.memory, code.span(at))),
        }
    }
}

const JOB_IS_THERE: &str = "each `Callback` frame has a job";

#[inline(always)]
fn function_at(address: Word, code: &Code) -> Option<&Function> {
    code.functions.get(FUNCTIONS.index(address)?)
}
