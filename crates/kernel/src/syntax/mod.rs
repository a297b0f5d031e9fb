//! The trees: Dart as it is written, and the Kernel forms that the machine runs.

pub(crate) mod dart;
mod forms;
mod program;
mod selector;

pub(crate) use forms::*;
pub(crate) use program::*;
pub(crate) use selector::{Selector, Selectors};
