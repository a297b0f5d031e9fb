//! ±C for semlab: the extended C-- of the Cocass compiler.

mod portable;

/// The language, once it can run programs.
pub fn language() -> Option<semlab_core::Lang> {
    None.map(portable::offer)
}
