//! Words, the operators on them, and flags.

use std::fmt;

use semlab_core::Name;

/// Every value, and every address.
pub(crate) type Word = i64;

pub(crate) const WORD_BYTES: usize = size_of::<Word>();

/// The low 32 bits, as C's `int` sees them.
pub(crate) fn as_int(v: Word) -> Word {
    Word::from(v as i32)
}

/// An operator that makes a word of two, without touching memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Op {
    Mul,
    Add,
    Sub,
    Div,
    Mod,
    Shl,
    Shr,
    And,
    Ior,
    Xor,
    Eq,
    Lt,
    Le,
}

impl Op {
    /// `v1 op v2`; `None` for a division by zero.
    #[inline(always)]
    pub(crate) fn apply(self, v1: Word, v2: Word) -> Option<Word> {
        Some(match self {
            Self::Mul => v1.wrapping_mul(v2),
            Self::Add => v1.wrapping_add(v2),
            Self::Sub => v1.wrapping_sub(v2),
            Self::Div | Self::Mod if v2 == 0 => return None,
            Self::Div => v1.wrapping_div(v2),
            Self::Mod => v1.wrapping_rem(v2),
            Self::Shl => v1.wrapping_shl(v2 as u32),
            Self::Shr => v1.wrapping_shr(v2 as u32),
            Self::And => v1 & v2,
            Self::Ior => v1 | v2,
            Self::Xor => v1 ^ v2,
            Self::Eq => Word::from(v1 == v2),
            Self::Lt => Word::from(v1 < v2),
            Self::Le => Word::from(v1 <= v2),
        })
    }
}

/// `++` or `--`, before or after its operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Bump {
    PostInc,
    PostDec,
    PreInc,
    PreDec,
}

/// Why a construct ended early. One that ends with `nil` has no flag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flag {
    Break,
    Continue,
    Return,
    Exception(Name),
}

impl fmt::Display for Flag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Break => "brk",
            Self::Continue => "cnt",
            Self::Return => "ret",
            Self::Exception(name) => name.as_str(),
        })
    }
}
