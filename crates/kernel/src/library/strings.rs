//! `String` and `StringBuffer`.

use semlab_core::{Halt, reserve};

use super::{Answer, Call, Failure, Primitive, getter, method, variadic};
use crate::syntax::ClassId;
use crate::value::{Cell, Text, Value, encode_code_point};

pub(super) const FUNCTIONS: &[Primitive] = &[
    method("_character", 1, |c| Ok(encode_code_point(c.bounded(0, 0, char::MAX as usize)? as u32).into())),
    method("_newBuffer", 0, |c| Ok(c.heap.create(ClassId::STRING_BUFFER, Cell::Buffer(Default::default())))),
];

pub(super) const STRING: &[Primitive] = &[
    getter("length", |c| Ok(this(c).len().into())),
    getter("isEmpty", |c| Ok(this(c).is_empty().into())),
    getter("isNotEmpty", |c| Ok((!this(c).is_empty()).into())),
    method("+", 1, |c| joined(&[this(c), c.text(0)?])),
    method("*", 1, |c| Ok(repeated(this(c), c.int(0)?)?.into())),
    method("[]", 1, |c| Ok(this(c)[c.index(0, this(c).len())?..][..1].into())),
    method("codeUnitAt", 1, |c| Ok(Value::Int(this(c)[c.index(0, this(c).len())?].into()))),
    getter("codeUnits", |c| list(c, this(c).iter().map(|&unit| Value::Int(unit.into())))),
    getter("_runes", |c| list(c, runes(this(c)).map(|rune| Value::Int(rune.into())))),
    variadic("substring", 1, 2, |c| joined(&[&this(c)[c.range(this(c).len())?]])),
    variadic("indexOf", 1, 2, |c| Ok(Value::Int(search(c, 1)?.map_or(-1, |index| index as i64)))),
    variadic("contains", 1, 2, |c| Ok(search(c, 1)?.is_some().into())),
    variadic("lastIndexOf", 1, 2, last_index_of),
    variadic("startsWith", 1, 2, |c| {
        Ok(this(c)[c.position(1, this(c).len())?.unwrap_or(0)..].starts_with(c.text(0)?).into())
    }),
    method("endsWith", 1, |c| Ok(this(c).ends_with(c.text(0)?).into())),
    method("split", 1, split),
    method("trim", 0, |c| joined(&[trimmed(this(c))])),
    method("trimLeft", 0, |c| joined(&[trimmed_left(this(c))])),
    method("trimRight", 0, |c| joined(&[trimmed_right(this(c))])),
    method("toUpperCase", 0, |c| change_case(this(c), char::to_uppercase)),
    method("toLowerCase", 0, |c| change_case(this(c), char::to_lowercase)),
    variadic("padLeft", 1, 2, |c| joined(&[&padding(c)?, this(c)])),
    variadic("padRight", 1, 2, |c| joined(&[this(c), &padding(c)?])),
    method("replaceAll", 2, replace_all),
    variadic("replaceFirst", 2, 3, |c| match (search(c, 2)?, c.text(1)?) {
        (Some(index), new) => joined(&[&this(c)[..index], new, &this(c)[index + c.text(0)?.len()..]]),
        (None, _) => Ok(c.this.clone()),
    }),
    method("compareTo", 1, |c| Ok(Value::Int(this(c).cmp(c.text(0)?) as i64))),
];

pub(super) const STRING_BUFFER: &[Primitive] = &[
    getter("length", |c| Ok(c.heap.buffer_mut(c.this).len().into())),
    method("write", 1, write),
    method("toString", 0, |c| joined(&[c.heap.buffer_mut(c.this)])),
    method("clear", 0, |c| {
        c.heap.buffer_mut(c.this).clear();
        Ok(Value::Null)
    }),
];

fn this<'a>(c: &Call<'a>) -> &'a [u16] {
    c.this.text().unwrap_or_default()
}

fn reserve_units(units: usize) -> Result<(), Halt> {
    reserve(units.saturating_mul(size_of::<u16>()))
}

pub(crate) fn concatenated<T: AsRef<[u16]>>(parts: &[T]) -> Result<Value, Halt> {
    let units = parts.iter().fold(0, |units: usize, part| units.saturating_add(part.as_ref().len()));
    reserve_units(units)?;
    let mut text = Text::with_capacity(units);
    parts.iter().for_each(|part| text.extend_from_slice(part.as_ref()));
    Ok(text.into())
}

fn joined(parts: &[&[u16]]) -> Answer {
    Ok(concatenated(parts)?)
}

fn repeated(text: &[u16], times: i64) -> Result<Text, Halt> {
    let times = usize::try_from(times).unwrap_or(0);
    reserve_units(text.len().saturating_mul(times))?;
    Ok(Text::from_vec(text.repeat(times)))
}

fn padding(c: &Call) -> Result<Text, Failure> {
    let filler = if c.args[1].is_null() { &[b' ' as u16] } else { c.text(1)? };
    Ok(repeated(filler, c.int(0)?.saturating_sub(this(c).len() as i64))?)
}

fn list(c: &mut Call, items: impl Iterator<Item = Value>) -> Answer {
    reserve(this(c).len() * size_of::<Value>())?;
    Ok(c.heap.create(ClassId::LIST, Cell::List { items: items.collect::<Vec<_>>().into(), is_growable: false }))
}

fn runes(text: &[u16]) -> impl Iterator<Item = u32> {
    let decoded = char::decode_utf16(text.iter().copied());
    decoded.map(|rune| rune.map_or_else(|half| half.unpaired_surrogate().into(), u32::from))
}

/// A character whose other case is several characters, such as `ß`, stays as it is.
fn change_case<I: ExactSizeIterator<Item = char>>(text: &[u16], change: fn(char) -> I) -> Answer {
    reserve_units(text.len())?;
    let changed = |rune| char::from_u32(rune).map(change).filter(|cs| cs.len() == 1)?.next().map(u32::from);
    Ok(runes(text).flat_map(|rune| encode_code_point(changed(rune).unwrap_or(rune))).collect::<Text>().into())
}

fn is_blank(unit: &u16) -> bool {
    const BYTE_ORDER_MARK: u16 = 0xFEFF;
    *unit == BYTE_ORDER_MARK || char::from_u32((*unit).into()).is_some_and(char::is_whitespace)
}

fn trimmed_left(text: &[u16]) -> &[u16] {
    &text[text.iter().take_while(|unit| is_blank(unit)).count()..]
}

fn trimmed_right(text: &[u16]) -> &[u16] {
    &text[..text.len() - text.iter().rev().take_while(|unit| is_blank(unit)).count()]
}

pub(super) fn trimmed(text: &[u16]) -> &[u16] {
    trimmed_left(trimmed_right(text))
}

/// The first of `starts` where `pattern` stands. A search can take quadratic time, so it minds the budget.
fn find(text: &[u16], pattern: &[u16], starts: impl Iterator<Item = usize>) -> Result<Option<usize>, Halt> {
    for start in starts.filter(|&start| pattern.is_empty() || text.get(start) == pattern.first()) {
        if text[start..].starts_with(pattern) {
            return Ok(Some(start));
        }
        reserve(pattern.len())?;
    }
    Ok(None)
}

/// The first place of the first argument, at or after the optional argument `start`.
fn search(c: &Call, start: usize) -> Result<Option<usize>, Failure> {
    let text = this(c);
    Ok(find(text, c.text(0)?, c.position(start, text.len())?.unwrap_or(0)..=text.len())?)
}

fn last_index_of(c: &mut Call) -> Answer {
    let text = this(c);
    let found = find(text, c.text(0)?, (0..=c.position(1, text.len())?.unwrap_or(text.len())).rev())?;
    Ok(Value::Int(found.map_or(-1, |index| index as i64)))
}

/// The stretches between the occurrences of `pattern`, or each unit if that is empty.
fn pieces<'t>(mut text: &'t [u16], pattern: &[u16]) -> Result<Vec<&'t [u16]>, Halt> {
    if pattern.is_empty() {
        reserve(text.len() * size_of::<&[u16]>())?;
        return Ok(text.chunks(1).collect());
    }
    let mut pieces = Vec::new();
    while let Some(index) = find(text, pattern, 0..text.len())? {
        reserve(size_of::<&[u16]>())?;
        pieces.push(&text[..index]);
        text = &text[index + pattern.len()..];
    }
    pieces.push(text);
    Ok(pieces)
}

fn split(c: &mut Call) -> Answer {
    let string = |piece: &[u16]| reserve(size_of::<Text>() + size_of_val(piece)).map(|()| piece.into());
    let strings = pieces(this(c), c.text(0)?)?.into_iter().map(string).collect::<Result<_, _>>()?;
    Ok(c.heap.new_list(strings))
}

fn replace_all(c: &mut Call) -> Answer {
    let (old, new) = (c.text(0)?, c.text(1)?);
    let mut pieces = pieces(this(c), old)?;
    if old.is_empty() {
        pieces.insert(0, &[]);
        pieces.push(&[]);
    }
    reserve_units((pieces.len() - 1).saturating_mul(new.len()).saturating_add(this(c).len()))?;
    let mut text = Text::from_slice(pieces[0]);
    pieces[1..].iter().flat_map(|piece| [new, piece]).for_each(|part| text.extend_from_slice(part));
    Ok(text.into())
}

fn write(c: &mut Call) -> Answer {
    let (text, buffer) = (c.args[0].plain_text().ok_or(Failure::NeedsCode)?, c.heap.buffer_mut(c.this));
    let needed = buffer.len() + text.len();
    reserve_units(if needed > buffer.capacity() { 2 * needed } else { text.len() })?;
    buffer.extend_from_slice(&text);
    Ok(Value::Null)
}
