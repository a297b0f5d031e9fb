//! The big-step derivation of a run.
