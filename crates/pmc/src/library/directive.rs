//! What the formats of `printf` and `scanf` have in common.

use super::{Answer, Failure};
use crate::value::Word;

/// The part of a format that is yet to be read, and the arguments that are yet to be used.
pub(super) struct Format<'a> {
    pub(super) rest: &'a [u8],
    pub(super) args: &'a [Word],
}

impl Format<'_> {
    pub(super) fn next_byte(&mut self) -> Option<u8> {
        self.rest.split_off_first().copied()
    }

    /// Reads `text`, if it comes next.
    pub(super) fn skip(&mut self, text: &[u8]) -> bool {
        self.rest.strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    /// Reads any digits; 0 if there are none.
    pub(super) fn number(&mut self) -> usize {
        let (digits, rest) = self.rest.split_at(self.rest.iter().take_while(|byte| byte.is_ascii_digit()).count());
        self.rest = rest;
        digits.iter().fold(0, |n: usize, digit| n.saturating_mul(10).saturating_add(usize::from(digit - b'0')))
    }

    /// Reads a length such as `hh`, and gives how many bytes it stands for.
    pub(super) fn integer_bytes(&mut self) -> usize {
        const LENGTHS: [(&[u8], usize); 5] = [(b"hh", 1), (b"h", 2), (b"ll", 8), (b"l", 8), (b"z", 8)];
        LENGTHS.into_iter().find(|(length, _)| self.skip(length)).map_or(4, |(_, bytes)| bytes)
    }

    /// Reads the letter that ends a conversion.
    pub(super) fn conversion(&mut self) -> Answer<u8> {
        self.next_byte().ok_or_else(|| Failure::Misuse("has a format that ends inside a conversion".into()))
    }

    pub(super) fn next_argument(&mut self) -> Answer {
        let missing = || Failure::Misuse("has too few arguments for its format".into());
        self.args.split_off_first().copied().ok_or_else(missing)
    }
}

pub(super) fn unknown_conversion(letter: u8) -> Failure {
    let why = if b"aAeEfFgG".contains(&letter) { ": ±C has no floating-point numbers" } else { "" };
    Failure::Misuse(format!("has no conversion `%{}` in its format{why}", letter.escape_ascii()))
}
