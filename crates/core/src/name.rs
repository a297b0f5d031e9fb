//! Interned names.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{LazyLock, Mutex, PoisonError};

use rustc_hash::FxHashMap;

/// A name that is copied, compared and hashed as one word. Names are ordered by their text.
#[derive(Clone, Copy)]
pub struct Name(&'static Entry);

struct Entry {
    text: &'static str,
    id: u32,
}

static INTERNED: LazyLock<Mutex<FxHashMap<&'static str, Name>>> = LazyLock::new(Mutex::default);

/// The [`Name`] for a literal, looked up once however often the code runs.
#[macro_export]
macro_rules! name {
    ($text:expr) => {{
        static NAME: ::std::sync::OnceLock<$crate::Name> = ::std::sync::OnceLock::new();
        *NAME.get_or_init(|| $crate::Name::new(const { $text }))
    }};
}

impl Name {
    /// The name with this text. Its text is kept until the process ends.
    pub fn new(text: &str) -> Self {
        let mut interned = INTERNED.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(&name) = interned.get(text) {
            return name;
        }
        let text: &'static str = Box::leak(text.into());
        let name = Self(Box::leak(Box::new(Entry { text, id: interned.len() as u32 })));
        interned.insert(text, name);
        name
    }

    /// The name's text.
    #[inline]
    pub fn as_str(self) -> &'static str {
        self.0.text
    }

    /// Whether desugaring made this name. Such names begin with `%`, so no program can write one.
    pub fn is_temporary(self) -> bool {
        self.0.text.starts_with('%')
    }

    /// The candidate that this name is most likely a slip for, if any is close.
    pub fn nearest(self, candidates: impl IntoIterator<Item = Name>) -> Option<Name> {
        let written = candidates.into_iter().filter(|name| !name.is_temporary());
        nearest(self.as_str(), written.map(Name::as_str)).map(Name::new)
    }

    pub(crate) fn id(self) -> u32 {
        self.0.id
    }
}

/// The candidate that `word` is most likely a slip for, if any is close.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST_COMPARED: usize = 64;
    if word.len() > LONGEST_COMPARED {
        return None;
    }
    let tolerance = (word.len() + 1) / 3;
    let lowercase = word.to_lowercase();
    candidates
        .into_iter()
        .filter(|candidate| *candidate != word && candidate.len().abs_diff(word.len()) <= tolerance)
        .map(|candidate| (strsim::osa_distance(&lowercase, &candidate.to_lowercase()), candidate))
        .filter(|&(distance, _)| distance <= tolerance)
        .min()
        .map(|(_, candidate)| candidate)
}

impl PartialEq for Name {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Name {}

impl Hash for Name {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.id.hash(state);
    }
}

impl Ord for Name {
    fn cmp(&self, other: &Self) -> Ordering {
        self.as_str().cmp(other.as_str())
    }
}

impl PartialOrd for Name {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}
