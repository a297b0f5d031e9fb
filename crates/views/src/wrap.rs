//! Filling lines of a terminal.

use std::ops::Range;

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// The columns that text formats keep within.
pub(crate) const PAGE_WIDTH: usize = 100;
/// What a tab is shown as.
pub(crate) const TAB: &str = "    ";

/// `words` with a space between them, in lines of at most `width` columns where they allow it.
pub(crate) fn fill<'a>(words: impl IntoIterator<Item = &'a str>, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in words {
        match lines.last_mut() {
            Some(line) if line.width() + 1 + word.width() <= width => line.extend([" ", word]),
            _ => lines.push(word.into()),
        }
    }
    lines
}

/// The start of `text`, with `…` in place of what does not fit in `width` columns.
pub(crate) fn clip(text: &str, width: usize) -> String {
    let end_within = |width: usize| {
        let mut used = 0;
        text.find(|c| {
            used += columns(c);
            used > width
        })
    };
    match end_within(width).and_then(|_| end_within(width.saturating_sub(1))) {
        Some(end) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

/// Divides a line into parts of at most `width` columns, after a space where one is near. There is at least one.
pub(crate) fn breaks(line: &str, width: usize) -> Vec<Range<usize>> {
    let mut parts = Vec::new();
    let (mut start, mut used) = (0, 0);
    // The place after the last space, and the columns before it.
    let mut after_space = None;
    for (offset, c) in line.char_indices() {
        if used > 0 && used + columns(c) > width {
            let (end, taken) = after_space.take().filter(|&(_, taken)| taken > width / 2).unwrap_or((offset, used));
            parts.push(start..end);
            (start, used) = (end, used - taken);
        }
        used += columns(c);
        if c == ' ' {
            after_space = Some((offset + 1, used));
        }
    }
    parts.push(start..line.len());
    parts
}

/// The rows that `text` takes in a pane of `width` columns.
pub(crate) fn rows(text: &str, width: usize) -> Vec<String> {
    text.lines().flat_map(|line| breaks(line, width).into_iter().map(|part| line[part].replace('\t', TAB))).collect()
}

/// A character that takes no room counts for one too, so that a text of a bounded width has a bounded length.
fn columns(c: char) -> usize {
    if c == '\t' { TAB.len() } else { c.width().unwrap_or(1).max(1) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn clipping_counts_columns() {
        assert_eq!([clip("abcd", 4), clip("abcde", 4), clip("한국어", 5)], ["abcd", "abc…", "한국…"]);
    }

    #[test]
    fn rows_break_at_a_near_space_or_else_anywhere() {
        assert_eq!(rows("val x = 12345;\n\na 123456789012", 10), ["val x = ", "12345;", "", "a 12345678", "9012"]);
    }
}
