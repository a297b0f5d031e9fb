//! The format specifications of f-strings.

use semlab_core::state::Addr;
use semlab_core::{Int, reserve};

use super::protocols::lacks;
use super::{Library, arguments, call, integers};
use crate::heap::Heap;
use crate::value::{Class, Reply, Value, fail};

pub(super) fn install(library: &mut Library) {
    library.function("*format", 2..=2, |h, a| match arguments::str(h, a[1])? {
        "" => call(h.class(Class::Str), &a[..1]),
        written => match Spec::parse(written) {
            Some(spec) => Ok(h.new_str(spec.format(h, a[0])?)),
            None => fail(Class::ValueError, "invalid format specifier"),
        },
    });
}

/// `[[fill]<>^][+- ][0][width][,][bdosxX]`
#[derive(Default)]
pub(crate) struct Spec {
    pub(super) fill: Option<char>,
    pub(super) align: Option<char>,
    pub(super) sign: Option<char>,
    pub(super) zero: bool,
    pub(super) width: usize,
    pub(super) grouped: bool,
    pub(super) kind: Option<char>,
}

/// Takes the first character of `rest` if it is among `choices`.
pub(super) fn take(rest: &mut &str, choices: &str) -> Option<char> {
    let first = rest.chars().next().filter(|&first| choices.contains(first))?;
    *rest = &rest[first.len_utf8()..];
    Some(first)
}

/// Takes the digits that `rest` starts with, as a number. No digits are 0.
pub(super) fn take_number(rest: &mut &str) -> usize {
    let digits = std::iter::from_fn(|| take(rest, "0123456789")?.to_digit(10));
    digits.fold(0, |number: usize, digit| number.saturating_mul(10).saturating_add(digit as usize))
}

impl Spec {
    pub(crate) fn parse(written: &str) -> Option<Self> {
        let mut characters = written.chars();
        let fill = characters.next().filter(|_| characters.as_str().starts_with(['<', '>', '^']));
        let rest = &mut if fill.is_some() { characters.as_str() } else { written };
        let spec = Self {
            fill,
            align: take(rest, "<>^"),
            sign: take(rest, "+- "),
            zero: take(rest, "0").is_some(),
            width: take_number(rest),
            grouped: take(rest, ",").is_some(),
            kind: take(rest, "bdosxX"),
        };
        rest.is_empty().then_some(spec)
    }

    fn format(&self, heap: &Heap, m: Addr) -> Reply<String> {
        match (heap.value(m), heap.value(m).to_int(), self.kind) {
            (Value::Str(text), _, None | Some('s')) if self.sign.is_none() && !self.grouped => {
                self.pad(text.as_str(), '<')
            }
            (_, Some(n), None | Some('d')) => self.number(&n, "", 0),
            (_, Some(n), Some('b' | 'o' | 'x' | 'X')) if !self.grouped => self.number(&n, "", 0),
            (Value::Str(_) | Value::Int(_) | Value::Bool(_), ..) => {
                fail(Class::ValueError, format!("the format does not suit an object of class '{}'", heap.type_name(m)))
            }
            _ => lacks(heap, m, "takes no format specifier"),
        }
    }

    /// `n` with `prefix` after its sign, and at least `least_digits` digits.
    pub(super) fn number(&self, n: &Int, prefix: &str, least_digits: usize) -> Reply<String> {
        let sign = if n.is_negative() { Some('-') } else { self.sign.filter(|&sign| sign != '-') };
        let lead = format!("{}{prefix}", String::from_iter(sign));
        let room = if self.zero && self.align.is_none() { self.width.saturating_sub(lead.len()) } else { 0 };
        // Commas take a quarter of the room, but never its first place.
        let wanted = least_digits.max(if self.grouped { room - room.saturating_sub(1) / 4 } else { room });
        reserve(wanted)?;
        let digits = integers::digits(n, self.kind.unwrap_or('d'))?;
        let digits = "0".repeat(wanted.saturating_sub(digits.len())) + &digits;
        self.pad(&(lead + &if self.grouped { with_commas(&digits) } else { digits }), '>')
    }

    pub(super) fn pad(&self, text: &str, usual_align: char) -> Reply<String> {
        let fill = self.fill.unwrap_or(if self.zero { '0' } else { ' ' }).to_string();
        let missing = self.width.saturating_sub(text.chars().count());
        reserve(missing.saturating_mul(2 * fill.len()))?;
        let before = match self.align.unwrap_or(usual_align) {
            '<' => 0,
            '^' => missing / 2,
            _ => missing,
        };
        Ok([&fill.repeat(before), text, &fill.repeat(missing - before)].concat())
    }
}

fn with_commas(digits: &str) -> String {
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    groups.join(",")
}
