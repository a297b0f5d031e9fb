//! The core library: natives, which take one step and never call back, and the prelude, which is Dart.

mod call;
mod lists;
mod math;
mod numbers;
mod objects;
mod printing;
mod strings;
mod tables;

use semlab_core::{Name, Source};

pub(crate) use self::call::{Call, Failure, type_mismatch};
pub(crate) use self::math::MATH;
pub(crate) use self::numbers::operate;
pub(crate) use self::printing::{default_text, trace_line};
pub(crate) use self::strings::concatenated;
pub(crate) use self::tables::is_plain_key;
use crate::syntax::dart::Declaration;
use crate::value::Value;

pub(crate) type Native = fn(&mut Call) -> Answer;
type Answer = Result<Value, Failure>;

/// A native member. An optional parameter that is absent is null.
pub(crate) struct Primitive {
    pub(crate) name: &'static str,
    /// The fewest and the most arguments; `None` for a getter.
    pub(crate) arity: Option<(usize, usize)>,
    pub(crate) run: Native,
}

const fn getter(name: &'static str, run: Native) -> Primitive {
    Primitive { name, arity: None, run }
}

const fn method(name: &'static str, params: usize, run: Native) -> Primitive {
    variadic(name, params, params, run)
}

const fn variadic(name: &'static str, fewest: usize, most: usize, run: Native) -> Primitive {
    Primitive { name, arity: Some((fewest, most)), run }
}

/// The natives of each class, or of the top level.
pub(crate) const NATIVES: &[(Option<&str>, &[Primitive])] = &[
    (None, objects::FUNCTIONS),
    (None, numbers::FUNCTIONS),
    (None, strings::FUNCTIONS),
    (None, lists::FUNCTIONS),
    (None, tables::FUNCTIONS),
    (Some("Object"), objects::OBJECT),
    (Some("Function"), objects::FUNCTION),
    (Some("bool"), objects::BOOL),
    (Some("num"), numbers::NUM),
    (Some("int"), numbers::INT),
    (Some("String"), strings::STRING),
    (Some("StringBuffer"), strings::STRING_BUFFER),
    (Some("List"), lists::LIST),
    (Some("_ListIterator"), lists::ITERATOR),
    (Some("Map"), tables::TABLE),
    (Some("Map"), tables::MAP),
    (Some("Set"), tables::TABLE),
    (Some("Set"), tables::SET),
    (Some("_KeyIterator"), tables::ITERATOR),
];

/// The static field that holds the arguments of `main`: the prelude's first.
pub(crate) const ARGUMENTS: u32 = 0;

pub(crate) fn prelude() -> Vec<Declaration> {
    const TEXT: &str = concat!(
        include_str!("prelude/core.dart"),
        include_str!("prelude/errors.dart"),
        include_str!("prelude/iterables.dart"),
        include_str!("prelude/collections.dart"),
    );
    crate::parse::parse_renaming(&Source::new("dart:core", TEXT), private).expect("the prelude is valid")
}

/// Makes a private member's name one that no program can write, so that a subclass cannot override it by accident.
pub(crate) fn private(name: Name) -> Name {
    match name.as_str().as_bytes() {
        [b'_', b'a'..=b'z', ..] => Name::new(&format!("{name}@core")),
        _ => name,
    }
}
