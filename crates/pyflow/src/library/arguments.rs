//! Reading the arguments of magic functions. One of the wrong kind is a TypeError.

use semlab_core::state::Addr;
use semlab_core::{Int, reserve};

use crate::heap::Heap;
use crate::value::{Class, ClassInfo, Reply, Text, Value, fail};

/// The argument at `index`, unless it is missing or `None`.
pub(super) fn given(heap: &Heap, args: &[Addr], index: usize) -> Option<Addr> {
    args.get(index).copied().filter(|&m| !matches!(heap.value(m), Value::None))
}

#[cold]
pub(super) fn mismatch<T>(heap: &Heap, expected: &str, m: Addr) -> Reply<T> {
    fail(Class::TypeError, format!("expected {expected}, but got an object of class '{}'", heap.type_name(m)))
}

#[inline]
pub(super) fn int(heap: &Heap, m: Addr) -> Reply<Int> {
    heap.value(m).to_int().map_or_else(|| mismatch(heap, "an int", m), Ok)
}

/// An int that must fit in a machine word, as CPython's counts and positions must.
pub(super) fn word(heap: &Heap, m: Addr) -> Reply<i64> {
    int(heap, m)?
        .to_i64()
        .map_or_else(|| fail(Class::OverflowError, "the int is too large for a size or a position"), Ok)
}

/// A count of repetitions or replacements, where a negative one is `None`.
pub(super) fn count(heap: &Heap, m: Addr) -> Reply<Option<usize>> {
    Ok(usize::try_from(word(heap, m)?).ok())
}

/// The nearest machine word to `n`.
pub(super) fn saturated(n: &Int) -> i64 {
    n.to_i64().unwrap_or(if n.is_negative() { i64::MIN } else { i64::MAX })
}

/// A position that counts from the end if it is negative, and is then no less than 0.
pub(super) fn position(heap: &Heap, m: Addr, len: usize) -> Reply<usize> {
    let n = saturated(&int(heap, m)?);
    Ok(usize::try_from(if n < 0 { n + len as i64 } else { n }).unwrap_or(0))
}

#[inline]
pub(super) fn text(heap: &Heap, m: Addr) -> Reply<&Text> {
    match heap.value(m) {
        Value::Str(text) => Ok(text),
        _ => mismatch(heap, "a str", m),
    }
}

pub(super) fn str(heap: &Heap, m: Addr) -> Reply<&str> {
    text(heap, m).map(Text::as_str)
}

#[inline]
pub(super) fn elements(heap: &Heap, m: Addr) -> Reply<&[Addr]> {
    heap.value(m).elements().map_or_else(|| mismatch(heap, "a list or a tuple", m), Ok)
}

pub(super) fn class(heap: &Heap, m: Addr) -> Reply<&ClassInfo> {
    heap.class_info(m).map_or_else(|| mismatch(heap, "a class", m), Ok)
}

/// Makes sure of room for `count` elements of a list or a tuple.
pub(super) fn reserve_elements(count: usize) -> Reply<()> {
    Ok(reserve(count.saturating_mul(size_of::<Addr>()))?)
}

/// Makes sure of room for a list of `count` new objects.
pub(super) fn reserve_objects(count: usize) -> Reply<()> {
    Ok(reserve(count.saturating_mul(size_of::<Addr>() + 2 * size_of::<Value>()))?)
}

/// Adds `more` to `text`, within the run's budget.
pub(super) fn append(text: &mut String, more: &str) -> Reply<()> {
    reserve(more.len() + 1)?;
    text.push_str(more);
    Ok(())
}
