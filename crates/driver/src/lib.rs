//! The semlab workbench as a library: every command, for the built-in languages and for yours.
//!
//! Define a language with the kit in [`core`], and give it to a [`Workbench`]. `semlab new NAME` writes a crate
//! that does so.
//!
//! ```
//! use semlab::core::Limits;
//!
//! let workbench = semlab::Workbench::new();
//! let report = workbench.language("xfiber").unwrap().run("val x = 40; x + 2", Limits::new());
//! assert_eq!(report.value.as_deref(), Some("42"));
//! ```

mod commands;
mod console;
mod expectation;
mod failure;
mod files;
mod options;
mod workbench;

/// The kit that languages are built from.
pub use semlab_core as core;
/// The program model by which a language joins `crosscheck`, `gen` and `diff`.
pub use semlab_portable as portable;
pub use workbench::Workbench;
