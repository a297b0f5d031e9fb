//! Files, which open only below the folders that the user has allowed.
//!
//! Everything that touches the host is an [`Io::effect`], so a replay sees the same and does nothing twice.

use std::cell::RefCell;
use std::fs::{File, OpenOptions};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use semlab_core::{Diagnostic, Halt, Io, reserve};

use super::{Answer, Call, NULL};

const READ_AHEAD: u64 = 1 << 16;
const NO_SUCH_FILE: &str = "No such file or directory";
const DENIED: &str = "Permission denied";

/// The host's file, until it is closed. A record of effects may outlive that by long.
type Handle = Rc<RefCell<Option<File>>>;

#[derive(Clone)]
pub(super) struct OpenFile {
    handle: Handle,
    mode: Mode,
    position: u64,
    /// Bytes that have been read ahead, and how many of them the program has had.
    ahead: Rc<[u8]>,
    used: usize,
}

#[derive(Clone, Copy)]
struct Mode {
    /// `r`, `w` or `a`.
    letter: u8,
    has_plus: bool,
}

impl Mode {
    fn parse(text: &[u8]) -> Option<Self> {
        let letter = *text.first().filter(|letter| b"rwa".contains(letter))?;
        Some(Self { letter, has_plus: text.contains(&b'+') })
    }

    fn reads(self) -> bool {
        self.letter == b'r' || self.has_plus
    }

    fn writes(self) -> bool {
        self.letter != b'r' || self.has_plus
    }

    fn options(self) -> OpenOptions {
        let mut options = OpenOptions::new();
        options.read(self.reads()).write(self.writes()).create(self.letter != b'r');
        options.truncate(self.letter == b'w').append(self.letter == b'a');
        options
    }
}

#[derive(Clone)]
enum Refusal {
    OutsideSandbox,
    /// What `perror` says.
    Host(&'static str),
}

impl From<io::Error> for Refusal {
    fn from(error: io::Error) -> Self {
        Self::Host(match error.kind() {
            ErrorKind::NotFound => NO_SUCH_FILE,
            ErrorKind::NotADirectory => "Not a directory",
            ErrorKind::IsADirectory => "Is a directory",
            _ => DENIED,
        })
    }
}

pub(super) fn fopen(call: &mut Call) -> Answer {
    let name = call.string(0)?;
    let Some(mode) = Mode::parse(&call.string(1)?) else {
        call.library.last_error = "Invalid argument";
        return Ok(NULL);
    };
    let allowed = call.io.allowed_dirs().to_vec();
    call.library.last_error = match call.io.effect(|| open(&name, mode, &allowed))? {
        Ok(handle) => {
            return Ok(call.library.streams.add(OpenFile { handle, mode, position: 0, ahead: Rc::default(), used: 0 }));
        }
        Err(Refusal::Host(why)) => why,
        Err(Refusal::OutsideSandbox) => {
            let name = String::from_utf8_lossy(&name).escape_debug().to_string();
            let message = format!("`fopen` gives NULL: \"{name:.200}\" is not below a folder given with --allow-dir");
            call.io.warn(Diagnostic::warning(call.span, message).help("grant the file's folder with --allow-dir DIR"));
            DENIED
        }
    };
    Ok(NULL)
}

fn open(name: &[u8], mode: Mode, allowed: &[PathBuf]) -> Result<Handle, Refusal> {
    let name = str::from_utf8(name).map_err(|_| Refusal::Host("Invalid or incomplete multibyte or wide character"))?;
    let path = resolve(Path::new(name), allowed)?;
    match path.metadata() {
        Ok(found) if found.is_dir() => Err(io::Error::from(ErrorKind::IsADirectory).into()),
        // A pipe or a device could block the run, or reach beyond the folder.
        Ok(found) if !found.is_file() => Err(Refusal::Host(DENIED)),
        _ => Ok(Rc::new(RefCell::new(Some(mode.options().open(path)?)))),
    }
}

/// The path without links and `..`, if that is below an allowed folder. Outside them, not even existence shows.
fn resolve(path: &Path, allowed: &[PathBuf]) -> Result<PathBuf, Refusal> {
    const LONGEST_PATH: usize = 4096;
    if path.as_os_str().is_empty() || path.as_os_str().len() > LONGEST_PATH {
        return Err(Refusal::Host(NO_SUCH_FILE));
    }
    let path = Path::new(".").join(path);
    // A link counts as existing even if it leads nowhere, so that no file is created through one.
    let existing = path.ancestors().find(|part| part.symlink_metadata().is_ok()).ok_or(Refusal::OutsideSandbox)?;
    let real = existing.canonicalize().map_err(|_| Refusal::OutsideSandbox)?;
    if !allowed.iter().filter_map(|dir| dir.canonicalize().ok()).any(|dir| real.starts_with(dir)) {
        return Err(Refusal::OutsideSandbox);
    }
    match (path.parent(), path.file_name()) {
        _ if existing == path => Ok(real),
        (Some(parent), Some(name))
            if parent == existing && path.as_os_str().as_encoded_bytes().ends_with(name.as_encoded_bytes()) =>
        {
            Ok(real.join(name))
        }
        _ => Err(Refusal::Host(NO_SUCH_FILE)),
    }
}

impl OpenFile {
    pub(super) fn is_readable(&self) -> bool {
        self.mode.reads()
    }

    pub(super) fn peek(&mut self, io: &mut Io) -> Result<Option<u8>, Halt> {
        if self.used == self.ahead.len() {
            let read = self.at_position(io, |file| {
                let mut bytes = Vec::new();
                file.take(READ_AHEAD).read_to_end(&mut bytes).map(|_| Rc::<[u8]>::from(bytes))
            })?;
            (self.ahead, self.used) = (read.unwrap_or_default(), 0);
            reserve(self.ahead.len())?;
        }
        Ok(self.ahead.get(self.used).copied())
    }

    pub(super) fn advance(&mut self) {
        self.used += 1;
        self.position += 1;
    }

    /// Whether the bytes were written.
    pub(super) fn write(&mut self, bytes: &[u8], io: &mut Io) -> Result<bool, Halt> {
        if !self.mode.writes() {
            return Ok(false);
        }
        let end = self.at_position(io, |file| file.write_all(bytes).and_then(|()| file.stream_position()))?;
        (self.position, self.used) = (end.unwrap_or(self.position), self.ahead.len());
        Ok(end.is_some())
    }

    pub(super) fn close(self, io: &mut Io) -> Result<(), Halt> {
        io.effect(|| drop(self.handle.take()))
    }

    /// `None` if the host fails.
    fn at_position<T: Clone + 'static>(
        &self,
        io: &mut Io,
        act: impl FnOnce(&mut File) -> io::Result<T>,
    ) -> Result<Option<T>, Halt> {
        io.effect(|| {
            let mut handle = self.handle.borrow_mut();
            let file = handle.as_mut()?;
            file.seek(SeekFrom::Start(self.position)).and_then(|_| act(file)).ok()
        })
    }
}
