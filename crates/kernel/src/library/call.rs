//! What a native is given, and the ways it can fail.

use std::ops::Range;

use semlab_core::{Halt, Io};

use crate::syntax::{ClassId, Program};
use crate::value::{Heap, Value};

pub(crate) struct Call<'a> {
    pub(crate) program: &'a Program,
    pub(crate) heap: &'a mut Heap,
    pub(crate) io: &'a mut Io,
    pub(crate) this: &'a Value,
    /// One for each parameter.
    pub(crate) args: &'a [Value],
}

pub(crate) enum Failure {
    /// An error of this class, with this message.
    Throw(ClassId, String),
    Halt(Halt),
    /// The program's code must be called, so the prelude's method of the same name takes over.
    NeedsCode,
}

impl From<Halt> for Failure {
    fn from(halt: Halt) -> Self {
        Self::Halt(halt)
    }
}

pub(crate) fn type_mismatch(v: &Value, wanted: &str, program: &Program) -> String {
    format!("type '{}' is not a subtype of type '{wanted}'", program[v.class()].name)
}

impl<'a> Call<'a> {
    #[cold]
    pub(super) fn wrong_type(&self, v: &Value, wanted: &str) -> Failure {
        Failure::Throw(ClassId::TYPE_ERROR, type_mismatch(v, wanted, self.program))
    }

    #[inline]
    pub(super) fn int(&self, arg: usize) -> Result<i64, Failure> {
        if let Value::Int(n) = self.args[arg] { Ok(n) } else { Err(self.wrong_type(&self.args[arg], "int")) }
    }

    pub(super) fn bool(&self, arg: usize) -> Result<bool, Failure> {
        if let Value::Bool(b) = self.args[arg] { Ok(b) } else { Err(self.wrong_type(&self.args[arg], "bool")) }
    }

    pub(super) fn number(&self, arg: usize) -> Result<f64, Failure> {
        self.args[arg].number().ok_or_else(|| self.wrong_type(&self.args[arg], "num"))
    }

    pub(super) fn text(&self, arg: usize) -> Result<&'a [u16], Failure> {
        self.args[arg].text().ok_or_else(|| self.wrong_type(&self.args[arg], "String"))
    }

    /// An argument that must lie from `least` to `most`.
    pub(super) fn bounded(&self, arg: usize, least: usize, most: usize) -> Result<usize, Failure> {
        let n = self.int(arg)?;
        usize::try_from(n).ok().filter(|n| (least..=most).contains(n)).ok_or_else(|| {
            let range = if most == usize::MAX { format!("at least {least}") } else { format!("in {least}..{most}") };
            Failure::Throw(ClassId::RANGE_ERROR, format!("Invalid value: {n} is not {range}"))
        })
    }

    /// An argument that is the index of one of `len` items.
    #[inline]
    pub(super) fn index(&self, arg: usize, len: usize) -> Result<usize, Failure> {
        let n = self.int(arg)?;
        usize::try_from(n).ok().filter(|&index| index < len).ok_or_else(|| {
            Failure::Throw(ClassId::RANGE_ERROR, format!("Index out of range: the index is {n}, the length is {len}"))
        })
    }

    /// An optional argument that is a place among `len` items, the end included.
    pub(super) fn position(&self, arg: usize, len: usize) -> Result<Option<usize>, Failure> {
        if self.args[arg].is_null() { Ok(None) } else { self.bounded(arg, 0, len).map(Some) }
    }

    /// The arguments `start, [end]`.
    pub(super) fn range(&self, len: usize) -> Result<Range<usize>, Failure> {
        let start = self.bounded(0, 0, len)?;
        Ok(start..if self.args[1].is_null() { len } else { self.bounded(1, start, len)? })
    }
}
