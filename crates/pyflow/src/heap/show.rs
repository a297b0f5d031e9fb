//! Printing objects without running program code.

use std::cell::{Cell, RefCell};
use std::fmt::Write;
use std::rc::Rc;

use rustc_hash::FxHashSet;
use semlab_core::state::Addr;
use semlab_core::text::Pen;
use semlab_core::{Halt, name};

use super::Heap;
use crate::value::{Part, Value};

/// Elements are handed to the pen this many at a time, so that a long list costs only what is shown.
const BATCH: usize = 32;
/// The most characters of a string that a view or a message looks at.
const LONGEST_IN_BRIEF: usize = 256;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Style {
    /// As a result of the machine, where no `__repr__` counts.
    Machine,
    /// As Python's `repr`.
    Python,
}

impl Heap {
    /// The whole text of `m`; `None` if that would take a call of some `__repr__`.
    pub(crate) fn text(&self, m: Addr, style: Style) -> Result<Option<String>, Halt> {
        if let Value::Int(n) = self.value(m)
            && let Some(small) = n.to_i64()
        {
            return Ok(Some(small.to_string()));
        }
        let printer = Printer::new(self, style);
        let text = Pen::printed(|pen| printer.object(m, pen))?;
        Ok((!printer.needs_a_call.get()).then_some(text))
    }

    pub(crate) fn show<'a>(&'a self, m: Addr, pen: &mut Pen<'a>) {
        Printer::new(self, Style::Machine).object(m, pen);
    }

    /// The text of `m`, cut short enough for a message.
    pub(crate) fn brief(&self, m: Addr) -> String {
        Pen::brief(|pen| self.show(m, pen))
    }

    /// The text of an object that has no better one.
    pub(crate) fn opaque_text(&self, m: Addr) -> String {
        let name = |f| self.name_of(f).map_or(String::new(), |name| name.as_str().to_owned());
        match self.value(m) {
            Value::Closure(..) | Value::Magic(_) => format!("<function {}>", name(m)),
            Value::Method(_, f) => format!("<method {}>", name(*f)),
            Value::Class(class) if class.is_built_in => format!("<class '{}'>", name(m)),
            Value::Class(_) => format!("<class '__main__.{}'>", name(m)),
            _ => format!("<{} object>", self.type_name(m)),
        }
    }
}

struct Printer<'a> {
    heap: &'a Heap,
    style: Style,
    /// The containers that are being printed, to tell when one is met inside itself.
    open: RefCell<FxHashSet<Addr>>,
    needs_a_call: Cell<bool>,
}

impl<'a> Printer<'a> {
    fn new(heap: &'a Heap, style: Style) -> Rc<Self> {
        Rc::new(Self { heap, style, open: RefCell::default(), needs_a_call: Cell::new(false) })
    }

    fn later(self: &Rc<Self>, pen: &mut Pen<'a>, write: impl FnOnce(&Rc<Self>, &mut Pen<'a>) + 'a) {
        if !self.needs_a_call.get() {
            let this = self.clone();
            pen.later(move |pen| write(&this, pen));
        }
    }

    fn part(self: &Rc<Self>, m: Addr, pen: &mut Pen<'a>) {
        match self.heap.value(m) {
            Value::Int(n) => _ = pen.part(n),
            _ => self.later(pen, move |this, pen| this.object(m, pen)),
        }
    }

    fn object(self: &Rc<Self>, m: Addr, pen: &mut Pen<'a>) {
        let value = self.heap.value(m);
        match value {
            Value::Int(n) => _ = pen.part(n),
            Value::Str(text) => _ = self.style.quote(text.as_str(), pen),
            Value::List(elements) => self.container(m, ["[", "]", "[...]"], pen, |pen| self.elements(elements, pen)),
            Value::Tuple(elements) => {
                let close = if elements.len() == 1 { ",)" } else { ")" };
                self.container(m, ["(", close, "(...)"], pen, |pen| self.elements(elements, pen));
            }
            Value::Dict(_) => self.container(m, ["{", "}", "{...}"], pen, |pen| self.entries(m, None, 0, pen)),
            &Value::View(dict, part) => self.container(m, ["", "])", "..."], pen, |pen| {
                self.entries(dict, Some(part), 0, pen.text(part.classes().0.name()).text("(["));
            }),
            Value::Slice(bounds) => {
                self.elements(bounds, pen.text("slice("));
                pen.text(")");
            }
            Value::Range(range) => {
                pen.text("range(").part(&range.start).text(", ").part(&range.stop);
                if range.step != 1.into() {
                    pen.text(", ").part(&range.step);
                }
                pen.text(")");
            }
            Value::Object(_) if self.style == Style::Python && self.heap.overrides(m, name!("__repr__")) => {
                self.needs_a_call.set(true);
            }
            _ => _ = pen.text(value.word().map_or_else(|| self.heap.opaque_text(m), str::to_owned)),
        }
    }

    fn container(
        self: &Rc<Self>,
        m: Addr,
        [open, close, again]: [&'static str; 3],
        pen: &mut Pen<'a>,
        contents: impl FnOnce(&mut Pen<'a>),
    ) {
        if self.open.borrow_mut().insert(m) {
            contents(pen.text(open));
            self.later(pen.text(close), move |this, _| _ = this.open.borrow_mut().remove(&m));
        } else {
            pen.text(again);
        }
    }

    fn elements(self: &Rc<Self>, elements: &'a [Addr], pen: &mut Pen<'a>) {
        let (batch, rest) = elements.split_at(elements.len().min(BATCH));
        pen.list(batch, |&m, pen| self.part(m, pen));
        if !rest.is_empty() {
            self.later(pen.text(", "), |this, pen| this.elements(rest, pen));
        }
    }

    /// The entries of the dict `m` from `position` on: whole, or the given part of each.
    fn entries(self: &Rc<Self>, m: Addr, part: Option<Part>, position: usize, pen: &mut Pen<'a>) {
        let Value::Dict(dict) = self.heap.value(m) else { return };
        let Some(((key, value), next)) = dict.entry_from(position) else { return };
        pen.text(if position > 0 { ", " } else { "" });
        match part {
            Some(Part::Keys) => self.part(key, pen),
            Some(Part::Values) => self.part(value, pen),
            Some(Part::Items) => {
                self.part(key, pen.text("("));
                self.part(value, pen.text(", "));
                pen.text(")");
            }
            None => {
                self.part(key, pen);
                self.part(value, pen.text(": "));
            }
        }
        self.later(pen, move |this, pen| this.entries(m, part, next, pen));
    }
}

impl Style {
    /// Writes `text` as a literal.
    pub(crate) fn quote<'p, 'a>(self, text: &str, pen: &'p mut Pen<'a>) -> &'p mut Pen<'a> {
        let text = if pen.is_brief() { &text[..text.floor_char_boundary(4 * LONGEST_IN_BRIEF)] } else { text };
        let quote = if text.contains('\'') && !text.contains('"') { '"' } else { '\'' };
        let mut quoted = String::from(quote);
        for c in text.chars() {
            let code = u32::from(c);
            // Writing to a string cannot fail.
            let _ = match c {
                '\\' | '\n' | '\r' | '\t' => write!(quoted, "{}", c.escape_default()),
                _ if c == quote => write!(quoted, "\\{c}"),
                _ if self.is_printable(c) => quoted.write_char(c),
                '\0'..='\u{FF}' => write!(quoted, "\\x{code:02x}"),
                '\u{100}'..='\u{FFFF}' => write!(quoted, "\\u{code:04x}"),
                _ => write!(quoted, "\\U{code:08x}"),
            };
        }
        quoted.push(quote);
        pen.text(quoted)
    }

    fn is_printable(self, c: char) -> bool {
        match c {
            ' '..='~' => true,
            '\0'..='\u{A0}' => false,
            // Rust escapes the same Unicode categories as Python, but for a combining mark that stands first.
            _ => self == Self::Machine || String::from_iter(['a', c]).escape_debug().count() == 2,
        }
    }
}
