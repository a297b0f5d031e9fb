//! Laying a program out in lines, in linear time.

use std::fmt::{Display, Write};

use crate::syntax::deep;

const INDENT: usize = 2;
/// Deeper nesting is indented no further, or the text would be quadratic in the depth.
const DEEPEST_INDENT: usize = 40;
/// The width that a forced line end counts for: more than any line has.
const UNFITTING: usize = 1 << 16;

/// A text with optional line breaks. Those of a [`group`](Self::group) are all taken if it does not fit on its line.
#[derive(Default)]
pub struct Layout {
    text: String,
    marks: Vec<(usize, Mark)>,
    forced_lines: usize,
}

#[derive(Clone, Copy)]
enum Mark {
    /// Stands before a space that may become a line end.
    Space,
    Line,
    Open {
        width: usize,
    },
    Close,
    Indent,
    Dedent,
}

impl Layout {
    /// The text that `write` makes, in lines of about 100 columns.
    pub fn of(write: impl FnOnce(&mut Self)) -> String {
        let mut layout = Self::default();
        layout.group(write);
        layout.finish(100)
    }

    /// Adds text that has no line end.
    pub fn text(&mut self, text: impl Display) -> &mut Self {
        let _ = write!(self.text, "{text}");
        self
    }

    /// Adds a space, or a line end if the enclosing group does not fit.
    pub fn space(&mut self) -> &mut Self {
        self.mark(Mark::Space).text(' ')
    }

    /// Adds a line end.
    pub fn line(&mut self) -> &mut Self {
        self.forced_lines += 1;
        self.mark(Mark::Line)
    }

    /// Adds what `write` writes, on one line if it fits. Recursion through a group cannot overflow the stack.
    pub fn group(&mut self, write: impl FnOnce(&mut Self)) -> &mut Self {
        let (open, start, forced_lines) = (self.marks.len(), self.text.len(), self.forced_lines);
        self.mark(Mark::Open { width: 0 });
        deep(|| write(self));
        let width = if self.forced_lines > forced_lines { UNFITTING } else { self.text.len() - start };
        self.marks[open].1 = Mark::Open { width };
        self.mark(Mark::Close)
    }

    /// Adds what `write` writes, with the lines that begin in it indented.
    pub fn indent(&mut self, write: impl FnOnce(&mut Self)) -> &mut Self {
        self.mark(Mark::Indent);
        deep(|| write(self));
        self.mark(Mark::Dedent)
    }

    /// Adds a space and what `write` writes; or, if the enclosing group does not fit, the same on an indented line.
    pub fn hang(&mut self, write: impl FnOnce(&mut Self)) -> &mut Self {
        self.indent(|out| write(out.space()))
    }

    /// Adds `items` with commas between them, each by `write`, breaking lines only where it must.
    pub fn list<T>(&mut self, items: impl IntoIterator<Item = T>, mut write: impl FnMut(T, &mut Self)) -> &mut Self {
        self.indent(|out| {
            for (index, item) in items.into_iter().enumerate() {
                match index {
                    0 => write(item, out),
                    _ => _ = out.text(',').group(|out| write(item, out.space())),
                }
            }
        })
    }

    fn mark(&mut self, mark: Mark) -> &mut Self {
        self.marks.push((self.text.len(), mark));
        self
    }

    fn finish(self, line_width: usize) -> String {
        let mut out = String::with_capacity(self.text.len());
        let mut broken_groups = Vec::new();
        let (mut copied, mut line_start, mut indent) = (0, 0, 0);
        for (offset, mark) in self.marks {
            out.push_str(&self.text[copied..offset]);
            copied = offset;
            match mark {
                Mark::Open { width } => broken_groups.push(out.len() - line_start + width > line_width),
                Mark::Close => _ = broken_groups.pop(),
                Mark::Indent => indent += INDENT,
                Mark::Dedent => indent -= INDENT,
                Mark::Space if broken_groups.last() == Some(&false) => {}
                Mark::Space | Mark::Line => {
                    copied += usize::from(matches!(mark, Mark::Space));
                    out.truncate(out.trim_end_matches(' ').len());
                    out.push('\n');
                    line_start = out.len();
                    out.extend(std::iter::repeat_n(' ', indent.min(DEEPEST_INDENT)));
                }
            }
        }
        out
    }
}
