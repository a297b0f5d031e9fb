//! pyflow for semlab: a microcode machine, and Python lowered onto it.
