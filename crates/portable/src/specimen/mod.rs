//! Random programs that can be made smaller.
