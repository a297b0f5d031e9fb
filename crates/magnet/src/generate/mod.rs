//! Random programs.

use semlab_core::Lang;

pub(crate) fn offer(lang: Lang) -> Lang {
    lang
}
