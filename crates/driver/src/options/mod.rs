//! Options that several commands share.

mod limits;
mod program;

pub(crate) use limits::{LimitOptions, UNATTENDED_STEPS, seconds};
pub(crate) use program::{ProgramOptions, RunOptions};
