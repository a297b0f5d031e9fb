//! MAGNET for semlab: mutable expressions, generators and exceptions.

mod portable;

/// The language, once it can run programs.
pub fn language() -> Option<semlab_core::Lang> {
    None.map(portable::offer)
}
