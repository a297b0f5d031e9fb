//! Generating programs, comparing what they do, and shrinking and explaining a disagreement.
//!
//! This crate serves the `semlab` command, and its items are not a stable interface.

pub mod agreement;
pub mod outside;
