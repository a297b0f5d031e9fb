//! Dart for semlab, lowered to the Dart Kernel CESK machine.

mod portable;

/// The language, once it can run programs.
pub fn language() -> Option<semlab_core::Lang> {
    None.map(portable::offer)
}
