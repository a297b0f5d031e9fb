//! `Map` and `Set`. For a key with an `==` or a `hashCode` of the program's, the prelude does the searching.

use semlab_core::reserve;

use super::lists::{advance, check_unchanged, cursor, iterator};
use super::printing::collection_text;
use super::{Answer, Call, Failure, Primitive, getter, method};
use crate::syntax::{ClassId, Program, Selector};
use crate::value::{Cell, Table, Value};

pub(super) const FUNCTIONS: &[Primitive] =
    &[method("_newSet", 0, |c| Ok(c.heap.create(ClassId::SET, Cell::Table(Default::default()))))];

pub(super) const TABLE: &[Primitive] = &[
    getter("length", |c| Ok(this(c).len().into())),
    getter("isEmpty", |c| Ok((this(c).len() == 0).into())),
    getter("isNotEmpty", |c| Ok((this(c).len() != 0).into())),
    getter("_keyIterator", |c| Ok(iterator(c, ClassId::KEY_ITERATOR, this(c).len()))),
    method("toString", 0, collection_text),
    method("clear", 0, |c| {
        *c.heap.table_mut(c.this) = Table::default();
        Ok(Value::Null)
    }),
    method("_find", 1, |c| Ok(find(c)?.into())),
    method("_candidates", 1, |c| {
        let indices = this(c).candidates(c.int(0)?).map(Value::from).collect();
        Ok(c.heap.new_list(indices))
    }),
    method("_keyAt", 1, |c| Ok(this(c).get(c.int(0)? as usize).map(|entry| entry.key.clone()).into())),
    method("_removeAt", 1, |c| c.int(0).map(|index| c.heap.table_mut(c.this).remove(index as usize).into())),
    method("_append", 3, |c| {
        let (hash, key, value) = (c.int(0)?, c.args[1].clone(), c.args[2].clone());
        growing(c)?.append(hash, key, value);
        Ok(Value::Null)
    }),
];

pub(super) const MAP: &[Primitive] = &[
    method("[]", 1, |c| Ok(value_at(c, find(c)?))),
    method("[]=", 2, |c| insert(c, c.args[1].clone()).map(|_| Value::Null)),
    method("containsKey", 1, |c| Ok(find(c)?.is_some().into())),
    method("_valueAt", 1, |c| Ok(value_at(c, Some(c.int(0)? as usize)))),
    method("_setValueAt", 2, |c| {
        let index = c.int(0)? as usize;
        if let Some(entry) = c.heap.table_mut(c.this).get_mut(index) {
            entry.value = c.args[1].clone();
        }
        Ok(Value::Null)
    }),
];

pub(super) const SET: &[Primitive] =
    &[method("add", 1, |c| insert(c, Value::Null)), method("contains", 1, |c| Ok(find(c)?.is_some().into()))];

pub(super) const ITERATOR: &[Primitive] = &[method("moveNext", 0, |c| {
    let (owner, index, expected_length) = cursor(c);
    let table = c.heap.table(owner);
    check_unchanged(table.len(), expected_length)?;
    let next = table.entries_from(index).next().map(|(index, entry)| (index, entry.key.clone()));
    advance(c, next)
})];

/// Whether the key's `==` and `hashCode` are the library's.
pub(crate) fn is_plain_key(key: &Value, program: &Program) -> bool {
    let &Value::Object(class, _) = key else { return true };
    let is_inherited = |x| program.lookup(class, x) == program.lookup(ClassId::OBJECT, x);
    is_inherited(Selector::EQUALS) && is_inherited(Selector::HASH_CODE)
}

fn this<'c>(c: &'c Call) -> &'c Table {
    c.heap.table(c.this)
}

fn plain_key<'a>(c: &Call<'a>) -> Result<&'a Value, Failure> {
    Some(&c.args[0]).filter(|key| is_plain_key(key, c.program)).ok_or(Failure::NeedsCode)
}

fn find(c: &Call) -> Result<Option<usize>, Failure> {
    plain_key(c).map(|key| this(c).find(key, key.hash()))
}

fn value_at(c: &Call, index: Option<usize>) -> Value {
    index.and_then(|index| this(c).get(index)).map(|entry| entry.value.clone()).into()
}

fn growing<'c>(c: &'c mut Call) -> Result<&'c mut Table, Failure> {
    reserve(this(c).growth())?;
    Ok(c.heap.table_mut(c.this))
}

fn insert(c: &mut Call, value: Value) -> Answer {
    let key = plain_key(c)?;
    Ok(growing(c)?.insert(key, value).into())
}
