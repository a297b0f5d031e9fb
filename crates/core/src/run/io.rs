//! A program's dealings with the world, as part of its state.

use std::any::Any;
use std::cell::RefCell;
use std::io::{ErrorKind, Write};
use std::path::PathBuf;
use std::rc::Rc;
use std::time::{Duration, Instant};

use super::{Input, budget};
use crate::{Diagnostic, Halt, Span};

/// Streamed output is held back no longer than this, and no more of it than `MOST_HELD`.
const LONGEST_HOLD: Duration = Duration::from_millis(20);
const MOST_HELD: usize = 1 << 16;
const MOST_WARNINGS: usize = 100;

/// A run's input, output and other effects.
///
/// Clones share one record of what has happened, and each has its own position in it. So an earlier
/// clone has less output, and running it forward replays the record instead of acting twice.
#[derive(Clone, Default)]
pub struct Io {
    record: Rc<RefCell<Record>>,
    allowed_dirs: Rc<[PathBuf]>,
    position: Position,
    muted: bool,
}

#[derive(Clone, Copy, Default)]
struct Position {
    stdin: usize,
    stdout: usize,
    stderr: usize,
    effects: usize,
    warnings: usize,
}

#[derive(Default)]
struct Record {
    stdin: Input,
    stdout: Vec<u8>,
    stderr: Vec<u8>,
    effects: Vec<Box<dyn Any>>,
    warnings: Vec<Diagnostic>,
    /// When output was last passed on; `None` if it is kept instead.
    streamed_at: Option<Instant>,
}

impl Io {
    /// Keeps the output, for a report or for going back.
    pub fn captured(stdin: Input) -> Self {
        Self { record: Rc::new(RefCell::new(Record { stdin, ..Record::default() })), ..Self::default() }
    }

    /// Passes the output on to the process's own streams and keeps nothing, so it cannot be replayed.
    pub fn streamed(stdin: Input) -> Self {
        let io = Self::captured(stdin);
        io.record.borrow_mut().streamed_at = Some(Instant::now());
        io
    }

    /// Lets the program open files below these directories.
    #[must_use]
    pub fn allowing(self, dirs: impl IntoIterator<Item = PathBuf>) -> Self {
        Self { allowed_dirs: dirs.into_iter().collect(), ..self }
    }

    /// The directories below which the program may open files.
    pub fn allowed_dirs(&self) -> &[PathBuf] {
        &self.allowed_dirs
    }

    /// Writes to the program's standard output.
    pub fn print(&mut self, bytes: impl AsRef<[u8]>) -> Result<(), Halt> {
        if self.muted {
            return Ok(());
        }
        let mut record = self.record.borrow_mut();
        if record.streamed_at.is_none() {
            return append(&mut record.stdout, &mut self.position.stdout, bytes.as_ref());
        }
        budget::reserve(bytes.as_ref().len())?;
        record.stdout.extend_from_slice(bytes.as_ref());
        if record.stdout.len() >= MOST_HELD { record.flush() } else { Ok(()) }
    }

    /// Writes to the program's standard error.
    pub fn eprint(&mut self, bytes: impl AsRef<[u8]>) -> Result<(), Halt> {
        if self.muted {
            return Ok(());
        }
        let mut record = self.record.borrow_mut();
        if record.streamed_at.is_none() {
            return append(&mut record.stderr, &mut self.position.stderr, bytes.as_ref());
        }
        record.flush()?;
        // There is nowhere to report a standard error that cannot be written.
        let _ = std::io::stderr().write_all(bytes.as_ref());
        Ok(())
    }

    /// The next byte of input, left unread; `None` at its end. Any prompt is shown before waiting.
    pub fn peek_byte(&mut self) -> Result<Option<u8>, Halt> {
        let mut record = self.record.borrow_mut();
        if record.stdin.get(self.position.stdin).is_none() && record.stdin.may_have_more() {
            self.refuse_if_muted()?;
            record.flush()?;
            if record.streamed_at.is_some() {
                record.stdin.forget_all();
            }
            record.stdin.fill()?;
        }
        Ok(record.stdin.get(self.position.stdin))
    }

    /// Reads the next byte of input; `None` at its end.
    pub fn read_byte(&mut self) -> Result<Option<u8>, Halt> {
        let byte = self.peek_byte()?;
        self.position.stdin += usize::from(byte.is_some());
        Ok(byte)
    }

    /// Whether the last byte read was the last of those that arrived together, such as a line typed at a terminal.
    pub fn input_has_paused(&self) -> bool {
        self.record.borrow().stdin.pauses_at(self.position.stdin)
    }

    /// Does something to the host, such as reading a file. A replay gets the same result without doing it again.
    pub fn effect<T: Clone + 'static>(&mut self, act: impl FnOnce() -> T) -> Result<T, Halt> {
        self.refuse_if_muted()?;
        if self.record.borrow().streamed_at.is_some() {
            return Ok(act());
        }
        let index = self.position.effects;
        self.position.effects += 1;
        if let Some(result) = self.record.borrow().effects.get(index).and_then(|result| result.downcast_ref::<T>()) {
            return Ok(result.clone());
        }
        let result = act();
        self.record.borrow_mut().effects.push(Box::new(result.clone()));
        Ok(result)
    }

    /// Adds a warning to the run's report. The first 100 are kept.
    pub fn warn(&mut self, warning: Diagnostic) {
        if !self.muted && self.position.warnings < MOST_WARNINGS {
            let warnings = &mut self.record.borrow_mut().warnings;
            if warnings.len() == self.position.warnings {
                warnings.push(warning);
            }
            self.position.warnings += 1;
        }
    }

    /// How many bytes of standard output and of standard error have been kept so far.
    pub fn written(&self) -> (usize, usize) {
        (self.position.stdout, self.position.stderr)
    }

    /// The standard output so far, from byte `start` on.
    pub fn stdout_from(&self, start: usize) -> Vec<u8> {
        self.record.borrow().stdout.get(start..self.position.stdout).unwrap_or_default().to_vec()
    }

    /// The standard error so far, from byte `start` on.
    pub fn stderr_from(&self, start: usize) -> Vec<u8> {
        self.record.borrow().stderr.get(start..self.position.stderr).unwrap_or_default().to_vec()
    }

    pub(super) fn warnings(&self) -> Vec<Diagnostic> {
        self.record.borrow().warnings[..self.position.warnings].to_vec()
    }

    /// A copy for trying a step out, which leaves no trace.
    pub(super) fn muted(&self) -> Self {
        Self { muted: true, ..self.clone() }
    }

    pub(super) fn flush(&self) -> Result<(), Halt> {
        self.record.borrow_mut().flush()
    }

    pub(super) fn flush_if_stale(&self) -> Result<(), Halt> {
        let stale = self.record.borrow().streamed_at.is_some_and(|at| at.elapsed() >= LONGEST_HOLD);
        if stale { self.flush() } else { Ok(()) }
    }

    fn refuse_if_muted(&self) -> Result<(), Halt> {
        if self.muted { Err(Halt::limit(Diagnostic::error(Span::NONE, "no steps are left"))) } else { Ok(()) }
    }
}

impl Record {
    fn flush(&mut self) -> Result<(), Halt> {
        if self.streamed_at.is_none() || self.stdout.is_empty() {
            return Ok(());
        }
        let mut out = std::io::stdout().lock();
        let written = out.write_all(&self.stdout).and_then(|()| out.flush());
        self.stdout.clear();
        self.streamed_at = Some(Instant::now());
        written.map_err(|error| match error.kind() {
            ErrorKind::BrokenPipe => Halt::done(),
            _ => Halt::from(Diagnostic::error(Span::NONE, format!("cannot write the output: {error}"))).with_status(2),
        })
    }
}

fn append(log: &mut Vec<u8>, position: &mut usize, bytes: &[u8]) -> Result<(), Halt> {
    let unrecorded = bytes.get(log.len() - *position..).unwrap_or_default();
    // A log that outgrows its buffer is copied, and a report copies it again.
    budget::reserve(if log.len() + unrecorded.len() > log.capacity() { 2 * log.len() } else { 0 } + unrecorded.len())?;
    log.extend_from_slice(unrecorded);
    *position += bytes.len();
    Ok(())
}
