//! `dict` and its views.

use std::rc::Rc;

use semlab_core::reserve;
use semlab_core::state::Addr;

use super::arguments::mismatch;
use super::{ANY, Library};
use crate::heap::Heap;
use crate::value::{Arguments, Class, Dict, Failure, Key, Part, Reply, Value, fail, int_of};

pub(super) fn install(library: &mut Library) {
    library.function("*dict", 0..=ANY, |h, a| {
        let mut dict = Dict::default();
        for pair in a.chunks(2) {
            let &[key, value] = pair else { return fail(Class::TypeError, "*dict() takes a value after each key") };
            dict.insert(h.key(key)?, key, value);
        }
        Ok(h.wrap(Value::Dict(Rc::new(dict))))
    });
    library.method(Class::Dict, "__getitem__", 1..=1, |h, a| get(h, a)?.map_or_else(|| missing(a[1]), Ok));
    library.method(Class::Dict, "get", 1..=2, |h, a| Ok(get(h, a)?.unwrap_or(default(h, a))));
    library.method(Class::Dict, "__setitem__", 2..=2, |h, a| set(h, a[0], a[1], a[2]).and(Ok(h.fixed.none)));
    library.method(Class::Dict, "setdefault", 1..=2, |h, a| {
        get(h, a)?.map_or_else(|| set(h, a[0], a[1], default(h, a)), Ok)
    });
    library.method(Class::Dict, "__delitem__", 1..=1, |h, a| {
        remove(h, a[0], a[1])?.map_or_else(|| missing(a[1]), |_| Ok(h.fixed.none))
    });
    library.method(Class::Dict, "pop", 1..=2, |h, a| {
        // An empty dict does not even ask whether the key is hashable.
        let removed = if dict(h, a[0])?.len() == 0 { None } else { remove(h, a[0], a[1])? };
        removed.or(a.get(2).copied()).map_or_else(|| missing(a[1]), Ok)
    });
    library.method(Class::Dict, "popitem", 0..=0, |h, a| {
        let Some((key, value)) = dict(h, a[0])?.iter().next_back() else {
            return fail(Class::KeyError, "popitem(): dictionary is empty");
        };
        remove(h, a[0], key)?;
        Ok(h.new_tuple(&[key, value]))
    });
    library.method(Class::Dict, "clear", 0..=0, |h, a| {
        *h.value_mut(a[0]) = Value::Dict(Rc::default());
        Ok(h.fixed.none)
    });
    library.method(Class::Dict, "copy", 0..=0, |h, a| {
        let original = dict(h, a[0])?;
        reserve(original.end() * 2 * size_of::<Key>())?;
        Ok(h.wrap(Value::Dict(Rc::new(original.clone()))))
    });
    for (name, part) in ["keys", "values", "items"].into_iter().zip(Part::ALL) {
        library.method(Class::Dict, name, 0..=0, move |h, a| Ok(h.wrap(Value::View(a[0], part))));
    }
    for class in [Class::Dict, Class::DictKeys, Class::DictValues, Class::DictItems] {
        library.method(class, "__len__", 0..=0, |h, a| Ok(h.new_int(int_of(dict(h, a[0])?.len()))));
    }
    for class in [Class::Dict, Class::DictKeys] {
        library.method(class, "__contains__", 1..=1, |h, a| Ok(h.bool(get(h, a)?.is_some())));
    }
    library.function("*viewed", 1..=1, |h, a| Ok(viewed(h, a[0]).0));
}

/// The dict behind a view and the part that it shows. A dict stands for its own keys.
#[inline]
pub(super) fn viewed(heap: &Heap, m: Addr) -> (Addr, Part) {
    match *heap.value(m) {
        Value::View(dict, part) => (dict, part),
        _ => (m, Part::Keys),
    }
}

/// The dict `m`, or the one that it is a view of.
#[inline]
pub(super) fn dict(heap: &Heap, m: Addr) -> Reply<&Dict> {
    match heap.value(viewed(heap, m).0) {
        Value::Dict(dict) => Ok(dict),
        _ => mismatch(heap, "a dict", m),
    }
}

fn dict_mut(heap: &mut Heap, m: Addr) -> &mut Dict {
    match heap.value_mut(m) {
        Value::Dict(dict) => Rc::make_mut(dict),
        _ => unreachable!("a method's receiver has been checked"),
    }
}

fn get(heap: &Heap, args: &[Addr]) -> Reply<Option<Addr>> {
    Ok(dict(heap, args[0])?.get(&heap.key(args[1])?))
}

fn default(heap: &Heap, args: &[Addr]) -> Addr {
    args.get(2).copied().unwrap_or(heap.fixed.none)
}

fn set(heap: &mut Heap, m: Addr, object: Addr, value: Addr) -> Reply {
    let key = heap.key(object)?;
    dict_mut(heap, m).insert(key, object, value);
    Ok(value)
}

fn remove(heap: &mut Heap, m: Addr, object: Addr) -> Reply<Option<Addr>> {
    let key = heap.key(object)?;
    Ok(dict_mut(heap, m).remove(&key))
}

fn missing(key: Addr) -> Reply {
    Err(Failure { class: Class::KeyError, arguments: Arguments::Key(key) }.into())
}
