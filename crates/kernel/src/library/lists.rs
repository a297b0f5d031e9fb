//! `List` and its iterator.

use std::cmp::Ordering;

use semlab_core::reserve;

use super::printing::collection_text;
use super::{Answer, Call, Failure, Primitive, getter, method, numbers, variadic};
use crate::syntax::ClassId;
use crate::value::{Cell, Value};

pub(super) const FUNCTIONS: &[Primitive] = &[method("_filled", 3, filled)];

pub(super) const LIST: &[Primitive] = &[
    getter("length", |c| Ok(length(c).into())),
    getter("isEmpty", |c| Ok((length(c) == 0).into())),
    getter("isNotEmpty", |c| Ok((length(c) != 0).into())),
    getter("iterator", |c| Ok(iterator(c, ClassId::LIST_ITERATOR, length(c)))),
    method("[]", 1, |c| Ok(c.heap.items(c.this)[c.index(0, length(c))?].clone())),
    method("[]=", 2, |c| {
        let index = c.index(0, length(c))?;
        c.heap.items_mut(c.this).0[index] = c.args[1].clone();
        Ok(Value::Null)
    }),
    method("add", 1, |c| insert(c, length(c), c.args[0].clone())),
    method("addAll", 1, add_all),
    method("insert", 2, |c| insert(c, c.bounded(0, 0, length(c))?, c.args[1].clone())),
    method("removeAt", 1, |c| {
        let index = c.index(0, length(c))?;
        Ok(resizable(c, 0)?.remove(index))
    }),
    method("removeLast", 0, |c| {
        resizable(c, 0)?.pop().ok_or_else(|| Failure::Throw(ClassId::RANGE_ERROR, "The list is empty".into()))
    }),
    method("_resize", 1, |c| {
        let new_length = c.bounded(0, 0, usize::MAX)?;
        resizable(c, new_length.saturating_sub(length(c)))?.resize(new_length, Value::Null);
        Ok(Value::Null)
    }),
    method("_setGrowable", 1, |c| {
        let wanted = c.bool(0)?;
        if let Some(Cell::List { is_growable, .. }) = c.heap.cell_mut(c.this) {
            *is_growable = wanted;
        }
        Ok(c.this.clone())
    }),
    variadic("sublist", 1, 2, |c| {
        let items = copied(&c.heap.items(c.this)[c.range(length(c))?])?;
        Ok(c.heap.new_list(items))
    }),
    variadic("sort", 0, 1, sort),
    method("toString", 0, collection_text),
];

pub(super) const ITERATOR: &[Primitive] = &[method("moveNext", 0, |c| {
    let (list, index, expected_length) = cursor(c);
    let items = c.heap.items(list);
    check_unchanged(items.len(), expected_length)?;
    let next = items.get(index).map(|item| (index, item.clone()));
    advance(c, next)
})];

fn length(c: &Call) -> usize {
    c.heap.items(c.this).len()
}

fn reserve_items(count: usize) -> Result<(), Failure> {
    Ok(reserve(count.saturating_mul(size_of::<Value>()))?)
}

fn copied(items: &[Value]) -> Result<Vec<Value>, Failure> {
    reserve_items(items.len()).map(|()| items.to_vec())
}

fn filled(c: &mut Call) -> Answer {
    let (length, is_growable) = (c.bounded(0, 0, usize::MAX)?, c.bool(2)?);
    reserve_items(length)?;
    Ok(c.heap.create(ClassId::LIST, Cell::List { items: vec![c.args[1].clone(); length].into(), is_growable }))
}

/// The items, if their number may change and there is room for `more`.
fn resizable<'c>(c: &'c mut Call, more: usize) -> Result<&'c mut Vec<Value>, Failure> {
    let (items, is_growable) = c.heap.items_mut(c.this);
    if !is_growable {
        return Err(Failure::Throw(ClassId::UNSUPPORTED, "Cannot change the length of a fixed-length list".into()));
    }
    if items.capacity() - items.len() < more {
        reserve_items(items.len().saturating_add(more))?;
    }
    Ok(items)
}

fn insert(c: &mut Call, index: usize, item: Value) -> Answer {
    resizable(c, 1)?.insert(index, item);
    Ok(Value::Null)
}

fn add_all(c: &mut Call) -> Answer {
    if c.args[0].class() != ClassId::LIST || c.args[0].is_identical(c.this) {
        return Err(Failure::NeedsCode);
    }
    let more = copied(c.heap.items(&c.args[0]))?;
    resizable(c, more.len())?.extend(more);
    Ok(Value::Null)
}

/// Numbers, or strings, in their natural order.
fn sort(c: &mut Call) -> Answer {
    let all = |test: fn(&Value) -> bool| c.args[0].is_null() && c.heap.items(c.this).iter().all(test);
    let order: fn(&Value, &Value) -> Ordering = if all(|v| v.number().is_some()) {
        numbers::compare
    } else if all(|v| v.text().is_some()) {
        |a, b| a.text().cmp(&b.text())
    } else {
        return Err(Failure::NeedsCode);
    };
    reserve_items(length(c))?;
    c.heap.items_mut(c.this).0.sort_by(order);
    Ok(Value::Null)
}

/// An iterator over the receiver, with the fields that the prelude's `_Cursor` declares.
pub(super) fn iterator(c: &mut Call, class: ClassId, length: usize) -> Value {
    c.heap.create(class, Cell::Fields([c.this.clone(), Value::Int(0), length.into(), Value::Null].into()))
}

/// An iterator's collection, the index to go on from, and the length that the collection must still have.
pub(super) fn cursor<'c>(c: &'c Call) -> (&'c Value, usize, usize) {
    match c.heap.fields(c.this) {
        [collection, Value::Int(index), Value::Int(length), _] => (collection, *index as usize, *length as usize),
        _ => unreachable!("only `iterator` makes one"),
    }
}

pub(super) fn check_unchanged(length: usize, expected: usize) -> Result<(), Failure> {
    if length == expected {
        return Ok(());
    }
    Err(Failure::Throw(ClassId::CONCURRENT_MODIFICATION, format!("the length changed from {expected} to {length}")))
}

/// Moves an iterator to the element with this index, if there is one.
pub(super) fn advance(c: &mut Call, next: Option<(usize, Value)>) -> Answer {
    let [_, index, _, current] = c.heap.fields_mut(c.this) else { unreachable!("only `iterator` makes one") };
    let has_moved = next.is_some();
    (*index, *current) = next.map_or((Value::Int(i64::MAX), Value::Null), |(found, item)| ((found + 1).into(), item));
    Ok(has_moved.into())
}
