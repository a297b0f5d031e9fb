//! An implementation that is started for each program.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use tempfile::TempDir;

use super::Question;
use super::process::{Process, Silence};
use crate::outside::answer::tidied;
use crate::outside::{Answer, Trouble};

const PLACEHOLDER: &str = "{}";

pub(super) struct Launcher {
    words: Vec<String>,
    scratch: TempDir,
}

impl Launcher {
    pub(super) fn new(words: Vec<String>) -> Result<Self, Trouble> {
        let scratch = tempfile::Builder::new().prefix("semlab-").tempdir().map_err(Trouble::Scratch)?;
        super::group::remove_on_signal(scratch.path());
        Ok(Self { words, scratch })
    }

    /// A command with no `{}` gets the program on its standard input.
    pub(super) fn ask(&self, question: &Question<'_>, timeout: Duration) -> Result<Answer, Trouble> {
        let file = self.file_for(question)?;
        let words = self.words.iter().map(|word| word.replace(PLACEHOLDER, &file.to_string_lossy()));
        let mut process = Process::start(&words.chain(question.args.iter().cloned()).collect::<Vec<_>>())?;
        let takes_file = self.words.iter().any(|word| word.contains(PLACEHOLDER));
        process.send(if takes_file { question.stdin } else { question.source }.into());
        process.close_input();
        Ok(match process.read_to_end(timeout) {
            Ok((status, output)) => {
                let (output, complaint) = (tidied(&output), process.complaint());
                match status.code() {
                    Some(0) => Answer::Output(output),
                    Some(status) => Answer::Exit { status, output, complaint },
                    None => Answer::Error(tidied(&format!("it crashed ({status})\n{complaint}"))),
                }
            }
            Err(Silence::Hang) => Answer::Hang,
            Err(Silence::Flood) => Answer::Flood,
        })
    }

    fn file_for(&self, question: &Question<'_>) -> Result<PathBuf, Trouble> {
        if let Some(file) = question.file.filter(|file| is_plain(file)) {
            return Ok(file.into());
        }
        let file = self.scratch.path().join("program").with_extension(question.extension);
        // The last run may have removed the folder, or left something else in the file's place.
        let _ = fs::remove_file(&file);
        let written = fs::create_dir_all(self.scratch.path()).and_then(|()| fs::write(&file, question.source));
        written.map(|()| file).map_err(Trouble::Scratch)
    }
}

/// Whether `path` is a mere word even to a command such as `sh -c 'run {}'`, and cannot pass for an option.
fn is_plain(path: &Path) -> bool {
    let is_harmless = |c: char| c.is_alphanumeric() || "/._-".contains(c);
    path.to_str().is_some_and(|path| path.chars().all(is_harmless) && !path.starts_with('-'))
}
