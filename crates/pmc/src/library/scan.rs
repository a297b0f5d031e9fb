//! `scanf` and its kin.

use super::directive::{Format, unknown_conversion};
use super::numbers::{Integer, Text};
use super::{Answer, Call, EOF, FAILED, Failure, is_space};
use crate::value::Word;

pub(super) fn scanf(call: &mut Call) -> Answer {
    scan_stream(call, call.stdin(), 0)
}

pub(super) fn fscanf(call: &mut Call) -> Answer {
    scan_stream(call, call.args[0], 1)
}

fn scan_stream(call: &mut Call, handle: Word, format_index: usize) -> Answer {
    let template = call.string(format_index)?;
    let format = Format { rest: &template, args: &call.args[format_index + 1..] };
    let scanned = scan(&mut call.stream(handle)?, format)?;
    scanned.store(call, FAILED)
}

pub(super) fn sscanf(call: &mut Call) -> Answer {
    let template = call.string(1)?;
    let scanned = scan(&mut call.memory.reader(call.args[0]), Format { rest: &template, args: &call.args[2..] })?;
    scanned.store(call, EOF)
}

/// What was read, with the address for each item.
#[derive(Default)]
struct Scanned {
    items: Vec<(Word, Vec<u8>)>,
    met_end: bool,
}

impl Scanned {
    fn store(self, call: &mut Call, at_end: Word) -> Answer {
        for (k, bytes) in &self.items {
            call.memory.write(*k, bytes)?;
        }
        Ok(if self.met_end && self.items.is_empty() { at_end } else { self.items.len() as Word })
    }
}

fn scan(text: &mut impl Text, mut format: Format) -> Answer<Scanned> {
    let mut scanned = Scanned::default();
    while let Some(directive) = Directive::read(&mut format)? {
        if directive.skips_spaces {
            text.skip_spaces()?;
        }
        let Some(pattern) = &directive.pattern else { continue };
        scanned.met_end = text.peek()?.is_none();
        let Some(bytes) = pattern.read(&mut Field { text, room: directive.width })? else { break };
        scanned.items.extend(directive.target.map(|k| (k, bytes)));
    }
    Ok(scanned)
}

struct Directive {
    skips_spaces: bool,
    /// `None` for white space.
    pattern: Option<Pattern>,
    width: usize,
    target: Option<Word>,
}

enum Pattern {
    Literal(u8),
    Integer {
        base: u32,
        is_signed: bool,
        bytes: usize,
    },
    Characters,
    /// The bytes of a set, stored as a string.
    String(Box<[bool; 256]>),
}

impl Directive {
    fn read(format: &mut Format) -> Answer<Option<Self>> {
        let plain = |skips_spaces, pattern| Self { skips_spaces, pattern, width: 1, target: None };
        Ok(Some(match format.next_byte() {
            None => return Ok(None),
            Some(byte) if is_space(&byte) => plain(true, None),
            Some(b'%') if format.skip(b"%") => plain(true, Some(Pattern::Literal(b'%'))),
            Some(b'%') => Self::read_conversion(format)?,
            Some(byte) => plain(false, Some(Pattern::Literal(byte))),
        }))
    }

    fn read_conversion(format: &mut Format) -> Answer<Self> {
        let (is_dropped, width, bytes) = (format.skip(b"*"), format.number(), format.integer_bytes());
        let letter = format.conversion()?;
        let integer = |base, is_signed| Pattern::Integer { base, is_signed, bytes };
        let pattern = match letter {
            b'd' => integer(10, true),
            b'i' => integer(0, true),
            b'u' => integer(10, false),
            b'o' => integer(8, false),
            b'x' | b'X' => integer(16, false),
            b'c' => Pattern::Characters,
            b's' => Pattern::String(Box::new(std::array::from_fn(|byte| !is_space(&(byte as u8))))),
            b'[' => Pattern::String(read_set(format)?),
            _ => return Err(unknown_conversion(letter)),
        };
        let width = match (width, letter) {
            (0, b'c') => 1,
            (0, _) => usize::MAX,
            _ => width,
        };
        let target = if is_dropped { None } else { Some(format.next_argument()?) };
        Ok(Self { skips_spaces: !matches!(letter, b'c' | b'['), pattern: Some(pattern), width, target })
    }
}

/// Reads what follows `%[`. A `]` that comes first is a member, and so is a `-` that joins no range.
fn read_set(format: &mut Format) -> Answer<Box<[bool; 256]>> {
    let is_negated = format.skip(b"^");
    let unclosed = || Failure::Misuse("has a `%[` without its `]` in its format".into());
    let length = 1 + format.rest.iter().skip(1).position(|&byte| byte == b']').ok_or_else(unclosed)?;
    let members = &format.rest[..length];
    format.rest = &format.rest[length + 1..];
    let mut set = Box::new([is_negated; 256]);
    for (index, &member) in members.iter().enumerate() {
        let (first, last) = match (members[..index].last(), member, members.get(index + 1)) {
            (Some(&first), b'-', Some(&last)) if first <= last => (first, last),
            _ => (member, member),
        };
        set[first.into()..=last.into()].fill(!is_negated);
    }
    Ok(set)
}

impl Pattern {
    /// The bytes to store; `None` if the text does not match.
    fn read(&self, field: &mut impl Text) -> Answer<Option<Vec<u8>>> {
        Ok(match self {
            Self::Literal(byte) => field.take_any(&[*byte])?.map(|_| Vec::new()),
            &Self::Integer { base, is_signed, bytes } => Integer::read(field, base)?.map(|integer| {
                let v = if is_signed { integer.signed() } else { integer.unsigned() };
                v.to_le_bytes()[..bytes].to_vec()
            }),
            Self::Characters => take_while(field, |_| true)?,
            Self::String(set) => take_while(field, |byte| set[usize::from(byte)])?.map(|text| [text, vec![0]].concat()),
        })
    }
}

/// The longest run of accepted bytes; `None` if it is empty.
fn take_while(field: &mut impl Text, accepts: impl Fn(u8) -> bool) -> Answer<Option<Vec<u8>>> {
    let mut bytes = Vec::new();
    while let Some(byte) = field.take(|byte| accepts(byte).then_some(byte))? {
        bytes.push(byte);
    }
    Ok(Some(bytes).filter(|bytes| !bytes.is_empty()))
}

/// Text that seems to end after a conversion's width.
struct Field<'a, T> {
    text: &'a mut T,
    room: usize,
}

impl<T: Text> Text for Field<'_, T> {
    fn peek(&mut self) -> Answer<Option<u8>> {
        if self.room == 0 { Ok(None) } else { self.text.peek() }
    }

    fn advance(&mut self) -> Answer<()> {
        self.room -= 1;
        self.text.advance()
    }
}
