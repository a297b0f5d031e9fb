//! The methods of `str`. Letters, digits, case and white space are ASCII's.

use semlab_core::reserve;
use semlab_core::state::Addr;

use super::arguments::{self, append, given, position, reserve_objects, str, text};
use super::{ANY, Library, hand_over, iterators};
use crate::heap::Heap;
use crate::value::{Class, Reply, Value, fail, int_of};

pub(super) fn install(library: &mut Library) {
    install_searches(library);
    predicate(library, "isalpha", |s| s.chars().all(|c| c.is_ascii_alphabetic()));
    predicate(library, "isdigit", |s| s.chars().all(|c| c.is_ascii_digit()));
    predicate(library, "isspace", |s| s.chars().all(is_space));
    predicate(library, "islower", |s| s.contains(is_lower) && !s.contains(is_upper));
    predicate(library, "isupper", |s| s.contains(is_upper) && !s.contains(is_lower));
    library.method(Class::Str, "lower", 0..=0, |h, a| rewrite(h, a[0], |_, s| Ok(s.to_ascii_lowercase())));
    library.method(Class::Str, "upper", 0..=0, |h, a| rewrite(h, a[0], |_, s| Ok(s.to_ascii_uppercase())));
    for (name, ends) in [("strip", [true, true]), ("lstrip", [true, false]), ("rstrip", [false, true])] {
        library.method(Class::Str, name, 0..=1, move |h, a| rewrite(h, a[0], |h, s| strip(h, s, given(h, a, 1), ends)));
    }
    library.method(Class::Str, "replace", 2..=3, |h, a| rewrite(h, a[0], |h, s| replace(h, s, a)));
    library.method(Class::Str, "split", 0..=2, split);
    library.method(Class::Str, "join", 1..=1, |h, a| match iterators::items(h, a[1], usize::MAX)? {
        Some(pieces) => rewrite(h, a[0], |h, separator| join(h, separator, &pieces)),
        None => hand_over(h, "*join_lazily", a),
    });
    library.function("*concat", 0..=ANY, |h, a| Ok(h.new_str(join(h, "", a)?)));
    library.function("chr", 1..=1, |h, a| Ok(h.new_str(character(h, a[0], Class::ValueError)?.to_string())));
    library.function("ord", 1..=1, |h, a| match text(h, a[0])? {
        s if s.len() == 1 => Ok(h.new_int(s.as_str().chars().map(|c| i64::from(u32::from(c))).sum::<i64>())),
        s => fail(Class::TypeError, format!("ord() expected a character, but string of length {} found", s.len())),
    });
}

fn install_searches(library: &mut Library) {
    library.method(Class::Str, "__contains__", 1..=1, |h, a| Ok(h.bool(str(h, a[0])?.contains(str(h, a[1])?))));
    library.method(Class::Str, "find", 1..=3, |h, a| Ok(h.new_int(find(h, a, |s, x| s.find(x))?.unwrap_or(-1))));
    library.method(Class::Str, "rfind", 1..=3, |h, a| Ok(h.new_int(find(h, a, |s, x| s.rfind(x))?.unwrap_or(-1))));
    library.method(Class::Str, "index", 1..=3, |h, a| match find(h, a, |s, x| s.find(x))? {
        Some(index) => Ok(h.new_int(index)),
        None => fail(Class::ValueError, "substring not found"),
    });
    library.method(Class::Str, "count", 1..=3, |h, a| {
        let wanted = str(h, a[1])?;
        let count = window(h, a)?.map_or(0, |(_, s)| s.matches(wanted).count());
        Ok(h.new_int(int_of(count)))
    });
    library.method(Class::Str, "startswith", 1..=3, |h, a| has_affix(h, a, |s, x| s.starts_with(x)));
    library.method(Class::Str, "endswith", 1..=3, |h, a| has_affix(h, a, |s, x| s.ends_with(x)));
}

pub(super) fn is_space(c: char) -> bool {
    matches!(c, ' ' | '\t'..='\r' | '\x1C'..='\x1F')
}

fn is_lower(c: char) -> bool {
    c.is_ascii_lowercase()
}

fn is_upper(c: char) -> bool {
    c.is_ascii_uppercase()
}

/// The character with the code point `m`. If there is none, the error has the class `error`.
pub(super) fn character(heap: &Heap, m: Addr, error: Class) -> Reply<char> {
    let Ok(code) = i32::try_from(arguments::word(heap, m)?) else {
        return fail(Class::OverflowError, "the code point is too large");
    };
    char::from_u32(code as u32).map_or_else(|| fail(error, format!("{code} is not a Unicode scalar value")), Ok)
}

/// Installs a test that the empty string fails.
fn predicate(library: &mut Library, name: &str, test: fn(&str) -> bool) {
    library.method(Class::Str, name, 0..=0, move |h, a| str(h, a[0]).map(|s| h.bool(!s.is_empty() && test(s))));
}

/// A new str, made from the str `m`.
fn rewrite(heap: &mut Heap, m: Addr, make: impl FnOnce(&Heap, &str) -> Reply<String>) -> Reply {
    let made = make(heap, str(heap, m)?)?;
    reserve(made.len())?;
    Ok(heap.new_str(made))
}

/// For the arguments `(s, _, start, end)`, where `s[start:end]` begins and its text; `None` if `start` is past `end`.
fn window<'h>(heap: &'h Heap, args: &[Addr]) -> Reply<Option<(usize, &'h str)>> {
    let s = text(heap, args[0])?;
    let bound = |index, default| given(heap, args, index).map_or(Ok(default), |m| position(heap, m, s.len()));
    let (start, end) = (bound(2, 0)?, bound(3, s.len())?.min(s.len()));
    Ok((start <= end).then(|| (start, s.slice(start..end))))
}

fn find(heap: &Heap, args: &[Addr], search: fn(&str, &str) -> Option<usize>) -> Reply<Option<i64>> {
    let wanted = str(heap, args[1])?;
    let found = window(heap, args)?.and_then(|(start, s)| Some(start + s[..search(s, wanted)?].chars().count()));
    Ok(found.map(|index| index as i64))
}

fn has_affix(heap: &Heap, args: &[Addr], test: fn(&str, &str) -> bool) -> Reply {
    let window = window(heap, args)?;
    let affixes = if let Value::Tuple(affixes) = heap.value(args[1]) { affixes } else { &args[1..2] };
    for &affix in affixes {
        let affix = str(heap, affix)?;
        if window.is_some_and(|(_, s)| test(s, affix)) {
            return Ok(heap.bool(true));
        }
    }
    Ok(heap.bool(false))
}

fn strip(heap: &Heap, s: &str, characters: Option<Addr>, [front, back]: [bool; 2]) -> Reply<String> {
    let characters = characters.map(|m| str(heap, m)).transpose()?;
    let is_stripped = |c: char| characters.map_or(is_space(c), |characters| characters.contains(c));
    let s = if front { s.trim_start_matches(is_stripped) } else { s };
    Ok(if back { s.trim_end_matches(is_stripped) } else { s }.into())
}

/// The count at `index` among the arguments, where none or a negative one means no limit.
fn most(heap: &Heap, args: &[Addr], index: usize) -> Reply<usize> {
    Ok(args.get(index).map_or(Ok(None), |&m| arguments::count(heap, m))?.unwrap_or(usize::MAX))
}

fn replace(heap: &Heap, s: &str, args: &[Addr]) -> Reply<String> {
    let (old, new, most) = (str(heap, args[1])?, str(heap, args[2])?, most(heap, args, 3)?);
    reserve(s.matches(old).take(most).count().saturating_mul(new.len()))?;
    Ok(s.replacen(old, new, most))
}

fn join(heap: &Heap, separator: &str, pieces: &[Addr]) -> Reply<String> {
    let mut joined = String::new();
    for (index, &piece) in pieces.iter().enumerate() {
        append(&mut joined, if index > 0 { separator } else { "" })?;
        append(&mut joined, str(heap, piece)?)?;
    }
    Ok(joined)
}

fn split(heap: &mut Heap, args: &[Addr]) -> Reply {
    let (s, most) = (text(heap, args[0])?.clone(), most(heap, args, 2)?);
    let separator = given(heap, args, 1).map(|m| text(heap, m).cloned()).transpose()?;
    let pieces: Box<dyn Iterator<Item = &str>> = match separator.as_ref().map(|separator| separator.as_str()) {
        Some("") => return fail(Class::ValueError, "empty separator"),
        Some(separator) => Box::new(s.as_str().splitn(most.saturating_add(1), separator)),
        None => Box::new(words(s.as_str(), most)),
    };
    reserve(s.as_str().len())?;
    let pieces = pieces.map(|piece| reserve_objects(2).map(|()| heap.new_str(piece))).collect::<Reply<_>>()?;
    Ok(heap.new_list(pieces))
}

/// Up to `most` words of `rest`, and then what remains of it.
fn words(mut rest: &str, most: usize) -> impl Iterator<Item = &str> {
    (0..).map_while(move |taken: usize| {
        rest = rest.trim_start_matches(is_space);
        let word;
        (word, rest) = rest.split_at(rest.find(is_space).filter(|_| taken < most).unwrap_or(rest.len()));
        Some(word).filter(|word| !word.is_empty())
    })
}
