//! The names of members, numbered so that the machine compares and hashes small integers.

use std::ops::Index;

use rustc_hash::FxHashMap;
use semlab_core::Name;

use super::ClassId;

/// The `x` of `E.x` or `super.x`. The setter for `x` is `x=`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Selector(u32);

macro_rules! well_known {
    ($($constant:ident $name:literal),+ $(,)?) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Number { $($constant),+ }

        impl Selector {
            $(pub(crate) const $constant: Self = Self(Number::$constant as u32);)+
        }

        const WELL_KNOWN: &[&str] = &[$($name),+];
    };
}

well_known! {
    PLUS "+", MINUS "-", TIMES "*", DIVIDE "/", QUOTIENT "~/", MODULO "%",
    LESS "<", AT_MOST "<=", GREATER ">", AT_LEAST ">=", EQUALS "==",
    AND "&", OR "|", XOR "^", SHIFT_LEFT "<<", SHIFT_RIGHT ">>", SHIFT_UNSIGNED ">>>",
    CALL "call", TO_STRING "toString", HASH_CODE "hashCode",
}

#[derive(Clone, Copy)]
pub(crate) struct Meaning {
    pub(crate) name: Name,
    /// The selector with this name that is not sent to `super`.
    pub(crate) plain: Selector,
    /// For `super.x`, the class where the search starts.
    pub(crate) start: Option<ClassId>,
}

#[derive(Clone)]
pub(crate) struct Selectors {
    meanings: Vec<Meaning>,
    numbers: FxHashMap<(Name, Option<ClassId>), Selector>,
}

impl Selectors {
    pub(crate) fn plain(&mut self, name: Name) -> Selector {
        self.starting_at(name, None)
    }

    pub(crate) fn starting_at(&mut self, name: Name, start: Option<ClassId>) -> Selector {
        if let Some(&selector) = self.numbers.get(&(name, start)) {
            return selector;
        }
        let plain = start.map(|_| self.plain(name));
        let selector = Selector(self.meanings.len() as u32);
        self.meanings.push(Meaning { name, plain: plain.unwrap_or(selector), start });
        self.numbers.insert((name, start), selector);
        selector
    }
}

impl Default for Selectors {
    fn default() -> Self {
        let mut selectors = Self { meanings: Vec::new(), numbers: FxHashMap::default() };
        WELL_KNOWN.iter().for_each(|name| _ = selectors.plain(Name::new(name)));
        selectors
    }
}

impl Index<Selector> for Selectors {
    type Output = Meaning;

    #[inline]
    fn index(&self, selector: Selector) -> &Meaning {
        &self.meanings[selector.0 as usize]
    }
}
