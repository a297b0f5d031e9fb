//! Filling lines of a terminal.

use unicode_width::UnicodeWidthStr;

/// The columns that text formats keep within.
pub(crate) const PAGE_WIDTH: usize = 100;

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
    if text.width() <= width {
        return text.into();
    }
    let ends = text.char_indices().map(|(end, _)| end);
    let end = ends.take_while(|&end| text[..end].width() < width).last().unwrap_or(0);
    format!("{}…", &text[..end])
}
