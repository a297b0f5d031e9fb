//! What the rest of Python's syntax asks of an object's class: truth, length, subscripts, membership, calls.

use semlab_core::state::Addr;
use semlab_core::{Name, name};

use super::arguments::{self, elements, given};
use super::{ANY, Library, call, call_at_once, hand_over, iterators};
use crate::heap::Heap;
use crate::value::{Class, Detour, Reply, Value, fail};

/// The special methods that `*__name__(x, ..)` calls, with the count of other operands and the complaint if missing.
const DISPATCHED: [(&str, usize, &str); 6] = [
    ("__neg__", 0, "does not support unary -"),
    ("__pos__", 0, "does not support unary +"),
    ("__invert__", 0, "does not support unary ~"),
    ("__getitem__", 1, "is not subscriptable"),
    ("__setitem__", 2, "does not support item assignment"),
    ("__delitem__", 1, "does not support item deletion"),
];

pub(super) fn install(library: &mut Library) {
    for (method, operands, complaint) in DISPATCHED {
        let name = Name::new(method);
        library
            .function(&format!("*{method}"), 1 + operands..=1 + operands, move |h, a| dispatch(h, name, a, complaint));
    }
    library.function("abs", 1..=1, |h, a| dispatch(h, name!("__abs__"), a, "has no absolute value"));
    library.function("*special", 2..=ANY, |h, a| {
        let name = Name::new(arguments::str(h, a[1])?);
        dispatch(h, name, &[&a[..1], &a[2..]].concat(), &format!("has no method {name}"))
    });
    library.function("*find_method", 2..=2, |h, a| {
        Ok(h.special(a[0], Name::new(arguments::str(h, a[1])?)).unwrap_or(h.fixed.not_implemented))
    });

    library.function("*truth", 1..=1, |h, a| truth(h, a[0]));
    library.constructor(Class::Bool, 0..=1, |h, a| a.first().map_or(Ok(h.bool(false)), |&m| truth(h, m)));
    library.function("*not", 1..=1, |h, a| match plain_truth(h, a[0]) {
        Some(truth) => Ok(h.bool(!truth)),
        None => hand_over(h, "*falsity_of", a),
    });
    for class in [Class::Int, Class::NoneType, Class::Range] {
        library.method(class, "__bool__", 0..=0, |h, a| truth(h, a[0]));
    }
    library.function("len", 1..=1, |h, a| match h.special(a[0], name!("__len__")) {
        Some(method) => call_at_once(h, method, a).unwrap_or_else(|| hand_over(h, "*length_of", &[method, a[0]])),
        None => lacks(h, a[0], "has no len()"),
    });
    library.function("*contains", 2..=2, |h, a| {
        let reply = h.special(a[0], name!("__contains__")).and_then(|method| call_at_once(h, method, a));
        reply.unwrap_or_else(|| hand_over(h, "*search", a))
    });
    library.function("*unpack", 3..=3, unpack);
    library.function("*apply", 3..=3, apply);
}

/// Calls the method `name` of the class of `args[0]`.
#[inline]
pub(super) fn dispatch(heap: &mut Heap, name: Name, args: &[Addr], complaint: &str) -> Reply {
    match heap.special(args[0], name) {
        Some(method) => call_at_once(heap, method, args).unwrap_or_else(|| call(method, args)),
        None => lacks(heap, args[0], complaint),
    }
}

#[cold]
pub(super) fn lacks<T>(heap: &Heap, m: Addr, complaint: &str) -> Reply<T> {
    fail(Class::TypeError, format!("'{}' object {complaint}", heap.type_name(m)))
}

#[inline]
fn truth(heap: &Heap, m: Addr) -> Reply {
    plain_truth(heap, m).map_or_else(|| hand_over(heap, "*truth_of", &[m]), |truth| Ok(heap.bool(truth)))
}

/// The truth of `m`, unless a method of the program's decides it.
#[inline]
fn plain_truth(heap: &Heap, m: Addr) -> Option<bool> {
    Some(match heap.value(m) {
        Value::Bool(b) => *b,
        Value::None => false,
        Value::Int(n) => !n.is_zero(),
        Value::Str(text) => text.len() > 0,
        Value::List(elements) => !elements.is_empty(),
        Value::Tuple(elements) => !elements.is_empty(),
        Value::Range(range) => !range.is_empty(),
        &Value::View(dict, _) => matches!(heap.value(dict), Value::Dict(dict) if dict.len() > 0),
        Value::Dict(dict) => dict.len() > 0,
        Value::Object(_) if heap.special(m, name!("__bool__")).or(heap.special(m, name!("__len__"))).is_some() => {
            return None;
        }
        _ => true,
    })
}

/// `*unpack(iterable, before, after)`: a tuple with an element for each target. `after` is `None` if no target has a star.
fn unpack(heap: &mut Heap, args: &[Addr]) -> Reply {
    let count = |m| Ok::<_, Box<Detour>>(arguments::count(heap, m)?.unwrap_or(0));
    let (before, after) = (count(args[1])?, given(heap, args, 2).map(count).transpose()?);
    if after.is_none() && matches!(heap.value(args[0]), Value::Tuple(elements) if elements.len() == before) {
        return Ok(args[0]);
    }
    let most = if after.is_some() { usize::MAX } else { before + 1 };
    let Some(mut items) = iterators::items(heap, args[0], most)? else {
        return hand_over(heap, "*unpack_lazily", args);
    };
    let least = before + after.unwrap_or(0);
    match after {
        _ if items.len() < least => {
            let expected = if after.is_some() { "expected at least" } else { "expected" };
            return fail(
                Class::ValueError,
                format!("not enough values to unpack ({expected} {least}, got {})", items.len()),
            );
        }
        None if items.len() > before => {
            return fail(Class::ValueError, format!("too many values to unpack (expected {before})"));
        }
        None => {}
        Some(after) => {
            let starred = items.drain(before..items.len() - after).collect();
            items.insert(before, heap.new_list(starred));
        }
    }
    Ok(heap.new_tuple(&items))
}

/// `*apply(f, arguments, keywords)`, where `keywords` is a dict or `None`.
fn apply(heap: &mut Heap, args: &[Addr]) -> Reply {
    let keywords = match given(heap, args, 2).map(|m| (m, heap.value(m))) {
        Some((m, Value::Dict(dict))) => {
            if !dict.iter().all(|(key, _)| matches!(heap.value(key), Value::Str(_))) {
                return fail(Class::TypeError, "keywords must be strings");
            }
            (dict.len() > 0).then_some(m)
        }
        Some((m, _)) => return arguments::mismatch(heap, "a dict of keywords", m),
        None => None,
    };
    let positional = elements(heap, args[1])?;
    arguments::reserve_elements(positional.len())?;
    Err(Box::new(Detour::Call([&args[..1], positional].concat(), keywords)))
}
