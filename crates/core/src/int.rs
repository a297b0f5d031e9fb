//! Unbounded integers.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::rc::Rc;

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{Pow, ToPrimitive};

use crate::Halt;
use crate::run::budget::reserve_integer;
use crate::text::{Pen, Show};

/// An integer of any size: an inline `i64` while it fits.
///
/// Arithmetic fails with a limit when the result would be too large for the run's memory budget.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Int(Repr);

#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    Small(i64),
    /// Never a value that fits in an `i64`.
    Big(Rc<BigInt>),
}

impl Int {
    /// The number written by `digits` in base `radix` (2 to 36), or `None` if they are not all digits.
    pub fn parse(digits: &str, radix: u32) -> Option<Self> {
        if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
            return None;
        }
        match i64::from_str_radix(digits, radix) {
            Ok(small) => Some(small.into()),
            Err(_) => parse_by_halves(digits.as_bytes(), radix).map(Self::from),
        }
    }

    /// The value, if it fits.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Repr::Small(small) => Some(small),
            Repr::Big(_) => None,
        }
    }

    /// The value, for operations that `Int` lacks. Call [`Int::reserve_bits`] before one that may grow much.
    pub fn to_big(&self) -> Cow<'_, BigInt> {
        match &self.0 {
            Repr::Small(small) => Cow::Owned((*small).into()),
            Repr::Big(big) => Cow::Borrowed(big),
        }
    }

    /// Fails with a limit unless the run's budget has room for an integer of so many bits.
    pub fn reserve_bits(bits: u64) -> Result<(), Halt> {
        reserve_integer(usize::try_from(bits / 8).unwrap_or(usize::MAX))
    }

    /// The number of bits in the magnitude.
    pub fn bits(&self) -> u64 {
        match &self.0 {
            Repr::Small(small) => u64::from(u64::BITS - small.unsigned_abs().leading_zeros()),
            Repr::Big(big) => big.bits(),
        }
    }

    /// Whether this is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self.0, Repr::Small(0))
    }

    /// Whether this is below 0.
    pub fn is_negative(&self) -> bool {
        match &self.0 {
            Repr::Small(small) => *small < 0,
            Repr::Big(big) => big.sign() == Sign::Minus,
        }
    }

    /// `self + other`.
    #[inline]
    pub fn plus(&self, other: &Self) -> Result<Self, Halt> {
        self.small(other, i64::checked_add).map_or_else(|| self.big(other, u64::max, |a, b| a + b), Ok)
    }

    /// `self - other`.
    #[inline]
    pub fn minus(&self, other: &Self) -> Result<Self, Halt> {
        self.small(other, i64::checked_sub).map_or_else(|| self.big(other, u64::max, |a, b| a - b), Ok)
    }

    /// `self * other`.
    #[inline]
    pub fn times(&self, other: &Self) -> Result<Self, Halt> {
        self.small(other, i64::checked_mul).map_or_else(|| self.big(other, u64::saturating_add, |a, b| a * b), Ok)
    }

    /// The quotient rounded toward zero; `None` if `other` is 0.
    #[inline]
    pub fn quotient(&self, other: &Self) -> Option<Self> {
        self.small(other, i64::checked_div).or_else(|| self.divide(other, |a, b| a / b))
    }

    /// The remainder with the sign of `self`; `None` if `other` is 0.
    #[inline]
    pub fn remainder(&self, other: &Self) -> Option<Self> {
        self.small(other, i64::checked_rem).or_else(|| self.divide(other, |a, b| a % b))
    }

    /// The quotient rounded down; `None` if `other` is 0.
    #[inline]
    pub fn floor_quotient(&self, other: &Self) -> Option<Self> {
        self.small(other, |a, b| (b > 0).then(|| a.div_euclid(b))).or_else(|| self.divide(other, BigInt::div_floor))
    }

    /// The remainder with the sign of `other`; `None` if `other` is 0.
    #[inline]
    pub fn floor_remainder(&self, other: &Self) -> Option<Self> {
        self.small(other, |a, b| (b > 0).then(|| a.rem_euclid(b))).or_else(|| self.divide(other, BigInt::mod_floor))
    }

    #[inline(always)]
    fn small(&self, other: &Self, op: impl FnOnce(i64, i64) -> Option<i64>) -> Option<Self> {
        op(self.to_i64()?, other.to_i64()?).map(Self::from)
    }

    #[cold]
    fn big(&self, other: &Self, bits: fn(u64, u64) -> u64, op: fn(&BigInt, &BigInt) -> BigInt) -> Result<Self, Halt> {
        Self::reserve_bits(bits(self.bits(), other.bits()))?;
        Ok(op(&self.to_big(), &other.to_big()).into())
    }

    #[cold]
    fn divide(&self, other: &Self, op: fn(&BigInt, &BigInt) -> BigInt) -> Option<Self> {
        // A quotient is no larger than what exists already, but a slow one must not outrun the clock.
        crate::run::budget::note_work(self.bits() as usize / 8);
        (!other.is_zero()).then(|| op(&self.to_big(), &other.to_big()).into())
    }
}

/// Reading digit by digit takes quadratic time.
fn parse_by_halves(digits: &[u8], radix: u32) -> Option<BigInt> {
    const DIRECT_DIGITS: usize = 2000;
    if digits.len() <= DIRECT_DIGITS {
        return BigInt::parse_bytes(digits, radix);
    }
    let (high, low) = digits.split_at(digits.len() / 2);
    Some(parse_by_halves(high, radix)? * Pow::pow(BigInt::from(radix), low.len()) + parse_by_halves(low, radix)?)
}

impl From<i64> for Int {
    #[inline]
    fn from(value: i64) -> Self {
        Self(Repr::Small(value))
    }
}

impl From<BigInt> for Int {
    fn from(value: BigInt) -> Self {
        value.to_i64().map_or_else(|| Self(Repr::Big(Rc::new(value))), Self::from)
    }
}

impl Ord for Int {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        #[cold]
        fn compare_big(a: &Int, b: &Int) -> Ordering {
            a.to_big().cmp(&b.to_big())
        }
        match (&self.0, &other.0) {
            (Repr::Small(a), Repr::Small(b)) => a.cmp(b),
            _ => compare_big(self, other),
        }
    }
}

impl PartialOrd for Int {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Repr::Small(small) => small.fmt(f),
            Repr::Big(big) => big.fmt(f),
        }
    }
}

impl fmt::Debug for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Show for Int {
    fn show<'a>(&'a self, pen: &mut Pen<'a>) {
        // Finding even the first digits of a huge number is slow.
        const LONGEST_IN_BRIEF: u64 = 4096;
        if pen.is_brief() && self.bits() > LONGEST_IN_BRIEF {
            pen.display(format_args!("<{}-bit integer>", self.bits()));
        } else {
            pen.display(self);
        }
    }
}
