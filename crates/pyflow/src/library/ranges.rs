//! `range` and `slice`.

use std::rc::Rc;

use semlab_core::state::Addr;
use semlab_core::{Int, name};

use super::arguments::{given, int, mismatch};
use super::{Library, hand_over};
use crate::heap::Heap;
use crate::value::{Class, Range, Reply, Value, fail};

pub(super) fn install(library: &mut Library) {
    library.constructor(Class::Slice, 1..=3, |h, a| {
        let bounds = bounds(a).map(|bound| bound.unwrap_or(h.fixed.none));
        Ok(with_bounds(h, Value::Slice(bounds), bounds))
    });
    library.constructor(Class::Range, 1..=3, |h, a| {
        let [start, stop, step] = bounds(a).map(|bound| bound.map(|m| int(h, m)).transpose());
        let (start, stop, step) = (start?.unwrap_or(0.into()), stop?.unwrap_or(0.into()), step?.unwrap_or(1.into()));
        if step.is_zero() {
            return fail(Class::ValueError, "range() arg 3 must not be zero");
        }
        Ok(new_range(h, Range { start, stop, step }))
    });
    library.method(Class::Range, "__len__", 0..=0, |h, a| match range(h, a[0])?.len()?.to_i64() {
        Some(len) => Ok(h.new_int(len)),
        None => fail(Class::OverflowError, "the range has too many members for len()"),
    });
    library.method(Class::Range, "__getitem__", 1..=1, |h, a| subscript(h, a[0], a[1]));
    library.method(Class::Range, "__contains__", 1..=1, |h, a| match h.value(a[1]).to_int() {
        Some(n) => Ok(h.bool(range(h, a[0])?.position(&n)?.is_some())),
        None => hand_over(h, "*search_items", a),
    });
}

/// The start, stop and step among one to three arguments.
fn bounds(args: &[Addr]) -> [Option<Addr>; 3] {
    match *args {
        [stop] => [None, Some(stop), None],
        _ => std::array::from_fn(|index| args.get(index).copied()),
    }
}

fn with_bounds(heap: &mut Heap, value: Value, bounds: [Addr; 3]) -> Addr {
    let m = heap.wrap(value);
    let attributes = heap.attributes_mut(m);
    [name!("start"), name!("stop"), name!("step")]
        .into_iter()
        .zip(bounds)
        .for_each(|(a, bound)| attributes.set(a, bound));
    m
}

fn new_range(heap: &mut Heap, range: Range) -> Addr {
    let bounds = [&range.start, &range.stop, &range.step].map(|n| heap.new_int(n.clone()));
    with_bounds(heap, Value::Range(Rc::new(range)), bounds)
}

pub(super) fn range(heap: &Heap, m: Addr) -> Reply<&Range> {
    match heap.value(m) {
        Value::Range(range) => Ok(range),
        _ => mismatch(heap, "a range", m),
    }
}

fn subscript(heap: &mut Heap, m: Addr, index: Addr) -> Reply {
    let whole = range(heap, m)?;
    let len = whole.len()?;
    if let Value::Slice(bounds) = heap.value(index) {
        let part = whole.select(&slice_indices(heap, bounds, &len)?)?;
        return Ok(new_range(heap, part));
    }
    let index = int(heap, index)?;
    let index = if index.is_negative() { index.plus(&len)? } else { index };
    if index.is_negative() || index >= len {
        return fail(Class::IndexError, "range object index out of range");
    }
    Ok(heap.new_int(whole.at(&index)?))
}

/// The indices that a slice with these bounds picks out of a sequence of length `len`.
pub(super) fn slice_indices(heap: &Heap, bounds: &[Addr; 3], len: &Int) -> Reply<Range> {
    let bound = |index| given(heap, bounds, index).map(|m| int(heap, m)).transpose();
    let step = bound(2)?.unwrap_or(1.into());
    if step.is_zero() {
        return fail(Class::ValueError, "slice step cannot be zero");
    }
    let lowest = Int::from(-i64::from(step.is_negative()));
    let highest = len.plus(&lowest)?;
    let clamped = |bound: Option<Int>, default: &Int| -> Reply<Int> {
        let Some(n) = bound else { return Ok(default.clone()) };
        Ok(if n.is_negative() { n.plus(len)? } else { n }.clamp(lowest.clone(), highest.clone()))
    };
    let (first, last) = if step.is_negative() { (&highest, &lowest) } else { (&lowest, &highest) };
    Ok(Range { start: clamped(bound(0)?, first)?, stop: clamped(bound(1)?, last)?, step })
}
