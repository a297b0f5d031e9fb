//! Which program, in which language.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use semlab_core::{Io, Lang, Program, Report, Run, Source};

use super::LimitOptions;
use crate::failure::Failure;
use crate::{Workbench, files};

/// A program that was accepted, or the report of its rejection.
pub(crate) type Loaded = Result<Program, Box<Report>>;

#[derive(clap::Args)]
pub(crate) struct ProgramOptions {
    /// The program's file, or - for standard input
    #[arg(required_unless_present = "source")]
    file: Option<PathBuf>,

    /// The program's text, instead of a file
    #[arg(short = 'e', value_name = "SOURCE", conflicts_with = "file", allow_hyphen_values = true)]
    source: Option<OsString>,

    /// The language, if the file's extension does not tell it
    #[arg(short, long)]
    lang: Option<String>,
}

impl ProgramOptions {
    pub(crate) fn load(&self, workbench: &Workbench) -> Result<Loaded, Failure> {
        let lang = self.language(workbench)?;
        let source = match (self.path(), &self.source) {
            (Some(path), _) => files::read_source(path)?,
            (None, Some(text)) => Source::decode("<-e>", text.as_encoded_bytes()),
            (None, None) => {
                files::decode("<stdin>", std::io::stdin()).map_err(Failure::file("read", "standard input".as_ref()))?
            }
        };
        Ok(lang.load(&source))
    }

    /// The program's file, if it has one.
    pub(crate) fn path(&self) -> Option<&Path> {
        self.file.as_deref().filter(|path| *path != Path::new("-"))
    }

    fn language<'w>(&self, workbench: &'w Workbench) -> Result<&'w Lang, Failure> {
        let chosen = self.lang.as_deref().map(|name| workbench.named(name)).transpose()?;
        if let Some(lang) = self.path().map_or(chosen, |path| workbench.language_of(path, chosen)) {
            return Ok(lang);
        }
        let message = match self.path() {
            Some(path) => {
                files::read_source(path)?;
                format!("cannot tell the language of {} from its extension", path.display())
            }
            None => "a program that is not in a file needs --lang".into(),
        };
        Err(Failure::usage(message, format!("give --lang with one of {}", workbench.names())))
    }
}

/// A program, its arguments and its limits.
#[derive(clap::Args)]
pub(crate) struct RunOptions {
    #[command(flatten)]
    pub(crate) program: ProgramOptions,

    /// The program's own arguments
    #[arg(last = true, value_name = "ARGS")]
    args: Vec<String>,

    #[command(flatten)]
    pub(crate) limits: LimitOptions,
}

impl RunOptions {
    /// Starts `program`, with `default_steps` if `--max-steps` was not given.
    pub(crate) fn start(&self, program: &Program, io: Io, default_steps: Option<u64>) -> Run {
        program.start(&self.args, self.limits.grant(io), self.limits.limits(default_steps))
    }
}
