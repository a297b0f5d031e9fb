//! Values, and the store that holds what can change.

mod heap;
mod table;
mod text;

use std::hash::BuildHasher;
use std::rc::Rc;

use rustc_hash::FxBuildHasher;
use semlab_core::state::{Addr, List, Mark, Marker, Shared};

pub(crate) use self::heap::{Cell, Heap};
pub(crate) use self::table::Table;
pub(crate) use self::text::{Text, decode, double_text, encode_code_point};
use crate::syntax::{ClassId, ExprId, FunctionId, Program, Type};

#[derive(Clone, Default)]
#[repr(u32)]
pub(crate) enum Value {
    #[default]
    Null,
    Bool(bool),
    Int(i64),
    Double(f64),
    Type(ClassId),
    /// An instance, a list, a map, a set or a string buffer.
    Object(ClassId, Addr),
    /// Only in `ρ`, for a variable that has moved to the store because a closure captured it.
    Location(Addr),
    Boxed(Rc<Boxed>),
}

/// The values that never change and are larger than a word.
pub(crate) enum Boxed {
    String(Text),
    Symbol(Text),
    /// `FunctionValue(As, S, ρ)`, with the locations of the variables that it uses.
    Closure(FunctionId, Box<[Addr]>),
    /// A method with its receiver, or a static function with null.
    TearOff(FunctionId, Shared<Value>),
    Trace(Trace),
}

/// `st`: the calling expressions, innermost first.
pub(crate) type Trace = List<ExprId>;

impl Value {
    pub(crate) fn string(text: &str) -> Self {
        text.encode_utf16().collect::<Text>().into()
    }

    #[inline]
    pub(crate) fn boxed(&self) -> Option<&Boxed> {
        if let Self::Boxed(boxed) = self { Some(boxed) } else { None }
    }

    #[inline]
    pub(crate) fn text(&self) -> Option<&[u16]> {
        if let Boxed::String(text) = self.boxed()? { Some(text) } else { None }
    }

    #[inline]
    pub(crate) fn number(&self) -> Option<f64> {
        match *self {
            Self::Int(n) => Some(n as f64),
            Self::Double(x) => Some(x),
            _ => None,
        }
    }

    #[inline]
    pub(crate) fn is_null(&self) -> bool {
        matches!(self, Self::Null)
    }

    #[inline]
    pub(crate) fn class(&self) -> ClassId {
        match self {
            Self::Object(class, _) => *class,
            Self::Null | Self::Location(_) => ClassId::NULL,
            Self::Bool(_) => ClassId::BOOL,
            Self::Int(_) => ClassId::INT,
            Self::Double(_) => ClassId::DOUBLE,
            Self::Type(_) => ClassId::TYPE,
            Self::Boxed(boxed) => match **boxed {
                Boxed::String(_) => ClassId::STRING,
                Boxed::Symbol(_) => ClassId::SYMBOL,
                Boxed::Closure(..) | Boxed::TearOff(..) => ClassId::FUNCTION,
                Boxed::Trace(_) => ClassId::STACK_TRACE,
            },
        }
    }

    /// `v is T`
    pub(crate) fn is(&self, ty: Type, program: &Program) -> bool {
        match self {
            _ if ty.class == ClassId::DYNAMIC => true,
            Self::Null => ty.nullable || ty.class == ClassId::NULL,
            _ => program.is_subtype(self.class(), ty.class),
        }
    }

    pub(crate) fn is_identical(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Null, Self::Null) => true,
            (Self::Bool(a), Self::Bool(b)) => a == b,
            (Self::Int(a), Self::Int(b)) => a == b,
            (Self::Double(a), Self::Double(b)) => a.to_bits() == b.to_bits() || (a.is_nan() && b.is_nan()),
            (Self::Type(a), Self::Type(b)) => a == b,
            (Self::Object(_, a), Self::Object(_, b)) => a == b,
            (Self::Boxed(a), Self::Boxed(b)) => match (&**a, &**b) {
                (Boxed::String(a), Boxed::String(b)) | (Boxed::Symbol(a), Boxed::Symbol(b)) => a == b,
                (Boxed::TearOff(f, a), Boxed::TearOff(g, b)) if a.is_null() && b.is_null() => f == g,
                _ => Rc::ptr_eq(a, b),
            },
            _ => false,
        }
    }

    /// `==`, unless the program declares another.
    pub(crate) fn equals(&self, other: &Self) -> bool {
        match (self, other, self.boxed().zip(other.boxed())) {
            (Self::Double(_), ..) | (_, Self::Double(_), _) => self.number() == other.number(),
            (.., Some((Boxed::TearOff(f, a), Boxed::TearOff(g, b)))) => f == g && a.is_identical(b),
            _ => self.is_identical(other),
        }
    }

    /// `hashCode`, unless the program declares another.
    pub(crate) fn hash(&self) -> i64 {
        let bits = match self {
            Self::Int(n) => return *n,
            Self::Double(x) if x.fract() == 0.0 => return *x as i64,
            Self::Double(x) => FxBuildHasher.hash_one(x.to_bits()),
            Self::Null => 2011,
            Self::Bool(b) => 1237 - 6 * u64::from(*b),
            Self::Type(class) => FxBuildHasher.hash_one(class),
            Self::Object(_, address) | Self::Location(address) => FxBuildHasher.hash_one(address.index() + 1),
            Self::Boxed(boxed) => match &**boxed {
                Boxed::String(text) | Boxed::Symbol(text) => FxBuildHasher.hash_one(&text[..]),
                Boxed::Closure(function, locations) => FxBuildHasher.hash_one((function, locations)),
                Boxed::TearOff(function, receiver) if let Self::Object(_, address) = **receiver => {
                    FxBuildHasher.hash_one((function, address))
                }
                Boxed::TearOff(function, _) => FxBuildHasher.hash_one(function),
                Boxed::Trace(trace) => trace.len() as u64,
            },
        };
        (bits & 0x3FFF_FFFF) as i64
    }
}

impl From<Boxed> for Value {
    fn from(boxed: Boxed) -> Self {
        Self::Boxed(Rc::new(boxed))
    }
}

impl From<Text> for Value {
    fn from(text: Text) -> Self {
        Boxed::String(text).into()
    }
}

impl From<&[u16]> for Value {
    fn from(text: &[u16]) -> Self {
        Text::from_slice(text).into()
    }
}

impl From<bool> for Value {
    fn from(b: bool) -> Self {
        Self::Bool(b)
    }
}

impl From<i64> for Value {
    fn from(n: i64) -> Self {
        Self::Int(n)
    }
}

impl From<usize> for Value {
    fn from(n: usize) -> Self {
        Self::Int(n as i64)
    }
}

impl From<f64> for Value {
    fn from(x: f64) -> Self {
        Self::Double(x)
    }
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, T::into)
    }
}

impl Mark for Value {
    #[inline]
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        match self {
            Self::Object(_, address) | Self::Location(address) => address.mark(marker),
            Self::Boxed(boxed) => match &**boxed {
                Boxed::Closure(_, locations) => locations.mark(marker),
                Boxed::TearOff(_, receiver) => receiver.mark(marker),
                Boxed::String(_) | Boxed::Symbol(_) | Boxed::Trace(_) => {}
            },
            Self::Null | Self::Bool(_) | Self::Int(_) | Self::Double(_) | Self::Type(_) => {}
        }
    }
}
