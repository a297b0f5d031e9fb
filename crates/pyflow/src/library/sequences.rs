//! What str, list and tuple share: length, subscripts, `+` and `*`.

use std::rc::Rc;

use semlab_core::reserve;
use semlab_core::state::Addr;

use super::arguments::{self, elements, mismatch, reserve_elements, saturated};
use super::{Library, hand_over, iterators, ranges};
use crate::heap::Heap;
use crate::value::{Class, Reply, Value, fail, int_of};

pub(super) fn install(library: &mut Library) {
    for class in [Class::Str, Class::List, Class::Tuple] {
        library.method(class, "__len__", 0..=0, |h, a| Ok(h.new_int(int_of(len(h.value(a[0]))))));
        library.method(class, "__getitem__", 1..=1, |h, a| subscript(h, a[0], a[1]));
        library.method(class, "__add__", 1..=1, |h, a| concatenate(h, a[0], a[1]));
        for name in ["__mul__", "__rmul__"] {
            library.method(class, name, 1..=1, |h, a| match repeated(h, a[0], a[1])? {
                Some(value) => Ok(h.wrap(value)),
                None => Ok(h.fixed.not_implemented),
            });
        }
    }
    library.constructor(Class::List, 0..=1, |h, a| match collected(h, a)? {
        Some(items) => Ok(h.new_list(items)),
        None => hand_over(h, "*collect", a),
    });
    library.constructor(Class::Tuple, 0..=1, |h, a| match *a {
        [m] if h.is_instance(m, Class::Tuple) => Ok(m),
        _ => match collected(h, a)? {
            Some(items) => Ok(h.new_tuple(&items)),
            None => hand_over(h, "*collect_tuple", a),
        },
    });
}

fn collected(heap: &mut Heap, args: &[Addr]) -> Reply<Option<Vec<Addr>>> {
    args.first().map_or(Ok(Some(Vec::new())), |&m| iterators::items(heap, m, usize::MAX))
}

#[inline]
pub(super) fn len(sequence: &Value) -> usize {
    match sequence {
        Value::Str(text) => text.len(),
        other => other.elements().map_or(0, <[Addr]>::len),
    }
}

/// What a subscript picks out of a sequence.
pub(super) enum Subscript {
    Index(usize),
    Slice(Stride),
}

/// `count` indices, `step` apart. `start` is where they begin, or would begin if there were any.
#[derive(Clone, Copy)]
pub(super) struct Stride {
    pub(super) start: i64,
    pub(super) step: i64,
    pub(super) count: usize,
}

impl Stride {
    pub(super) fn indices(self) -> impl Iterator<Item = usize> {
        (0..self.count as i64).map(move |n| (self.start + n * self.step) as usize)
    }
}

impl Subscript {
    #[inline]
    pub(super) fn of(heap: &Heap, sequence: Addr, index: Addr) -> Reply<Self> {
        let len = len(heap.value(sequence));
        if let Some(n) = heap.value(index).to_int() {
            let n = saturated(&n);
            return match usize::try_from(if n < 0 { n + len as i64 } else { n }) {
                Ok(index) if index < len => Ok(Self::Index(index)),
                _ => fail(Class::IndexError, format!("{} index out of range", heap.type_name(sequence))),
            };
        }
        let Value::Slice(bounds) = heap.value(index) else {
            return mismatch(heap, "an int or a slice as the index", index);
        };
        let chosen = ranges::slice_indices(heap, bounds, &int_of(len))?;
        let count = saturated(&chosen.len()?) as usize;
        Ok(Self::Slice(Stride { start: saturated(&chosen.start), step: saturated(&chosen.step), count }))
    }
}

/// The element at `index`, if the sequence is that long.
#[inline]
pub(super) fn element(heap: &mut Heap, sequence: Addr, index: usize) -> Option<Addr> {
    match heap.value(sequence) {
        Value::Str(text) if index < text.len() => {
            let character = text.slice(index..index + 1).to_owned();
            Some(heap.new_str(character))
        }
        other => other.elements()?.get(index).copied(),
    }
}

fn subscript(heap: &mut Heap, sequence: Addr, index: Addr) -> Reply {
    let stride = match Subscript::of(heap, sequence, index)? {
        Subscript::Index(index) => return Ok(element(heap, sequence, index).expect("the index is in range")),
        Subscript::Slice(stride) => stride,
    };
    let value = match heap.value(sequence) {
        Value::Str(text) => {
            reserve(stride.count)?;
            Value::Str(match stride.step {
                1 => text.slice(stride.start as usize..stride.start as usize + stride.count).into(),
                _ => stride.indices().map(|index| text.slice(index..index + 1)).collect::<String>().into(),
            })
        }
        Value::Tuple(all) if stride.count == all.len() && stride.step == 1 => return Ok(sequence),
        model => {
            let all = elements(heap, sequence)?;
            reserve_elements(stride.count)?;
            like(model, stride.indices().map(|index| all[index]).collect())
        }
    };
    Ok(heap.wrap(value))
}

/// A list or a tuple of `elements`, whichever `model` is.
fn like(model: &Value, elements: Vec<Addr>) -> Value {
    match model {
        Value::Tuple(_) => Value::Tuple(elements.into()),
        _ => Value::List(Rc::new(elements)),
    }
}

fn concatenate(heap: &mut Heap, a: Addr, b: Addr) -> Reply {
    let value = match (heap.value(a), heap.value(b)) {
        (Value::Str(a), Value::Str(b)) => Value::Str(a.followed_by(b)?),
        (model, other) if model.class() == other.class() => {
            reserve_elements(len(model) + len(other))?;
            like(model, [elements(heap, a)?, elements(heap, b)?].concat())
        }
        _ => return Ok(heap.fixed.not_implemented),
    };
    Ok(heap.wrap(value))
}

/// `sequence * times`, unless `times` is no int.
pub(super) fn repeated(heap: &Heap, sequence: Addr, times: Addr) -> Reply<Option<Value>> {
    if heap.value(times).to_int().is_none() {
        return Ok(None);
    }
    let times = arguments::count(heap, times)?.unwrap_or(0);
    Ok(Some(match heap.value(sequence) {
        Value::Str(text) => {
            reserve(text.as_str().len().saturating_mul(times))?;
            Value::Str(text.as_str().repeat(times).into())
        }
        model => {
            reserve_elements(len(model).saturating_mul(times))?;
            like(model, elements(heap, sequence)?.repeat(times))
        }
    }))
}
