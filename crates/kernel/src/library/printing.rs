//! The `toString()` of the library's own values.

use rustc_hash::FxHashSet;
use semlab_core::state::Addr;
use semlab_core::{Halt, reserve};

use super::{Answer, Call, Failure};
use crate::syntax::{ClassId, ExprId, Program, Selector};
use crate::value::{Boxed, Cell, Text, Value};

/// What `Object.toString` gives.
pub(crate) fn default_text(v: &Value, program: &Program) -> Result<Text, Halt> {
    let text = match (v, v.boxed()) {
        _ if let Some(text) = v.plain_text() => return Ok(text[..].into()),
        (Value::Type(class), _) => program[*class].name.to_string(),
        (_, Some(Boxed::Symbol(name))) => format!("Symbol(\"{}\")", crate::value::decode(name)),
        (_, Some(Boxed::Closure(..) | Boxed::TearOff(..))) => "Closure".into(),
        (_, Some(Boxed::Trace(trace))) => {
            let lines = trace.iter().enumerate().filter_map(|(depth, &call)| trace_line(depth, call, program));
            lines.map(|line| reserve(4 * line.len()).map(|()| line + "\n")).collect::<Result<_, _>>()?
        }
        _ => format!("Instance of '{}'", program[v.class()].name),
    };
    Ok(text.encode_utf16().collect())
}

/// `#0      name (file:line:column)`. The call of `main` is in no function, and has no line.
pub(crate) fn trace_line(depth: usize, call: ExprId, program: &Program) -> Option<String> {
    let origin = call.origin(program);
    let place = match origin.span.known().zip(program.source.as_ref()) {
        Some((span, source)) => {
            let position = source.position(span.start());
            format!("{}:{}:{}", source.name(), position.line, position.column)
        }
        None => "dart:core".into(),
    };
    Some(format!("#{depth:<6} {} ({place})", program.function_name(origin.function?).replace("@core", "")))
}

enum Piece<'a> {
    Value(&'a Value),
    Punctuation(&'static str),
    /// The end of a collection, after which it is no longer inside itself.
    Close(Addr, &'static str),
}

/// The text of a list, a set or a map that holds nothing with a `toString` of the program's.
pub(super) fn collection_text(c: &mut Call) -> Answer {
    // Text that is exponential in the size of the value is given up well before it fills the memory.
    const HEADROOM: usize = 16;
    let (mut text, mut pieces, mut open) = (Text::new(), vec![Piece::Value(c.this)], FxHashSet::default());
    let mut needs_code = false;
    while let Some(piece) = pieces.pop() {
        let capacity = text.capacity();
        let punctuation = match piece {
            Piece::Punctuation(punctuation) => punctuation,
            Piece::Close(address, bracket) => {
                open.remove(&address);
                bracket
            }
            Piece::Value(&Value::Object(class @ (ClassId::LIST | ClassId::SET | ClassId::MAP), address)) => {
                let [opening, closing, elided] =
                    if class == ClassId::LIST { ["[", "]", "[...]"] } else { ["{", "}", "{...}"] };
                if open.insert(address) {
                    pieces.push(Piece::Close(address, closing));
                    push_elements(&c.heap.0[address], class == ClassId::MAP, &mut pieces);
                    opening
                } else {
                    elided
                }
            }
            Piece::Value(v) if has_default_text(v, c.program) => {
                text.extend_from_slice(&default_text(v, c.program)?);
                ""
            }
            // Going on finds out whether the rest alone is too long.
            Piece::Value(_) => {
                needs_code = true;
                ""
            }
        };
        text.extend(punctuation.bytes().map(u16::from));
        reserve(if text.capacity() > capacity { HEADROOM * text.len() } else { size_of::<u16>() })?;
    }
    if needs_code { Err(Failure::NeedsCode) } else { Ok(text.into()) }
}

fn has_default_text(v: &Value, program: &Program) -> bool {
    let to_string = |class| program.lookup(class, Selector::TO_STRING);
    v.has_plain_text() || to_string(v.class()) == to_string(ClassId::OBJECT)
}

fn push_elements<'a>(collection: &'a Cell, is_map: bool, pieces: &mut Vec<Piece<'a>>) {
    let start = pieces.len();
    let comma = || Piece::Punctuation(", ");
    match collection {
        Cell::List { items, .. } => pieces.extend(items.iter().flat_map(|item| [Piece::Value(item), comma()])),
        Cell::Table(table) => pieces.extend(table.entries_from(0).flat_map(|(_, entry)| {
            let value = is_map.then_some([Piece::Punctuation(": "), Piece::Value(&entry.value)]);
            [Piece::Value(&entry.key)].into_iter().chain(value.into_iter().flatten()).chain([comma()])
        })),
        _ => {}
    }
    pieces.truncate(start.max(pieces.len() - 1));
    pieces[start..].reverse();
}
