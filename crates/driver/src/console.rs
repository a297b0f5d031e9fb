//! Writing results to standard output, and diagnostics to standard error.

use std::io::{self, BufWriter, IsTerminal, Write};

use semlab_core::{Diagnostic, Report, Source};
use serde::Serialize;

/// Whether to use colour on `stream`.
pub(crate) fn colored(stream: &impl IsTerminal) -> bool {
    stream.is_terminal()
        && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
        && std::env::var_os("TERM").is_none_or(|terminal| terminal != "dumb")
}

/// Calls `write` with a buffered standard output.
pub(crate) fn print<T>(write: impl FnOnce(&mut dyn Write) -> io::Result<T>) -> io::Result<T> {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let result = write(&mut out)?;
    out.flush()?;
    Ok(result)
}

/// Prints one JSON object on a line.
pub(crate) fn print_json(object: &impl Serialize) -> io::Result<()> {
    print(|out| {
        serde_json::to_writer(&mut *out, object)?;
        writeln!(out)
    })
}

/// Writes to standard error. Unlike `eprint!`, it does not panic if that is closed.
pub(crate) fn complain(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

pub(crate) fn show_diagnostics(diagnostics: &[Diagnostic], source: &Source) {
    for diagnostic in diagnostics {
        complain(&diagnostic.render(source, colored(&io::stderr())));
    }
}

/// Shows a report's diagnostics, and gives its exit status.
pub(crate) fn conclude(report: &Report) -> u8 {
    show_diagnostics(&report.diagnostics, &report.source);
    report.exit
}
