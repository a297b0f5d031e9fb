//! Ways of showing a run and a rule table. They know no language by name.
//!
//! This crate serves the `semlab` command, and its items are not a stable interface.

mod changes;
pub mod debugger;
mod latex;
pub mod rules;
pub mod trace;
pub mod tree;
mod wording;
mod wrap;

pub use latex::Framing;
