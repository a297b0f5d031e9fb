//! The small program model that every semlab language can express.
//!
//! A language joins `semlab crosscheck`, `gen` and `diff` by offering a [`Rendering`]: the [`Feature`]s that it can
//! express, and a function that writes a [`Program`] in its own syntax. Attach it with
//! [`Lang::with`](semlab_core::Lang::with). It is never given a feature that it did not declare, so the model can grow
//! without changing what an existing rendering sees.
//!
//! # What a rendering may rely on
//!
//! - A program ends, is well typed, and gives an integer. That integer is the value of the rendered program or, in a
//!   language whose programs have no value, the last line that it prints.
//! - Operands and arguments are evaluated from left to right.
//! - No name is declared twice. A name is lower-case letters and then a number, so it is no keyword.
//! - No literal is negative, and without [`Feature::Words`] every integer fits in 32 bits.
//!
//! # Example
//!
//! This writes a few features in X-FIBER's syntax.
//!
//! ```
#![doc = include_str!("../examples/small_rendering.rs")]
//! ```

mod answer;
mod check;
mod digest;
mod display;
mod evaluate;
mod feature;
mod generate;
mod program;
mod rendering;
mod shrink;
pub mod specimen;
mod strategy;
mod syntax;
#[cfg(test)]
mod tests;
mod walk;
mod write;

pub use answer::Answer;
pub use feature::Feature;
pub use program::Program;
pub use rendering::{Rendered, Rendering};
pub use strategy::{programs, runner};
pub use syntax::{Body, Expr, Function, Op, Stmt, Type, Variable};
pub use write::Code;
