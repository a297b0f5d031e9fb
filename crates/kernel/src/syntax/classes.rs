//! Classes: finding a member, and telling a subtype. Each answer is worked out once.

use rustc_hash::{FxHashMap, FxHashSet};
use semlab_core::Name;

use super::{ClassId, FunctionId, Item, Program, Selector};

#[derive(Clone)]
pub(crate) struct Class {
    pub(crate) name: Name,
    pub(crate) is_abstract: bool,
    pub(crate) superclass: Option<ClassId>,
    pub(crate) interfaces: Vec<ClassId>,
    /// The number of fields, with those of the superclasses, which come first.
    pub(crate) size: u32,
    pub(crate) members: FxHashMap<Selector, Member>,
    pub(crate) outline: Vec<Item>,
}

/// A field is an index into an object, or into the static fields. A setter is a method.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Member {
    Field(u32),
    Getter(FunctionId),
    Method(FunctionId),
}

macro_rules! core_classes {
    ($($constant:ident $name:literal),+ $(,)?) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Number { $($constant),+ }

        impl ClassId {
            $(pub(crate) const $constant: Self = Self(Number::$constant as u32);)+

            /// The classes that the machine knows, in the order of their numbers.
            pub(crate) const KNOWN: &[&str] = &[$($name),+];
        }
    };
}

core_classes! {
    OBJECT "Object", NULL "Null", BOOL "bool", INT "int", DOUBLE "double", STRING "String", SYMBOL "Symbol",
    TYPE "Type", FUNCTION "Function", STACK_TRACE "StackTrace", DYNAMIC "dynamic", ENUM "Enum",
    ITERABLE "Iterable", LIST "List", SET "Set", MAP "Map", STRING_BUFFER "StringBuffer",
    LIST_ITERATOR "_ListIterator", KEY_ITERATOR "_KeyIterator",
    TYPE_ERROR "TypeError", NO_SUCH_METHOD "NoSuchMethodError", ARGUMENT_ERROR "ArgumentError",
    RANGE_ERROR "RangeError", UNSUPPORTED "UnsupportedError", DIVISION_BY_ZERO "IntegerDivisionByZeroException",
    CONCURRENT_MODIFICATION "ConcurrentModificationError",
}

impl ClassId {
    pub(crate) fn known(name: &str) -> Option<Self> {
        Self::KNOWN.iter().position(|&known| known == name).map(|index| Self(index as u32))
    }

    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

impl Program {
    /// `lookup(v, x)`, for a `v` of this class.
    #[inline]
    pub(crate) fn lookup(&self, class: ClassId, x: Selector) -> Option<Member> {
        let found = self.found_members.borrow().get(&(class, x)).copied();
        found.unwrap_or_else(|| self.search(class, x))
    }

    #[cold]
    fn search(&self, class: ClassId, x: Selector) -> Option<Member> {
        let meaning = self.selectors[x];
        let mut classes = std::iter::successors(meaning.start.or(Some(class)), |&class| self[class].superclass);
        let member = classes.find_map(|class| self[class].members.get(&meaning.plain).copied());
        self.found_members.borrow_mut().insert((class, x), member);
        member
    }

    pub(crate) fn is_subtype(&self, class: ClassId, of: ClassId) -> bool {
        let search = || self.supertypes(class).any(|supertype| supertype == of);
        class == of || *self.found_subtypes.borrow_mut().entry((class, of)).or_insert_with(search)
    }

    /// The class itself and all that it extends or implements, each once, superclasses first.
    pub(crate) fn supertypes(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        let (mut waiting, mut seen) = (vec![class], FxHashSet::default());
        std::iter::from_fn(move || {
            let class = waiting.pop()?;
            let parents = self[class].interfaces.iter().copied().chain(self[class].superclass);
            waiting.extend(parents.filter(|&parent| seen.insert(parent)));
            Some(class)
        })
    }
}
