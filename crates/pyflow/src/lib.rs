//! pyflow for semlab: a microcode machine, and Python lowered onto it.

mod portable;

/// The language, once it can run programs.
pub fn language() -> Option<semlab_core::Lang> {
    None.map(portable::offer)
}
