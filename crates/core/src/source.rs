//! Program text, decoded, and places in it.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use encoding_rs::Encoding;

/// A range of bytes in a [`Source`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Span {
    start: u32,
    end: u32,
}

impl Span {
    /// No place in the program: the span of library code, for example.
    pub const NONE: Self = Self { start: u32::MAX, end: u32::MAX };

    /// The bytes from `start` up to `end`.
    pub fn new(start: usize, end: usize) -> Self {
        let narrow = |offset: usize| u32::try_from(offset).unwrap_or(u32::MAX);
        Self { start: narrow(start), end: narrow(end.max(start)) }
    }

    /// The offset of the first byte.
    pub fn start(self) -> usize {
        self.start as usize
    }

    /// The offset after the last byte.
    pub fn end(self) -> usize {
        self.end as usize
    }

    /// The smallest span that covers both.
    #[must_use]
    pub fn to(self, other: Self) -> Self {
        match (self.known(), other.known()) {
            (Some(_), Some(_)) => Self { start: self.start.min(other.start), end: self.end.max(other.end) },
            (known, _) => known.unwrap_or(other),
        }
    }

    /// This span, unless it is [`Span::NONE`].
    pub fn known(self) -> Option<Self> {
        (self != Self::NONE).then_some(self)
    }
}

/// A line and a column. Both start at 1, and columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    /// The line.
    pub line: usize,
    /// The column.
    pub column: usize,
}

/// A program's name and text. The text has LF line ends and no byte order mark, however it was saved.
#[derive(Clone)]
pub struct Source(Arc<Inner>);

struct Inner {
    name: String,
    text: String,
    undecodable: Vec<usize>,
    line_starts: OnceLock<Vec<u32>>,
    comments: OnceLock<Vec<Span>>,
}

impl Source {
    /// The most bytes that a program may have.
    pub const MAX_BYTES: usize = 16 << 20;

    /// A source with the given text. `name` is what diagnostics call it.
    pub fn new(name: &str, text: &str) -> Self {
        Self::decode(name, text.as_bytes())
    }

    /// Decodes UTF-8 with or without a byte order mark, or UTF-16 with one.
    ///
    /// Other bytes become U+FFFD, which a [`Lexer`](crate::syntax::Lexer) accepts only in a comment.
    pub fn decode(name: &str, bytes: &[u8]) -> Self {
        let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or((encoding_rs::UTF_8, 0));
        let (decoded, damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
        let text = match decoded.contains('\r') {
            true => decoded.replace("\r\n", "\n").replace('\r', "\n"),
            false => decoded.into_owned(),
        };
        let undecodable = match damaged {
            true => text.match_indices(char::REPLACEMENT_CHARACTER).map(|(offset, _)| offset).collect(),
            false => Vec::new(),
        };
        let (line_starts, comments) = Default::default();
        Self(Arc::new(Inner { name: name.into(), text, undecodable, line_starts, comments }))
    }

    /// What diagnostics call this source.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// The whole text.
    pub fn text(&self) -> &str {
        &self.0.text
    }

    /// The text of `span`; empty if the span lies outside.
    pub fn slice(&self, span: Span) -> &str {
        &self.text()[self.range(span)]
    }

    /// Where the byte at `offset` is.
    pub fn position(&self, offset: usize) -> Position {
        let offset = self.text().floor_char_boundary(offset);
        let line = self.line_of(offset);
        let start = self.line_starts()[line - 1] as usize;
        Position { line, column: self.text()[start..offset].chars().count() + 1 }
    }

    /// The line that holds the byte at `offset`. Unlike [`position`](Self::position), it is quick on long lines.
    pub fn line_of(&self, offset: usize) -> usize {
        self.line_starts().partition_point(|&start| start as usize <= offset)
    }

    /// The span of a line, without its line end. Lines start at 1.
    pub fn line_span(&self, line: usize) -> Option<Span> {
        let start = *self.line_starts().get(line.checked_sub(1)?)? as usize;
        let end = self.line_starts().get(line).map_or(self.text().len(), |&next| next as usize - 1);
        Some(Span::new(start, end))
    }

    /// The first place in `span` where the file had a byte that could not be decoded.
    pub fn undecodable_in(&self, span: Span) -> Option<Span> {
        let first = self.0.undecodable.partition_point(|&offset| offset < span.start());
        let offset = *self.0.undecodable.get(first).filter(|&&offset| offset < span.end())?;
        Some(Span::new(offset, offset + char::REPLACEMENT_CHARACTER.len_utf8()))
    }

    /// `span` as a range that is safe to slice the text with.
    pub(crate) fn range(&self, span: Span) -> Range<usize> {
        self.text().floor_char_boundary(span.start())..self.text().ceil_char_boundary(span.end().min(self.text().len()))
    }

    /// Records where the comments are, in order, so that excerpts can leave them out.
    pub(crate) fn note_comments(&self, comments: Vec<Span>) {
        self.0.comments.get_or_init(|| comments);
    }

    /// The characters of `span` on one line: each run of blanks and comments becomes one space.
    pub(crate) fn excerpt(&self, span: Span) -> impl Iterator<Item = char> {
        let Range { mut start, end } = self.range(span);
        let comments = self.0.comments.get().map_or(&[][..], Vec::as_slice);
        let mut comments = &comments[comments.partition_point(|comment| comment.start() < start)..];
        std::iter::from_fn(move || {
            let from = start;
            loop {
                let next = self.text().get(start..end)?.chars().next()?;
                if let Some(comment) = comments.first().filter(|comment| comment.start() == start) {
                    (start, comments) = (comment.end(), &comments[1..]);
                } else if next.is_whitespace() {
                    start += next.len_utf8();
                } else if start > from {
                    return Some(' ');
                } else {
                    start += next.len_utf8();
                    return Some(next);
                }
            }
        })
    }

    fn line_starts(&self) -> &[u32] {
        self.0.line_starts.get_or_init(|| {
            let after_line_ends = self.text().match_indices('\n').map(|(offset, _)| offset as u32 + 1);
            std::iter::once(0).chain(after_line_ends).collect()
        })
    }
}
