//! `printf` and its kin.

use semlab_core::reserve;

use super::directive::{Format, unknown_conversion};
use super::{Answer, Call, EOF, FAILED, NULL, read_string};
use crate::memory::Memory;
use crate::value::{Word, as_int};

pub(super) fn printf(call: &mut Call) -> Answer {
    print(call, call.stdout(), 0)
}

pub(super) fn fprintf(call: &mut Call) -> Answer {
    print(call, call.args[0], 1)
}

fn print(call: &mut Call, handle: Word, format_index: usize) -> Answer {
    let Some(text) = formatted(call, format_index)? else { return Ok(FAILED) };
    Ok(if call.stream(handle)?.write(&text)? { text.len() as Word } else { FAILED })
}

pub(super) fn sprintf(call: &mut Call) -> Answer {
    print_to_memory(call, usize::MAX, 1)
}

pub(super) fn snprintf(call: &mut Call) -> Answer {
    print_to_memory(call, call.size(1), 2)
}

fn print_to_memory(call: &mut Call, room: usize, format_index: usize) -> Answer {
    let Some(mut text) = formatted(call, format_index)? else { return Ok(EOF) };
    let length = text.len() as Word;
    if let Some(most) = room.checked_sub(1) {
        text.truncate(most);
        call.write_string(call.args[0], text)?;
    }
    Ok(length)
}

/// The text; `None` if a width or a precision is more than an `int` can count.
fn formatted(call: &Call, format_index: usize) -> Answer<Option<Vec<u8>>> {
    let template = call.string(format_index)?;
    let mut format = Format { rest: &template, args: &call.args[format_index + 1..] };
    let mut out = Vec::with_capacity(2 * template.len());
    while let Some(byte) = format.next_byte() {
        if byte != b'%' {
            out.push(byte);
            continue;
        }
        let conversion = Conversion::read(&mut format)?;
        if conversion.width.max(conversion.precision.unwrap_or(0)) > i32::MAX as usize {
            return Ok(None);
        }
        match conversion.letter {
            b'%' => out.push(b'%'),
            _ => conversion.write(format.next_argument()?, call.memory, &mut out)?,
        }
    }
    Ok(Some(out))
}

#[derive(Default)]
struct Conversion {
    is_left_aligned: bool,
    pads_with_zeros: bool,
    is_alternate: bool,
    /// What stands before a signed number that is not negative.
    plus_sign: &'static str,
    width: usize,
    precision: Option<usize>,
    integer_bytes: usize,
    letter: u8,
}

impl Conversion {
    /// Reads what follows a `%`.
    fn read(format: &mut Format) -> Answer<Self> {
        let mut this = Self::default();
        while let Some(flag) = b"-0#+ ".iter().find(|flag| format.skip(&[**flag])) {
            match flag {
                b'-' => this.is_left_aligned = true,
                b'0' => this.pads_with_zeros = true,
                b'#' => this.is_alternate = true,
                b'+' => this.plus_sign = "+",
                _ if this.plus_sign.is_empty() => this.plus_sign = " ",
                _ => {}
            }
        }
        let width = amount(format)?;
        this.is_left_aligned |= width < 0;
        this.width = width.unsigned_abs() as usize;
        if format.skip(b".") {
            this.precision = usize::try_from(amount(format)?).ok();
        }
        this.integer_bytes = format.integer_bytes();
        this.letter = format.conversion()?;
        if b"diuoxXcsp%".contains(&this.letter) { Ok(this) } else { Err(unknown_conversion(this.letter)) }
    }

    fn write(&self, v: Word, memory: &Memory, out: &mut Vec<u8>) -> Answer<()> {
        const NULL_STRING: &[u8] = b"(null)";
        let unused_bits = Word::BITS - 8 * self.integer_bytes as u32;
        let (signed, unsigned) = (v << unused_bits >> unused_bits, (v as u64) << unused_bits >> unused_bits);
        let radix_mark = |mark| if self.is_alternate && unsigned != 0 { mark } else { "" };
        let most = self.precision.unwrap_or(usize::MAX);
        match self.letter {
            b'c' => self.pad("", 0, &[v as u8], out),
            b's' if v == NULL => self.pad("", 0, if most < NULL_STRING.len() { b"" } else { NULL_STRING }, out),
            b's' => self.pad("", 0, &read_string(memory, v, most)?, out),
            b'p' if v == NULL => self.pad("", 0, b"(nil)", out),
            b'p' => self.number(&format!("{}0x", self.plus_sign), &format!("{v:x}"), out),
            b'u' => self.number("", &unsigned.to_string(), out),
            b'o' => self.number("", &format!("{unsigned:o}"), out),
            b'x' => self.number(radix_mark("0x"), &format!("{unsigned:x}"), out),
            b'X' => self.number(radix_mark("0X"), &format!("{unsigned:X}"), out),
            _ => self.number(if signed < 0 { "-" } else { self.plus_sign }, &signed.unsigned_abs().to_string(), out),
        }
    }

    fn number(&self, prefix: &str, digits: &str, out: &mut Vec<u8>) -> Answer<()> {
        let digits = if self.precision == Some(0) && digits == "0" { "" } else { digits };
        let fewest_digits = match self.precision {
            Some(precision) => precision,
            None if self.pads_with_zeros && !self.is_left_aligned => self.width.saturating_sub(prefix.len()),
            None => 0,
        };
        let needs_octal_mark = self.letter == b'o' && self.is_alternate && digits != "0";
        let zeros = fewest_digits.saturating_sub(digits.len()).max(needs_octal_mark.into());
        self.pad(prefix, zeros, digits.as_bytes(), out)
    }

    fn pad(&self, prefix: &str, zeros: usize, text: &[u8], out: &mut Vec<u8>) -> Answer<()> {
        let spaces = self.width.saturating_sub(prefix.len() + zeros + text.len());
        let (before, after) = if self.is_left_aligned { (0, spaces) } else { (spaces, 0) };
        reserve(spaces + zeros)?;
        out.resize(out.len() + before, b' ');
        out.extend_from_slice(prefix.as_bytes());
        out.resize(out.len() + zeros, b'0');
        out.extend_from_slice(text);
        out.resize(out.len() + after, b' ');
        Ok(())
    }
}

/// A width or a precision: digits, or `*` for the next argument.
fn amount(format: &mut Format) -> Answer {
    if format.skip(b"*") {
        format.next_argument().map(as_int)
    } else {
        Ok(format.number().try_into().unwrap_or(Word::MAX))
    }
}
