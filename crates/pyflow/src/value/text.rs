//! Strings of code points.

use std::cell::{OnceCell, RefCell};
use std::hash::{Hash, Hasher};
use std::ops::Range;

use semlab_core::state::Shared;
use semlab_core::{Halt, reserve};

/// A string of at least this many bytes is not copied when one of at most this many is added to it.
const SHORT: usize = 256;

/// An immutable string, indexed by code point in constant time.
#[derive(Clone)]
pub(crate) struct Text(Shared<Inner>);

struct Inner {
    bytes: usize,
    chars: usize,
    whole: OnceCell<Box<str>>,
    /// Until `whole` is wanted: a string and what follows it. This keeps `s += x` in a loop linear.
    halves: RefCell<Option<(Text, Text)>>,
    /// Where each code point starts, once a string that is not ASCII has been indexed.
    offsets: OnceCell<Box<[usize]>>,
}

impl Text {
    #[inline]
    pub(crate) fn as_str(&self) -> &str {
        self.0.whole.get_or_init(|| self.join_halves())
    }

    /// The number of code points.
    pub(crate) fn len(&self) -> usize {
        self.0.chars
    }

    pub(crate) fn slice(&self, chars: Range<usize>) -> &str {
        &self.as_str()[self.offset(chars.start)..self.offset(chars.end)]
    }

    pub(crate) fn followed_by(&self, other: &Self) -> Result<Self, Halt> {
        let (bytes, chars) = (self.0.bytes + other.0.bytes, self.len() + other.len());
        if self.0.bytes < SHORT || other.0.bytes > SHORT {
            reserve(bytes)?;
            return Ok([self.as_str(), other.as_str()].concat().into());
        }
        let halves = RefCell::new(Some((self.clone(), other.clone())));
        Ok(Self(Shared::new(Inner { bytes, chars, whole: OnceCell::new(), halves, offsets: OnceCell::new() })))
    }

    fn offset(&self, index: usize) -> usize {
        if self.0.bytes == self.0.chars {
            return index;
        }
        let offsets = self.0.offsets.get_or_init(|| self.as_str().char_indices().map(|(offset, _)| offset).collect());
        offsets.get(index).copied().unwrap_or(self.0.bytes)
    }

    #[cold]
    fn join_halves(&self) -> Box<str> {
        let mut pieces = Vec::new();
        let mut halves = self.0.halves.take();
        while let Some((front, back)) = halves {
            halves = front.0.halves.borrow().clone();
            pieces.push(back);
            pieces.extend(halves.is_none().then_some(front));
        }
        // A shortage ends the run after this step.
        let _ = reserve(self.0.bytes);
        let mut whole = String::with_capacity(self.0.bytes);
        whole.extend(pieces.iter().rev().map(Self::as_str));
        whole.into()
    }
}

impl From<String> for Text {
    fn from(text: String) -> Self {
        let (bytes, chars) = (text.len(), text.chars().count());
        let whole = OnceCell::from(text.into_boxed_str());
        Self(Shared::new(Inner { bytes, chars, whole, halves: RefCell::new(None), offsets: OnceCell::new() }))
    }
}

impl From<&str> for Text {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl PartialEq for Text {
    fn eq(&self, other: &Self) -> bool {
        self.0.bytes == other.0.bytes && self.as_str() == other.as_str()
    }
}

impl Eq for Text {}

impl Hash for Text {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_str().hash(state);
    }
}
