//! What the heap holds. A value refers to others only by location, so none is ever deep.
//!
//! The `Rc` of a container is shared with saved states only, never with another cell, so marking visits it once.

mod bindings;
mod class;
mod dict;
mod magic;
mod range;
mod text;

use std::rc::Rc;

use semlab_core::state::{Addr, List, Mark, Marker, Shared};
use semlab_core::{Int, Name, Span};

pub(crate) use self::bindings::Bindings;
pub(crate) use self::class::{Class, ClassInfo};
pub(crate) use self::dict::{Dict, Key, Part};
pub(crate) use self::magic::{Arguments, Detour, Failure, Magic, Reply, fail};
pub(crate) use self::range::Range;
pub(crate) use self::text::Text;
use crate::syntax::Body;

#[derive(Clone)]
pub(crate) enum Value {
    Int(Int),
    Str(Text),
    Bool(bool),
    None,
    NotImplemented,
    Undefined,
    List(Rc<Vec<Addr>>),
    Tuple(Rc<[Addr]>),
    /// The bindings `B` of an object.
    Object(Object),
    /// The bindings `B` of a scope.
    Scope(Scope),
    /// `⟨η, def f(xs) → S⟩`, with the number of bodies around `S`.
    Closure(Addr, Shared<Body>, u32),
    Magic(Rc<Magic>),
    /// `⟨m_self, m_f⟩`
    Method(Addr, Addr),
    Class(Rc<ClassInfo>),
    Dict(Rc<Dict>),
    /// The live keys, values or items of a dict.
    View(Addr, Part),
    Range(Rc<Range>),
    Slice([Addr; 3]),
    Iterator(Box<Cursor>),
    /// The frames that a caught exception had come through, the outermost first.
    Traceback(List<Site>),
}

#[derive(Clone)]
pub(crate) struct Object {
    /// `*value`; an instance has none.
    pub(crate) value: Option<Addr>,
    /// `*class`
    pub(crate) class: Addr,
    pub(crate) attributes: Bindings,
}

#[derive(Clone)]
pub(crate) struct Scope {
    /// What each variable of the scope's body is bound to.
    pub(crate) slots: Rc<[Option<Addr>]>,
    /// `P(η)`
    pub(crate) parent: Addr,
}

/// How far an iterator has come.
#[derive(Clone)]
pub(crate) enum Cursor {
    /// Over a list, tuple or str.
    Forward {
        sequence: Addr,
        next: usize,
    },
    Backward {
        list: Addr,
        left: usize,
    },
    Range(Range),
    /// `size` is what the dict had at the start, and `left` how many of those are still to come.
    Entries {
        dict: Addr,
        part: Part,
        backward: bool,
        position: usize,
        size: usize,
        left: usize,
    },
    Spent,
}

/// One line of a traceback.
#[derive(Clone, Copy)]
pub(crate) struct Site {
    pub(crate) function: Name,
    pub(crate) span: Span,
    /// How many frames lay below.
    pub(crate) depth: usize,
}

impl Value {
    /// The class of an object that wraps this.
    #[inline]
    pub(crate) fn class(&self) -> Class {
        match self {
            Self::Int(_) => Class::Int,
            Self::Str(_) => Class::Str,
            Self::Bool(_) => Class::Bool,
            Self::None => Class::NoneType,
            Self::NotImplemented => Class::NotImplementedType,
            Self::List(_) => Class::List,
            Self::Tuple(_) => Class::Tuple,
            Self::Closure(..) | Self::Magic(_) => Class::Function,
            Self::Method(..) => Class::Method,
            Self::Class(_) => Class::Type,
            Self::Dict(_) => Class::Dict,
            Self::View(_, part) => part.classes().0,
            Self::Range(_) => Class::Range,
            Self::Slice(_) => Class::Slice,
            Self::Undefined | Self::Object(_) | Self::Scope(_) | Self::Iterator(_) | Self::Traceback(_) => {
                Class::Object
            }
        }
    }

    /// The word for a constant.
    pub(crate) fn word(&self) -> Option<&'static str> {
        Some(match self {
            Self::Bool(true) => "True",
            Self::Bool(false) => "False",
            Self::None => "None",
            Self::NotImplemented => "NotImplemented",
            Self::Undefined => "undefined",
            _ => return None,
        })
    }

    /// The integer that an int or a bool counts as.
    #[inline]
    pub(crate) fn to_int(&self) -> Option<Int> {
        match self {
            Self::Int(n) => Some(n.clone()),
            Self::Bool(b) => Some(i64::from(*b).into()),
            _ => None,
        }
    }

    /// The elements of a list or a tuple.
    #[inline]
    pub(crate) fn elements(&self) -> Option<&[Addr]> {
        match self {
            Self::List(elements) => Some(elements),
            Self::Tuple(elements) => Some(elements),
            _ => None,
        }
    }
}

impl Mark for Value {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        match self {
            Self::List(elements) => elements.mark(marker),
            Self::Tuple(elements) => elements.mark(marker),
            Self::Slice(bounds) => bounds.mark(marker),
            Self::Dict(dict) => dict.mark(marker),
            Self::Object(Object { value, class, attributes }) => {
                value.mark(marker);
                class.mark(marker);
                attributes.mark(marker);
            }
            Self::Scope(Scope { slots, parent }) => {
                slots.mark(marker);
                parent.mark(marker);
            }
            Self::Method(receiver, function) => {
                receiver.mark(marker);
                function.mark(marker);
            }
            Self::Closure(m, ..) | Self::View(m, _) => m.mark(marker),
            Self::Class(class) => class.base.mark(marker),
            Self::Iterator(cursor) => match &**cursor {
                Cursor::Forward { sequence: m, .. } | Cursor::Backward { list: m, .. } => m.mark(marker),
                Cursor::Entries { dict, .. } => dict.mark(marker),
                Cursor::Range(_) | Cursor::Spent => {}
            },
            Self::Int(_) | Self::Str(_) | Self::Bool(_) | Self::None | Self::NotImplemented | Self::Undefined => {}
            Self::Magic(_) | Self::Range(_) | Self::Traceback(_) => {}
        }
    }
}

/// `-n`
pub(crate) fn negated(n: &Int) -> Int {
    n.to_i64().and_then(i64::checked_neg).map_or_else(|| (-n.to_big().into_owned()).into(), Int::from)
}

/// A length or a position as an integer.
pub(crate) fn int_of(count: usize) -> Int {
    (count as i64).into()
}
