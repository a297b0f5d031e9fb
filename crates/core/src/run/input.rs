//! A program's standard input.

use std::io::{ErrorKind, Read};
use std::sync::mpsc;

use super::budget;
use crate::Halt;

const CHUNK: usize = 1 << 16;

/// Where a program's input comes from. By default there is none.
#[derive(Default)]
pub struct Input {
    bytes: Vec<u8>,
    /// How many bytes before `bytes` have been forgotten.
    start: usize,
    stdin_is_open: bool,
    /// The positions at which standard input had nothing more to give for the moment.
    pauses: Vec<usize>,
}

impl Input {
    /// These bytes, then the end of input.
    pub fn bytes(bytes: impl Into<Vec<u8>>) -> Self {
        Self { bytes: bytes.into(), ..Self::default() }
    }

    /// The process's standard input, read only when the program asks.
    pub fn stdin() -> Self {
        Self { stdin_is_open: true, ..Self::default() }
    }

    pub(super) fn get(&self, position: usize) -> Option<u8> {
        self.bytes.get(position.checked_sub(self.start)?).copied()
    }

    pub(super) fn may_have_more(&self) -> bool {
        self.stdin_is_open
    }

    pub(super) fn pauses_at(&self, position: usize) -> bool {
        self.pauses.binary_search(&position).is_ok()
    }

    pub(super) fn forget_all(&mut self) {
        self.start += self.bytes.len();
        self.bytes.clear();
        self.pauses.clear();
    }

    /// Waits for more input, but not past the run's deadline.
    pub(super) fn fill(&mut self) -> Result<(), Halt> {
        let chunk = match budget::time_left() {
            None => read_chunk(),
            Some(left) => {
                // A blocked read cannot be cancelled, so it is left behind on a thread of its own.
                let (sender, receiver) = mpsc::channel();
                std::thread::spawn(move || sender.send(read_chunk()));
                receiver.recv_timeout(left).map_err(|_| budget::out_of_time())?
            }
        };
        budget::reserve(chunk.len())?;
        self.stdin_is_open = !chunk.is_empty();
        self.bytes.extend(&chunk);
        if chunk.len() < CHUNK {
            self.pauses.push(self.start + self.bytes.len());
        }
        Ok(())
    }
}

/// Empty at the end of input. An input that cannot be read has ended, as far as a program can tell.
fn read_chunk() -> Vec<u8> {
    let mut chunk = vec![0; CHUNK];
    let length = loop {
        match std::io::stdin().read(&mut chunk) {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            result => break result.unwrap_or(0),
        }
    };
    chunk.truncate(length);
    chunk
}
