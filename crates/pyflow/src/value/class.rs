//! Classes, and the table of the built-in ones.

use semlab_core::state::Addr;

use super::Text;

/// `⟨name, base⟩`
pub(crate) struct ClassInfo {
    pub(crate) name: Text,
    pub(crate) base: Option<Addr>,
    pub(crate) is_built_in: bool,
    pub(crate) is_exception: bool,
    /// Whether `*new` accepts it: its objects are instances, and wrap no value.
    pub(crate) has_instances: bool,
}

/// Declares the classes under their bases. Each is named as its variant unless `=` says otherwise.
macro_rules! classes {
    ($($base:ident: $($class:ident $(= $name:literal)?),+;)+) => {
        /// A class that the machine or a magic function refers to.
        #[derive(Clone, Copy, PartialEq, Eq)]
        pub(crate) enum Class { $($($class,)+)+ }

        impl Class {
            /// Every class and its base, each after its base. That of `object` is given as itself.
            pub(crate) const ALL: &[(Self, Self)] = &[$($((Self::$class, Self::$base),)+)+];

            pub(crate) fn name(self) -> &'static str {
                match self { $($(Self::$class => [$($name,)? stringify!($class)][0],)+)+ }
            }
        }
    };
}

classes! {
    Object: Object = "object", Type = "type", Int = "int", Str = "str", List = "list", Tuple = "tuple",
        Dict = "dict", Range = "range", Slice = "slice";
    Int: Bool = "bool";
    Object: NoneType, NotImplementedType, Function = "function", Method = "method",
        DictKeys = "dict_keys", DictValues = "dict_values", DictItems = "dict_items",
        ListIterator = "list_iterator", ListReverseIterator = "list_reverseiterator",
        TupleIterator = "tuple_iterator", StrIterator = "str_iterator", RangeIterator = "range_iterator",
        KeyIterator = "dict_keyiterator", ValueIterator = "dict_valueiterator", ItemIterator = "dict_itemiterator",
        BaseException;
    BaseException: SystemExit, KeyboardInterrupt, Exception;
    Exception: ArithmeticError, AssertionError, AttributeError, LookupError, MemoryError, NameError, RuntimeError,
        StopIteration, TypeError, ValueError;
    ArithmeticError: OverflowError, ZeroDivisionError;
    LookupError: IndexError, KeyError;
    NameError: UnboundLocalError;
    RuntimeError: NotImplementedError, RecursionError;
}

impl Class {
    pub(crate) fn is_exception(self) -> bool {
        self as usize >= Self::BaseException as usize
    }

    /// Whether the built-in scope binds its name.
    pub(crate) fn is_named(self) -> bool {
        self as usize <= Self::Bool as usize || self.is_exception()
    }
}
