//! The continuation-machine kit of semlab.

pub mod derivation;
mod diagnostic;
mod int;
mod language;
mod machine;
mod name;
pub mod repl;
mod rules;
mod run;
mod source;
pub mod state;
pub mod syntax;
pub mod text;

pub use diagnostic::{Diagnostic, Expansion, Findings, Site};
pub use int::Int;
pub use language::{Lang, Language, Program};
pub use machine::{Halt, Machine, Outcome};
pub use name::{Name, nearest};
pub use rules::{RuleInfo, RuleSet};
pub use run::{Input, Io, Limits, Report, Run, reserve};
pub use source::{Position, Source, Span};
