//! Open streams, and moving bytes through them.

use semlab_core::Io;
use semlab_core::state::List;

use super::files::OpenFile;
use super::numbers::Text;
use super::{Answer, Call, Failure, NULL};
use crate::memory::{STREAMS, shown};
use crate::value::Word;

/// The globals that hold the standard streams, in the order of their cells and of their descriptors.
pub(crate) const STREAM_NAMES: [&str; 3] = ["stdin", "stdout", "stderr"];

#[derive(Clone)]
pub(super) struct Streams {
    standard: [Stream; 3],
    files: im::OrdMap<usize, Stream>,
    /// How many handles have been given out. None is given twice.
    opened: usize,
}

#[derive(Clone)]
struct Stream {
    device: Device,
    unread: List<u8>,
    has_met_end: bool,
}

#[derive(Clone)]
enum Device {
    Stdin,
    Stdout,
    Stderr,
    /// A standard stream after `fclose`. Reading and writing it fail, as they do in C.
    Closed,
    File(OpenFile),
}

impl Stream {
    fn on(device: Device) -> Self {
        Self { device, unread: List::new(), has_met_end: false }
    }
}

impl Streams {
    pub(super) fn standard() -> Self {
        let standard = [Device::Stdin, Device::Stdout, Device::Stderr].map(Stream::on);
        Self { opened: standard.len(), standard, files: im::OrdMap::new() }
    }

    pub(super) fn contains(&self, handle: Word) -> bool {
        STREAMS.index(handle).is_some_and(|index| index < self.opened)
    }

    /// Gives the file a handle.
    pub(super) fn add(&mut self, file: OpenFile) -> Word {
        self.files.insert(self.opened, Stream::on(Device::File(file)));
        self.opened += 1;
        STREAMS.address(self.opened - 1)
    }

    /// Lets go of a file that has been closed.
    pub(super) fn forget(&mut self, handle: Word) {
        if let Some(index) = STREAMS.index(handle) {
            self.files.remove(&index);
        }
    }

    fn get_mut(&mut self, handle: Word) -> Option<&mut Stream> {
        let index = STREAMS.index(handle)?;
        self.standard.get_mut(index).or_else(|| self.files.get_mut(&index))
    }
}

impl Call<'_> {
    /// What the global `stdin` holds now.
    pub(super) fn stdin(&self) -> Word {
        self.memory.global(0)
    }

    pub(super) fn stdout(&self) -> Word {
        self.memory.global(1)
    }

    pub(super) fn stderr(&self) -> Word {
        self.memory.global(2)
    }

    pub(super) fn stream(&mut self, handle: Word) -> Answer<Channel<'_>> {
        let was_opened = self.library.streams.contains(handle);
        let stream = self.library.streams.get_mut(handle).ok_or_else(|| {
            Failure::Misuse(match handle {
                NULL => "is given a null pointer for a stream".into(),
                _ if was_opened => "is given a stream that `fclose` has closed and freed".into(),
                _ => format!("is given {}, which is not a stream", shown(handle)),
            })
        })?;
        Ok(Channel { stream, io: self.io })
    }
}

#[derive(Clone, Copy)]
pub(super) enum Until {
    End,
    LineEnd,
    /// The program has had all the input that has arrived.
    Pause,
}

/// A stream, connected to the world for the length of a call.
pub(super) struct Channel<'a> {
    stream: &'a mut Stream,
    io: &'a mut Io,
}

impl Channel<'_> {
    /// Whether the bytes were written.
    pub(super) fn write(&mut self, bytes: &[u8]) -> Answer<bool> {
        match &mut self.stream.device {
            Device::Stdout => self.io.print(bytes)?,
            Device::Stderr => self.io.eprint(bytes)?,
            Device::File(file) => return Ok(file.write(bytes, self.io)?),
            Device::Stdin | Device::Closed => return Ok(false),
        }
        Ok(true)
    }

    /// Reads `most` bytes; fewer at the end of the stream, or if `until` comes first.
    pub(super) fn read(&mut self, most: usize, until: Until) -> Answer<Vec<u8>> {
        let mut bytes = Vec::new();
        while bytes.len() < most
            && let Some(byte) = self.take(Some)?
        {
            bytes.push(byte);
            match until {
                Until::LineEnd if byte == b'\n' => break,
                Until::Pause if self.io.input_has_paused() => break,
                _ => {}
            }
        }
        Ok(bytes)
    }

    pub(super) fn unread(&mut self, byte: u8) {
        self.stream.unread.push(byte);
        self.stream.has_met_end = false;
    }

    pub(super) fn has_met_end(&self) -> bool {
        self.stream.has_met_end
    }

    pub(super) fn is_open(&self) -> bool {
        !matches!(self.stream.device, Device::Closed)
    }

    pub(super) fn close(self) -> Answer<()> {
        if let Device::File(file) = std::mem::replace(self.stream, Stream::on(Device::Closed)).device {
            file.close(self.io)?;
        }
        Ok(())
    }
}

impl Text for Channel<'_> {
    fn peek(&mut self) -> Answer<Option<u8>> {
        if let Some((&byte, _)) = self.stream.unread.split() {
            return Ok(Some(byte));
        }
        let next = match &mut self.stream.device {
            _ if self.stream.has_met_end => None,
            Device::Stdin => self.io.peek_byte()?,
            Device::File(file) if file.is_readable() => file.peek(self.io)?,
            _ => return Ok(None),
        };
        self.stream.has_met_end = next.is_none();
        Ok(next)
    }

    fn advance(&mut self) -> Answer<()> {
        match (self.stream.unread.pop(), &mut self.stream.device) {
            (None, Device::Stdin) => _ = self.io.read_byte()?,
            (None, Device::File(file)) => file.advance(),
            _ => {}
        }
        Ok(())
    }
}
