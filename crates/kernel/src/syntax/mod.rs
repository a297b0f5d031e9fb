//! The trees: Dart as it is written, and the Kernel forms that the machine runs.

mod classes;
pub(crate) mod dart;
mod forms;
mod program;
mod selector;

pub(crate) use classes::{Class, Member};
pub(crate) use forms::*;
pub(crate) use program::*;
pub(crate) use selector::{Selector, Selectors};
