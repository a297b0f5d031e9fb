//! Portable programs, written in this language.

use semlab_core::Lang;

pub(crate) fn offer(lang: Lang) -> Lang {
    lang
}
