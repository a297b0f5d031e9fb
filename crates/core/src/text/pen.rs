//! Printing without recursion, in full or cut to a width.

use std::borrow::Cow;
use std::fmt::Display;

use crate::run::budget;
use crate::state::List;
use crate::syntax::Node;
use crate::{Halt, Name, Source, Span};

/// A value or a frame that can be printed, however deep it is.
pub trait Show {
    /// Writes this one level, and hands what it contains to [`Pen::part`].
    fn show<'a>(&'a self, pen: &mut Pen<'a>);

    /// The whole text. Fails with a limit if it is too long for the run's budget.
    fn printed(&self) -> Result<String, Halt> {
        Pen::printed(|pen| self.show(pen))
    }

    /// The text, cut short enough for a message.
    fn brief(&self) -> String {
        Pen::brief(|pen| self.show(pen))
    }
}

impl Show for Name {
    fn show<'a>(&'a self, pen: &mut Pen<'a>) {
        pen.text(self.as_str());
    }
}

pub(super) type Writer<'a> = Box<dyn FnOnce(&mut Pen<'a>) + 'a>;

enum Piece<'a> {
    Text(Cow<'a, str>),
    /// The program's text, cut after so many characters.
    Excerpt(Span, usize),
    Part(&'a dyn Show),
    Later(Writer<'a>),
    Saved(u64, Writer<'a>),
}

/// Takes the pieces of a text in order. Parts are written later from a work list, not by recursion.
pub struct Pen<'a> {
    /// What remains to be written, the next piece last.
    pieces: Vec<Piece<'a>>,
    /// The most characters wanted; `None` for all.
    width: Option<usize>,
    /// The program, when this is a view of its state.
    source: Option<Source>,
}

/// A text cut to a width, and the saved continuations that it mentions.
pub(super) struct Cut<'a> {
    pub(super) text: String,
    pub(super) saved: Vec<(u64, Writer<'a>)>,
}

impl<'a> Pen<'a> {
    /// All that `write` writes. Fails with a limit if it is too long for the run's budget.
    pub fn printed(write: impl FnOnce(&mut Self)) -> Result<String, Halt> {
        let mut pen = Self { pieces: Vec::new(), width: None, source: None };
        pen.expand(write);
        let mut text = String::new();
        while let Some(piece) = pen.pieces.pop() {
            let next = match piece {
                Piece::Saved(number, _) => Cow::Owned(label(number)),
                piece => pen.open(piece),
            };
            budget::reserve_text(text.len(), next.len())?;
            text.push_str(&next);
        }
        Ok(text)
    }

    /// What `write` writes, cut short enough for a message.
    pub fn brief(write: impl FnOnce(&mut Self)) -> String {
        const WIDTH: usize = 60;
        Self::cut(WIDTH, None, write).text
    }

    pub(super) fn cut(width: usize, source: Option<&Source>, write: impl FnOnce(&mut Self)) -> Cut<'a> {
        let mut pen = Self { pieces: Vec::new(), width: Some(width), source: source.cloned() };
        pen.expand(write);
        let mut cut = Cut { text: String::new(), saved: Vec::new() };
        let mut written = 0;
        // A part may write nothing before its first child, so text alone does not bound the work.
        let mut patience = width.saturating_mul(16);
        while let Some(piece) = pen.pieces.pop() {
            let next = match piece {
                Piece::Saved(number, meaning) => {
                    cut.saved.push((number, meaning));
                    Cow::Owned(label(number))
                }
                piece => pen.open(piece),
            };
            for c in next.chars().take((width - written).saturating_add(1)) {
                cut.text.push(if c.is_control() { super::picture(c) } else { c });
                written += 1;
            }
            patience = patience.saturating_sub(1);
            if written > width || patience == 0 {
                cut.text = cut.text.chars().take(width.saturating_sub(1)).chain(['…']).collect();
                break;
            }
        }
        cut
    }

    /// Writes `text`.
    pub fn text(&mut self, text: impl Into<Cow<'a, str>>) -> &mut Self {
        self.add(Piece::Text(text.into()))
    }

    /// Writes something short that has a `Display` form.
    pub fn display(&mut self, item: impl Display) -> &mut Self {
        self.text(item.to_string())
    }

    /// Writes a part that may be deep.
    pub fn part(&mut self, part: &'a dyn Show) -> &mut Self {
        self.add(Piece::Part(part))
    }

    /// Like [`part`](Self::part), for one that needs more than itself to be shown: a store, say.
    pub fn later(&mut self, write: impl FnOnce(&mut Self) + 'a) -> &mut Self {
        self.add(Piece::Later(Box::new(write)))
    }

    /// Writes `parts` with commas between them.
    pub fn parts<T: Show + 'a>(&mut self, parts: impl IntoIterator<Item = &'a T>) -> &mut Self {
        self.list(parts, |part, pen| _ = pen.part(part))
    }

    /// Writes `items` with commas between them, each by `write`.
    pub fn list<T>(&mut self, items: impl IntoIterator<Item = T>, mut write: impl FnMut(T, &mut Self)) -> &mut Self {
        for (index, item) in items.into_iter().take(self.width.unwrap_or(usize::MAX)).enumerate() {
            if index > 0 {
                self.text(", ");
            }
            write(item, self);
        }
        self
    }

    /// Writes the program's own text at `span`, on one line. Outside a [`View`](super::View) it writes `…`.
    pub fn excerpt(&mut self, span: Span) -> &mut Self {
        self.excerpt_within(span, self.width.unwrap_or(0))
    }

    /// Like [`excerpt`](Self::excerpt), but cut after `width` characters so that what follows is seen too.
    pub fn excerpt_within(&mut self, span: Span, width: usize) -> &mut Self {
        self.add(Piece::Excerpt(span, width))
    }

    /// Writes syntax as the program has it; or by its `Show`, if desugaring made it and it has no text of its own.
    pub fn code<T: Show>(&mut self, node: &'a Node<T>) -> &mut Self {
        if node.is_written() { self.excerpt(node.span()) } else { self.part(&**node) }
    }

    /// Like [`code`](Self::code), in brackets if `bracketed`. A derived form always gets them, since it may
    /// bind less tightly than its expansion does.
    pub fn operand<T: Show>(&mut self, node: &'a Node<T>, bracketed: bool) -> &mut Self {
        let bracketed = bracketed || (node.is_written() && node.expansion().is_some());
        if bracketed { self.text("(").code(node).text(")") } else { self.code(node) }
    }

    /// Writes a saved stack: its first few items, or `[]` if it has none.
    pub fn stack<T: Show>(&mut self, items: &'a List<T>) -> &mut Self {
        let shown = self.width.map_or(usize::MAX, |width| width / 24 + 1);
        match items.len() {
            0 => self.text("[]"),
            len => self.parts(items.iter().take(shown)).text(if len > shown { ", …" } else { "" }),
        }
    }

    /// Writes the label of a saved continuation, such as `ψ₂`. A view lists each label's `meaning` once.
    pub fn saved(&mut self, number: u64, meaning: impl FnOnce(&mut Self) + 'a) -> &mut Self {
        self.add(Piece::Saved(number, Box::new(meaning)))
    }

    /// Whether the text will be cut to a width, as in a view or a message, and is not a printed result.
    pub fn is_brief(&self) -> bool {
        self.width.is_some()
    }

    /// Whether the text is part of a [`View`](super::View), where a function may show its code.
    pub fn is_view(&self) -> bool {
        self.source.is_some()
    }

    fn add(&mut self, piece: Piece<'a>) -> &mut Self {
        self.pieces.push(piece);
        self
    }

    /// The text of a piece; or nothing, with the pieces that it consists of put on the work list.
    fn open(&mut self, piece: Piece<'a>) -> Cow<'a, str> {
        match (piece, &self.source) {
            (Piece::Text(text), _) => return text,
            (Piece::Excerpt(span, width), Some(source)) if span.known().is_some() => {
                let mut characters = source.excerpt(span);
                let start: String = characters.by_ref().take(width).collect();
                return if characters.next().is_some() { start + "…" } else { start }.into();
            }
            (Piece::Excerpt(..), _) => return "…".into(),
            (Piece::Part(part), _) => self.expand(|pen| part.show(pen)),
            (Piece::Later(write) | Piece::Saved(_, write), _) => self.expand(write),
        }
        "".into()
    }

    fn expand(&mut self, write: impl FnOnce(&mut Self)) {
        let start = self.pieces.len();
        write(self);
        self.pieces[start..].reverse();
    }
}

pub(super) fn label(number: u64) -> String {
    const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
    let digits = number.to_string();
    std::iter::once('ψ').chain(digits.bytes().map(|digit| SUBSCRIPTS[usize::from(digit - b'0')])).collect()
}
