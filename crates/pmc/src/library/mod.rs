//! The C library, as glibc has it in the C locale, inside a sandbox.

mod callbacks;
mod directive;
mod files;
mod format;
mod numbers;
mod random;
mod scan;
mod stdio;
mod stdlib;
mod streams;
mod strings;
mod table;

use std::rc::Rc;

use memchr::memchr;
use semlab_core::text::counted;
use semlab_core::{Halt, Io, Span, reserve};

use crate::memory::{Fault, Memory, ROUTINES};
use crate::value::{Word, as_int};
pub(crate) use callbacks::{Job, Progress};
use random::Random;
pub(crate) use streams::STREAM_NAMES;
use streams::Streams;
use table::{Action, ROUTINE_TABLE};

const NULL: Word = 0;
const EOF: Word = -1;
/// What `printf`, `scanf` and their kin give when they fail: the compiler does not extend the sign of their -1.
const FAILED: Word = 0xffff_ffff;

/// A function of the library.
#[derive(Clone, Copy)]
pub(crate) struct Routine(u8);

impl Routine {
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        (0..ROUTINE_TABLE.len() as u8).map(Self)
    }

    pub(crate) fn at(address: Word) -> Option<Self> {
        ROUTINES.index(address).filter(|&index| index < ROUTINE_TABLE.len()).map(|index| Self(index as u8))
    }

    pub(crate) fn address(self) -> Word {
        ROUTINES.address(self.0.into())
    }

    pub(crate) fn name(self) -> &'static str {
        ROUTINE_TABLE[usize::from(self.0)].0
    }

    fn action(self) -> Action {
        ROUTINE_TABLE[usize::from(self.0)].1
    }

    /// The fewest arguments that it takes.
    pub(crate) fn arity(self) -> usize {
        match self.action() {
            Action::Fixed(arity, _) | Action::Variadic(arity, _) | Action::CallsBack(arity, _) => arity,
            Action::Class(..) => 1,
            Action::Refused(_) => 0,
        }
    }

    pub(crate) fn is_variadic(self) -> bool {
        matches!(self.action(), Action::Variadic(..) | Action::Refused(_))
    }

    pub(crate) fn is_refused(self) -> bool {
        matches!(self.action(), Action::Refused(_))
    }
}

/// What the library remembers between calls.
#[derive(Clone)]
pub(crate) struct Library {
    streams: Streams,
    random: Option<Rc<Random>>,
    /// Why `fopen` last failed.
    last_error: &'static str,
}

pub(crate) enum Reply {
    Value(Word),
    /// The function needs a comparison before it can go on.
    Job(Job),
}

/// Why a call gives no result.
pub(crate) enum Failure {
    Fault(Fault),
    /// This address was to be freed.
    NotABlock(Word),
    /// What is wrong, in words that follow the function's name.
    Misuse(String),
    Halt(Halt),
}

impl From<Fault> for Failure {
    fn from(fault: Fault) -> Self {
        Self::Fault(fault)
    }
}

impl From<Halt> for Failure {
    fn from(halt: Halt) -> Self {
        Self::Halt(halt)
    }
}

type Answer<T = Word> = Result<T, Failure>;

/// One call, with all that it may touch.
struct Call<'a> {
    routine: Routine,
    args: &'a [Word],
    library: &'a mut Library,
    memory: &'a mut Memory,
    io: &'a mut Io,
    span: Span,
}

impl Library {
    pub(crate) fn new() -> Self {
        Self { streams: Streams::standard(), random: None, last_error: "Success" }
    }

    pub(crate) fn is_stream(&self, handle: Word) -> bool {
        self.streams.contains(handle)
    }

    pub(crate) fn call(
        &mut self,
        routine: Routine,
        args: &[Word],
        memory: &mut Memory,
        io: &mut Io,
        span: Span,
    ) -> Answer<Reply> {
        if args.len() < routine.arity() {
            let (wanted, given) = (counted(routine.arity(), "argument"), args.len());
            return Err(Failure::Misuse(format!("has too few arguments: it needs {wanted}, but is given {given}")));
        }
        let mut call = Call { routine, args, library: self, memory, io, span };
        match routine.action() {
            Action::Fixed(_, run) | Action::Variadic(_, run) => run(&mut call).map(Reply::Value),
            Action::Class(mask, holds) => {
                let is_member = u8::try_from(call.int(0)).is_ok_and(|byte| holds(&byte));
                Ok(Reply::Value(if is_member { mask } else { 0 }))
            }
            Action::CallsBack(_, start) => start(&mut call),
            Action::Refused(why) => Err(Failure::Misuse(format!("is refused: a program runs in a sandbox, {why}"))),
        }
    }
}

impl Call<'_> {
    /// An argument that C declares `int`.
    fn int(&self, index: usize) -> Word {
        as_int(self.args[index])
    }

    /// An argument that C declares `size_t`.
    fn size(&self, index: usize) -> usize {
        self.args[index] as usize
    }

    /// The string that an argument points at, without its zero byte.
    fn string(&self, index: usize) -> Answer<Vec<u8>> {
        read_string(self.memory, self.args[index], usize::MAX)
    }

    /// Writes `text` and a zero byte.
    fn write_string(&mut self, k: Word, mut text: Vec<u8>) -> Answer<()> {
        text.push(0);
        Ok(self.memory.write(k, &text)?)
    }
}

/// Hands `visit` the bytes from `k` on, in runs, up to the first of `stops` or to `most` bytes. Gives how many there were.
fn visit_until(memory: &Memory, k: Word, most: usize, stops: &[u8], mut visit: impl FnMut(&[u8])) -> Answer<usize> {
    let (mut reader, mut count) = (memory.reader(k), 0);
    while count < most {
        let run = reader.run()?;
        let run = &run[..run.len().min(most - count)];
        let stop = stops.iter().filter_map(|&stop| memchr(stop, run)).min();
        let length = stop.unwrap_or(run.len());
        reserve(length)?;
        visit(&run[..length]);
        count += length;
        if stop.is_some() {
            break;
        }
        reader.skip(length);
    }
    Ok(count)
}

/// The bytes before the zero that ends a string, or its first `most`.
fn read_string(memory: &Memory, k: Word, most: usize) -> Answer<Vec<u8>> {
    let mut text = Vec::new();
    visit_until(memory, k, most, &[0], |run| text.extend_from_slice(run))?;
    Ok(text)
}

fn read_bytes(memory: &Memory, k: Word, length: usize) -> Answer<Vec<u8>> {
    memory.check(k, length)?;
    reserve(length)?;
    let mut bytes = Vec::with_capacity(length);
    visit_until(memory, k, length, &[], |run| bytes.extend_from_slice(run))?;
    Ok(bytes)
}

/// C's white space, which unlike Rust's has the vertical tab.
fn is_space(byte: &u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}
