//! Reading integers from text, for `strtol` and for `scanf`.

use semlab_core::reserve;

use super::{Answer, Call, NULL, is_space};
use crate::memory::Reader;
use crate::value::Word;

/// Text that is read a byte at a time: a stream, or a string in memory.
pub(super) trait Text {
    /// The next byte, left unread; `None` at the end.
    fn peek(&mut self) -> Answer<Option<u8>>;

    /// Moves past the byte that [`peek`](Self::peek) gave.
    fn advance(&mut self) -> Answer<()>;

    /// Reads the next byte if `accept` makes something of it.
    fn take<T>(&mut self, accept: impl FnOnce(u8) -> Option<T>) -> Answer<Option<T>> {
        let taken = self.peek()?.and_then(accept);
        if taken.is_some() {
            reserve(1)?;
            self.advance()?;
        }
        Ok(taken)
    }

    /// Reads the next byte if it is one of `bytes`.
    fn take_any(&mut self, bytes: &[u8]) -> Answer<Option<u8>> {
        self.take(|byte| bytes.contains(&byte).then_some(byte))
    }

    fn skip_spaces(&mut self) -> Answer<()> {
        while self.take(|byte| is_space(&byte).then_some(()))?.is_some() {}
        Ok(())
    }
}

impl Text for Reader<'_> {
    fn peek(&mut self) -> Answer<Option<u8>> {
        Ok(Some(Reader::peek(self)?).filter(|&byte| byte != 0))
    }

    fn advance(&mut self) -> Answer<()> {
        self.skip(1);
        Ok(())
    }
}

pub(super) struct Integer {
    is_negative: bool,
    /// `None` if it does not fit 64 bits.
    magnitude: Option<u64>,
    /// Whether it is a `0x` with no digit after it, which is 0 and an `x` that was read in vain.
    has_bare_prefix: bool,
}

impl Integer {
    /// Reads a sign, a prefix and digits. A `base` of 0 is chosen by the prefix. `None` if there is no digit.
    pub(super) fn read(text: &mut impl Text, base: u32) -> Answer<Option<Self>> {
        let is_negative = text.take_any(b"+-")? == Some(b'-');
        let has_zero = text.take_any(b"0")?.is_some();
        let has_prefix = has_zero && matches!(base, 0 | 16) && text.take_any(b"xX")?.is_some();
        let base = match base {
            _ if has_prefix => 16,
            0 if has_zero => 8,
            0 => 10,
            _ => base,
        };
        let (mut magnitude, mut has_digits) = (Some(0_u64), false);
        while let Some(digit) = text.take(|byte| char::from(byte).to_digit(base))? {
            magnitude = magnitude.and_then(|n| n.checked_mul(base.into())?.checked_add(digit.into()));
            has_digits = true;
        }
        Ok((has_zero || has_digits).then_some(Self {
            is_negative,
            magnitude,
            has_bare_prefix: has_prefix && !has_digits,
        }))
    }

    /// The nearest word.
    pub(super) fn signed(&self) -> Word {
        let magnitude = self.magnitude.unwrap_or(u64::MAX);
        if self.is_negative {
            Word::saturating_sub_unsigned(0, magnitude)
        } else {
            Word::saturating_add_unsigned(0, magnitude)
        }
    }

    /// As `strtoul` has it: a minus wraps round, and too large a number is all ones.
    pub(super) fn unsigned(&self) -> Word {
        self.magnitude.map_or(-1, |n| if self.is_negative { n.wrapping_neg() } else { n } as Word)
    }
}

pub(super) fn atol(call: &mut Call) -> Answer {
    Ok(parse(call, 10)?.0)
}

pub(super) fn strtol(call: &mut Call) -> Answer {
    let base @ (0 | 2..=36) = call.int(2) else { return Ok(0) };
    let (value, end) = parse(call, base as u32)?;
    if call.args[1] != NULL {
        call.memory.write(call.args[1], &end.to_le_bytes())?;
    }
    Ok(value)
}

/// The number that the first argument begins with, and the address after it.
fn parse(call: &Call, base: u32) -> Answer<(Word, Word)> {
    let mut text = call.memory.reader(call.args[0]);
    text.skip_spaces()?;
    Ok(match Integer::read(&mut text, base)? {
        Some(integer) => (integer.signed(), text.address() - Word::from(integer.has_bare_prefix)),
        None => (0, call.args[0]),
    })
}
