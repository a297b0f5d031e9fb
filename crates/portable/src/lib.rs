//! The small program model that every semlab language can express.

pub mod specimen;
