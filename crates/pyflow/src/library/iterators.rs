//! `iter`, `next`, and the iterators of the built-in containers.

use semlab_core::name;
use semlab_core::state::Addr;

use super::arguments::{reserve_elements, reserve_objects, saturated};
use super::protocols::{dispatch, lacks};
use super::{Library, call_at_once, dicts, hand_over, ranges, sequences};
use crate::heap::Heap;
use crate::value::{Arguments, Class, Cursor, Failure, Part, Reply, Value, fail};

const MAPPINGS: [Class; 4] = [Class::Dict, Class::DictKeys, Class::DictValues, Class::DictItems];
const ITERATORS: [Class; 8] = [
    Class::ListIterator,
    Class::ListReverseIterator,
    Class::TupleIterator,
    Class::StrIterator,
    Class::RangeIterator,
    Class::KeyIterator,
    Class::ValueIterator,
    Class::ItemIterator,
];

pub(super) fn install(library: &mut Library) {
    library.function("iter", 1..=1, |h, a| match h.special(a[0], name!("__iter__")) {
        Some(method) => call_at_once(h, method, a).unwrap_or_else(|| hand_over(h, "*iterator_of", &[method, a[0]])),
        None if h.special(a[0], name!("__getitem__")).is_some() => hand_over(h, "*iterator", a),
        None => lacks(h, a[0], "is not iterable"),
    });
    library.function("next", 1..=2, |h, a| match h.value(a[0]) {
        Value::Iterator(_) => advance(h, a[0])?.or(a.get(1).copied()).map_or_else(stop, Ok),
        _ if a.len() == 2 => hand_over(h, "*next_or", a),
        _ => dispatch(h, name!("__next__"), a, "is not an iterator"),
    });
    for class in ITERATORS {
        library.method(class, "__iter__", 0..=0, |_, a| Ok(a[0]));
        library.method(class, "__next__", 0..=0, |h, a| advance(h, a[0])?.map_or_else(stop, Ok));
    }
    for class in [Class::List, Class::Tuple, Class::Str, Class::Range].into_iter().chain(MAPPINGS) {
        library.method(class, "__iter__", 0..=0, |h, a| iterator(h, a[0], false));
    }
    for class in [Class::List, Class::Range].into_iter().chain(MAPPINGS) {
        library.method(class, "__reversed__", 0..=0, |h, a| iterator(h, a[0], true));
    }
}

fn stop() -> Reply {
    Err(Failure { class: Class::StopIteration, arguments: Arguments::None }.into())
}

/// An iterator over the built-in container `m`.
fn iterator(heap: &mut Heap, m: Addr, backward: bool) -> Reply {
    let forward = Cursor::Forward { sequence: m, next: 0 };
    let (cursor, class) = match heap.value(m) {
        Value::List(list) if backward => (Cursor::Backward { list: m, left: list.len() }, Class::ListReverseIterator),
        Value::List(_) => (forward, Class::ListIterator),
        Value::Tuple(_) => (forward, Class::TupleIterator),
        Value::Str(_) => (forward, Class::StrIterator),
        Value::Range(range) if backward => (Cursor::Range(range.reversed()?), Class::RangeIterator),
        Value::Range(range) => (Cursor::Range((**range).clone()), Class::RangeIterator),
        _ => {
            let ((dict, part), entries) = (dicts::viewed(heap, m), dicts::dict(heap, m)?);
            let (size, position) = (entries.len(), if backward { entries.end() } else { 0 });
            (Cursor::Entries { dict, part, backward, position, size, left: size }, part.classes().1)
        }
    };
    Ok(heap.wrap_as(Value::Iterator(Box::new(cursor)), class))
}

/// The next item of the built-in iterator `m`. Once it has had none, it never has another.
fn advance(heap: &mut Heap, m: Addr) -> Reply<Option<Addr>> {
    let Value::Iterator(cursor) = heap.value_mut(m) else { return Ok(None) };
    let item = match &mut **cursor {
        Cursor::Range(rest) => return Ok(rest.take_first()?.map(|n| heap.new_int(n))),
        &mut Cursor::Forward { sequence, ref mut next } => {
            let index = std::mem::replace(next, *next + 1);
            sequences::element(heap, sequence, index)
        }
        &mut Cursor::Backward { list, ref mut left } => {
            *left = left.wrapping_sub(1);
            let index = *left;
            sequences::element(heap, list, index)
        }
        entries => {
            let mut moved = entries.clone();
            let item = next_entry(heap, &mut moved)?;
            move_to(heap, m, moved);
            item
        }
    };
    if item.is_none() {
        move_to(heap, m, Cursor::Spent);
    }
    Ok(item)
}

fn move_to(heap: &mut Heap, m: Addr, moved: Cursor) {
    if let Value::Iterator(cursor) = heap.value_mut(m) {
        **cursor = moved;
    }
}

fn next_entry(heap: &mut Heap, cursor: &mut Cursor) -> Reply<Option<Addr>> {
    let Cursor::Entries { dict, part, backward, position, size, left } = cursor else { return Ok(None) };
    let dict = dicts::dict(heap, *dict)?;
    if dict.len() != *size {
        return fail(Class::RuntimeError, "dictionary changed size during iteration");
    }
    let found = if *backward { dict.entry_before(*position) } else { dict.entry_from(*position) };
    let Some(((key, value), beyond)) = found else { return Ok(None) };
    if *left == 0 {
        return fail(Class::RuntimeError, "dictionary keys changed during iteration");
    }
    (*position, *left) = (beyond, *left - 1);
    Ok(Some(match part {
        Part::Keys => key,
        Part::Values => value,
        Part::Items => heap.new_tuple(&[key, value]),
    }))
}

/// Up to `most` items of a built-in container or iterator; `None` for anything else, which the prelude iterates.
pub(super) fn items(heap: &mut Heap, m: Addr, most: usize) -> Reply<Option<Vec<Addr>>> {
    let source = match heap.value(m) {
        Value::Iterator(_) => m,
        Value::Str(_) | Value::Dict(_) | Value::View(..) => iterator(heap, m, false)?,
        Value::Range(_) => {
            reserve_objects((saturated(&ranges::range(heap, m)?.len()?) as usize).min(most))?;
            iterator(heap, m, false)?
        }
        other => {
            let Some(all) = other.elements() else { return Ok(None) };
            let wanted = &all[..all.len().min(most)];
            return reserve_elements(wanted.len()).map(|()| Some(wanted.to_vec()));
        }
    };
    let mut items = Vec::new();
    while items.len() < most
        && let Some(item) = advance(heap, source)?
    {
        reserve_objects(1)?;
        items.push(item);
    }
    Ok(Some(items))
}
