//! The semlab workbench as a library: every command, for the built-in languages and for yours.
//!
//! ```no_run
//! fn main() -> std::process::ExitCode {
//!     semlab::Workbench::new().main()
//! }
//! ```

mod commands;
mod console;
mod expectation;
mod failure;
mod files;
mod options;
mod workbench;

pub use workbench::Workbench;
