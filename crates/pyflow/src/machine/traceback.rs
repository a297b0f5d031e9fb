//! Where an exception has been, and the report of one that nothing caught. No rule depends on any of it.

use semlab_core::state::Addr;
use semlab_core::text::counted;
use semlab_core::{Diagnostic, Halt, Span, name, nearest};

use super::State;
use crate::rules::Rule;
use crate::syntax::{Surface, python_name};
use crate::value::{Class, Site, Value};

/// A long traceback shows this many frames at each end.
const FRAMES_SHOWN: usize = 8;
/// The most characters of an exception's message, and of a line of code.
const LONGEST_MESSAGE: usize = 1000;
const LONGEST_CODE: usize = 80;

impl State {
    /// Notes that the exception `m` has reached the top frame.
    pub(super) fn extend_trail(&mut self, m: Addr) {
        if self.trail.is_empty()
            && let Some(earlier) = self.heap.object(m).attributes.get(name!("*traceback"))
            && let Value::Traceback(earlier) = self.heap.value(earlier)
        {
            self.trail = earlier.clone();
        }
        let site = Site { function: self.frame.body.name, span: self.frame.span(), depth: self.callers.len() };
        let is_raised_again = self.trail.split().is_some_and(|(last, _)| last.depth == site.depth);
        if !self.frame.body.is_library() && !is_raised_again {
            self.trail.push(site);
        }
    }

    /// Lowered Python catches and raises again where the program does neither, so its exceptions keep their trail.
    pub(super) fn end_trail(&mut self, m: Addr) {
        let trail = std::mem::take(&mut self.trail);
        if self.program.surface == Surface::Python {
            let traceback = self.heap.wrap(Value::Traceback(trail));
            self.heap.attributes_mut(m).set(name!("*traceback"), traceback);
        }
    }

    #[cold]
    pub(super) fn uncaught(&self, m: Addr) -> Halt {
        let origin = self.trail.iter().last().map_or(Span::NONE, |site| site.span);
        let headline = self.headline(m);
        let mut error = Diagnostic::error(origin, &headline).maybe_help(self.advice(m, &headline));
        error = match self.program.surface {
            Surface::Clauses => error.stuck(Rule::RaiseCaught, "a handler, but no frame had one"),
            _ => error.caption("raised here, and never caught"),
        };
        if self.program.surface == Surface::Python || self.trail.len() > 1 {
            error = error.note(self.traceback());
        }
        let cause = self.heap.object(m).attributes.get(name!("__cause__"));
        if let Some(cause) = cause.filter(|&cause| self.heap.is_instance(cause, Class::BaseException)) {
            error = error.note(format!("it was caused by {}", self.headline(cause)));
        }
        error.into()
    }

    /// The class of `m`, then what `str` would make of it if no program code ran.
    fn headline(&self, m: Addr) -> String {
        let heap = &self.heap;
        let args = heap.object(m).attributes.get(name!("args")).filter(|_| heap.is_instance(m, Class::BaseException));
        let message = match args.map(|args| (args, heap.value(args).elements())) {
            Some((_, Some([]))) => return heap.type_name(m).into(),
            Some((_, Some(&[only]))) => match heap.value(only) {
                Value::Str(text) if !heap.is_instance(m, Class::KeyError) => clipped(text.as_str(), LONGEST_MESSAGE),
                _ => heap.brief(only),
            },
            Some((args, _)) => heap.brief(args),
            None => heap.brief(m) + " was raised",
        };
        format!("{}: {message}", heap.type_name(m))
    }

    fn traceback(&self) -> String {
        let source = &self.program.source;
        let hidden = self.trail.len().saturating_sub(2 * FRAMES_SHOWN);
        let mut lines = vec!["Traceback (most recent call last):".to_owned()];
        for (index, site) in self.trail.iter().enumerate() {
            if !(FRAMES_SHOWN..FRAMES_SHOWN + hidden).contains(&index) {
                let line = source.line_of(site.span.start());
                let code = clipped(source.line_span(line).map_or("", |span| source.slice(span)).trim(), LONGEST_CODE);
                let function = if site.depth == 0 { "<module>" } else { python_name(site.function) };
                lines.push(format!("  line {line}, in {function}: {code}"));
            } else if index == FRAMES_SHOWN {
                lines.push(format!("  ... {} more", counted(hidden, "frame")));
            }
        }
        lines.join("\n")
    }

    fn advice(&self, m: Addr, headline: &str) -> Option<String> {
        if self.program.surface == Surface::Python && self.heap.is_instance(m, Class::UnboundLocalError) {
            let rule = "a name that a function assigns anywhere is local throughout it";
            return Some(format!("{rule}, unless it is declared `global` or `nonlocal`"));
        }
        let missing = headline.split('\'').nth(1).filter(|_| self.heap.is_instance(m, Class::NameError))?;
        let mut names = self.program.body.bound_names();
        names.extend(self.heap.builtins.keys());
        // A name that is bound somewhere was not misspelt.
        if names.contains(&missing) {
            return None;
        }
        names.retain(|name| name.starts_with('*') == missing.starts_with('*'));
        nearest(missing, names).map(|name| format!("did you mean `{name}`?"))
    }
}

fn clipped(text: &str, longest: usize) -> String {
    match text.char_indices().nth(longest) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
