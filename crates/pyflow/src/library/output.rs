//! `print`, `repr` and `str`.

use semlab_core::name;
use semlab_core::state::Addr;

use super::arguments::{self, append};
use super::{ANY, Library, hand_over};
use crate::heap::{Heap, Style};
use crate::value::{Class, Detour, Reply, Value};

pub(super) fn install(library: &mut Library) {
    library.function("*print", 0..=ANY, |h, a| print(h, a, Style::Machine));
    library.function("print", 0..=ANY, |h, a| print(h, a, Style::Python));
    library.function("*write", 1..=1, |h, a| Err(Box::new(Detour::Write(arguments::str(h, a[0])?.into()))));
    library.function("repr", 1..=1, |h, a| repr(h, a[0]));
    library.constructor(Class::Str, 0..=1, |h, a| match *a {
        [m] if h.is_instance(m, Class::Str) => Ok(m),
        [m] => {
            plain_str(h, m, Style::Python)?.map_or_else(|| hand_over(h, "*str_of", a), Ok).map(|text| h.new_str(text))
        }
        _ => Ok(h.new_str("")),
    });

    library.method(Class::Object, "__repr__", 0..=0, |h, a| match h.value(a[0]) {
        Value::Object(_) => Ok(h.new_str(h.opaque_text(a[0]))),
        _ => repr(h, a[0]),
    });
    library.method(Class::Object, "__str__", 0..=0, |h, a| repr(h, a[0]));
    library.method(Class::Str, "__str__", 0..=0, |_, a| Ok(a[0]));
}

fn repr(heap: &mut Heap, m: Addr) -> Reply {
    match heap.text(m, Style::Python)? {
        Some(text) => Ok(heap.new_str(text)),
        None => hand_over(heap, "*repr_of", &[m]),
    }
}

/// `str(m)`, unless it takes a call of program code.
pub(super) fn plain_str(heap: &Heap, m: Addr, style: Style) -> Reply<Option<String>> {
    match heap.value(m) {
        Value::Str(text) => Ok(Some(text.as_str().into())),
        Value::Object(_) if style == Style::Python && heap.overrides(m, name!("__str__")) => Ok(None),
        _ => Ok(heap.text(m, style)?),
    }
}

fn print(heap: &Heap, args: &[Addr], style: Style) -> Reply {
    let mut line = String::new();
    for (index, &m) in args.iter().enumerate() {
        let Some(text) = plain_str(heap, m, style)? else { return hand_over(heap, "*print_each", args) };
        line.push_str(if index > 0 { " " } else { "" });
        append(&mut line, &text)?;
    }
    Err(Box::new(Detour::Write(line + "\n")))
}
