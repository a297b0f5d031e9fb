//! The continuation-machine kit of semlab: what a language must define, and the parts to define it with.
//!
//! A language is a [`Machine`] whose `step` applies one rule of a [`rules!`] table, and a [`Language`] that reads
//! programs for it. [`Lang`] is the handle that every tool works through, so those are all that it takes to be run,
//! traced, rewound and tested.
//!
//! | module | for |
//! | --- | --- |
//! | [`syntax`] | the lexer, parser combinators and syntax nodes |
//! | [`state`] | persistent stacks, environments, handler maps and stores |
//! | [`text`] | printing values and describing states |
//! | [`repl`] | keeping definitions between the entries of a REPL |
//! | [`derivation`] | showing a run of big-step rules as a tree |
//!
//! # Example
//!
//! A language of sums, such as `1 + 2 + 39`:
//!
//! ```
//! use semlab_core::state::Stack;
//! use semlab_core::syntax::*;
//! use semlab_core::text::{Show, View};
//! use semlab_core::{Diagnostic, Findings, Halt, Int, Io, Lang, Language, Limits, Machine, Source, Span};
//!
//! semlab_core::rules! {
//!     "Sums" {
//!         Add: "n, k | total" => "k | total + n";
//!     }
//! }
//!
//! #[derive(Clone)]
//! struct Sum {
//!     terms: Stack<Node<Int>>,
//!     total: Int,
//! }
//!
//! impl Machine for Sum {
//!     type Rule = Rule;
//!
//!     fn step(&mut self, _: &mut Io) -> Result<Rule, Halt> {
//!         let Some(term) = self.terms.pop() else { return Err(Halt::value(self.total.printed()?)) };
//!         self.total = self.total.plus(&term)?;
//!         Ok(Rule::Add)
//!     }
//!
//!     fn view(&self, view: &mut View) {
//!         view.sequence("terms", "k", self.terms.iter(), |term, pen| term.show(pen));
//!         view.sequence("total", "total", [&self.total], Int::show);
//!     }
//!
//!     fn focus(&self) -> Option<Span> {
//!         self.terms.top().map(Node::span)
//!     }
//! }
//!
//! impl Language for Sum {
//!     type Program = Vec<Node<Int>>;
//!     type Machine = Self;
//!
//!     fn load(source: &Source, _: &mut Findings) -> Result<Self::Program, Diagnostic> {
//!         let terms = number().node().separated_by(sym("+")).at_least(1).collect().boxed();
//!         parse(&terms, Lexer::new("", "+").lex(source)?)
//!     }
//!
//!     fn start(program: &Self::Program, _args: &[String]) -> Self {
//!         let mut terms = Stack::new();
//!         terms.prepend_all(program.iter().cloned());
//!         Self { terms, total: 0.into() }
//!     }
//! }
//!
//! let sums = Lang::new::<Sum>("sums", &["sum"]);
//! let report = sums.run("1 + 2 + 39", Limits::new());
//! assert_eq!((report.value.as_deref(), report.steps), (Some("42"), 3));
//!
//! let report = sums.run("1 +", Limits::new());
//! assert_eq!(report.error().unwrap().message(), "expected a number, but the program ends");
//! ```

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
