//! Reading programs, and writing files whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Read, Seek, Write};
use std::path::Path;

use semlab_core::Source;

use crate::console;
use crate::failure::Failure;

pub(crate) fn read_source(path: &Path) -> Result<Source, Failure> {
    File::open(path).and_then(|file| decode(&path.to_string_lossy(), file)).map_err(Failure::file("read", path))
}

/// Reads no more than it takes to know that a program is too large, so an endless file is refused too.
pub(crate) fn decode(name: &str, reader: impl Read) -> io::Result<Source> {
    // In UTF-16 with CRLF line ends, a byte of text can take four.
    const MOST_BYTES: usize = 4 * Source::MAX_BYTES + 8;
    let mut bytes = Vec::new();
    reader.take(MOST_BYTES as u64).read_to_end(&mut bytes)?;
    Ok(Source::decode(name, &bytes))
}

/// Calls `write` with the file at `path`, or with standard output if there is none or it is `-`.
pub(crate) fn write_output<T>(
    path: Option<&Path>,
    write: impl FnOnce(&mut dyn Write) -> io::Result<T>,
) -> Result<T, Failure> {
    match path.filter(|path| *path != Path::new("-")) {
        Some(path) => write_atomically(path, write),
        None => Ok(console::print(write)?),
    }
}

/// Writes beside `path` and then renames, so that a failure or an interruption leaves the old file as it was.
pub(crate) fn write_atomically<T>(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> io::Result<T>,
) -> Result<T, Failure> {
    replace(path, write).map_err(Failure::file("write", path))
}

fn replace<T>(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<T>) -> io::Result<T> {
    let write_to = |file: &File| {
        let mut out = BufWriter::new(file);
        let result = write(&mut out)?;
        out.flush().map(|()| result)
    };
    let existing = fs::metadata(path).ok();
    // A device or a pipe must be written to, not replaced.
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return write_to(&File::create(path)?);
    }
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = target.parent().unwrap_or(&target);
    // The slow part goes to a file with no name, which an interrupted run does not leave behind.
    let mut draft = tempfile::tempfile_in(folder)?;
    let result = write_to(&draft)?;
    let mut temporary = tempfile::Builder::new().prefix(".semlab-").make_in(folder, |path| File::create_new(path))?;
    draft.rewind()?;
    io::copy(&mut draft, temporary.as_file_mut())?;
    if let Some(existing) = existing {
        temporary.as_file().set_permissions(existing.permissions())?;
    }
    temporary.persist(target)?;
    Ok(result)
}
