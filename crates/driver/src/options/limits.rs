//! What a program may use.

use std::path::PathBuf;
use std::time::Duration;

use semlab_core::{Io, Limits};

/// The default limit on steps for a command that runs programs with nobody watching.
pub(crate) const UNATTENDED_STEPS: u64 = 100_000_000;

#[derive(clap::Args, Clone)]
#[command(next_help_heading = "Limits")]
pub(crate) struct LimitOptions {
    /// Stop after N steps; a run of exactly N fits
    #[arg(long, value_name = "N")]
    pub(crate) max_steps: Option<u64>,

    /// Stop when the run takes more memory than this
    #[arg(long, value_name = "MIB", default_value_t = Limits::DEFAULT_MEMORY_MIB, value_parser = clap::value_parser!(u64).range(1..))]
    max_memory: u64,

    /// Stop after this long
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub(crate) timeout: Option<Duration>,

    /// Let the program open files below DIR; may be repeated
    #[arg(long, value_name = "DIR", value_parser = directory)]
    allow_dir: Vec<PathBuf>,
}

impl LimitOptions {
    /// The limits asked for, with `default_steps` if `--max-steps` was not given.
    pub(crate) fn limits(&self, default_steps: Option<u64>) -> Limits {
        let limits = Limits::new().with_memory_mib(self.max_memory);
        let limits = self.max_steps.or(default_steps).map_or(limits, |steps| limits.with_steps(steps));
        self.timeout.map_or(limits, |timeout| limits.with_timeout(timeout))
    }

    /// `io`, with the directories that were allowed.
    pub(crate) fn grant(&self, io: Io) -> Io {
        io.allowing(self.allow_dir.iter().cloned())
    }
}

pub(crate) fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("expected a number of seconds above 0, such as 2.5")
}

fn directory(text: &str) -> Result<PathBuf, String> {
    let path = std::fs::canonicalize(text).map_err(|error| error.to_string())?;
    if path.is_dir() { Ok(path) } else { Err("it is not a directory".into()) }
}
