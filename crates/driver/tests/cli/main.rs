//! The `semlab` command, used as a user would.

mod commands;
mod corpus;
mod docs;
mod expectations;
mod limits;
mod new;
mod repl;

use std::path::{Path, PathBuf};

use assert_cmd::Command;

/// What a command did.
struct Ran {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Ran {
    /// The last line of standard output, as JSON.
    fn json(&self) -> serde_json::Value {
        serde_json::from_str(self.stdout.lines().last().unwrap_or(&self.stderr)).expect(&self.stderr)
    }
}

fn semlab_in(folder: &Path, args: &[&str], stdin: impl Into<Vec<u8>>) -> Ran {
    let output =
        Command::new(env!("CARGO_BIN_EXE_semlab")).current_dir(folder).args(args).write_stdin(stdin).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    let (stdout, stderr) = (text(output.stdout), text(output.stderr));
    Ran { status: output.status.code().unwrap_or_else(|| panic!("killed by a signal: {stderr}")), stdout, stderr }
}

fn semlab(args: &[&str]) -> Ran {
    semlab_in(&root(), args, "")
}

/// The report of `source`, which is given on standard input.
fn report(lang: &str, source: impl Into<Vec<u8>>, options: &[&str]) -> serde_json::Value {
    semlab_in(&root(), &[&["run", "--json", "--lang", lang, "-"], options].concat(), source).json()
}

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// A scratch folder that holds `files`.
fn folder_of(files: &[(&str, &str)]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    folder
}
