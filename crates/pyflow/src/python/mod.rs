//! From Python to clauses: parsing, refusing what lies outside the subset, resolving names, and lowering.

mod lower;
mod nesting;
mod parse;
mod scopes;
mod subset;

use ruff_text_size::Ranged;
use semlab_core::{Diagnostic, Source, Span};

pub(crate) use self::lower::is_temporary;
use crate::heap::Builtins;
use crate::syntax::{Body, Surface};

/// The top level that `source` lowers to, or its first offence.
pub(crate) fn translate(source: &Source, surface: Surface, builtins: &Builtins) -> Result<Body, Diagnostic> {
    nesting::with_room_for(source, || {
        let (module, syntax_error) = parse::parse(source);
        let mut offences = Offences::default();
        let scopes = scopes::analyse(&module.body, &mut offences);
        if surface == Surface::Python {
            subset::check(&module.body, source, &scopes, &mut offences);
        }
        // What the parser made of the text after a syntax error is guesswork.
        let line = |error: &Diagnostic| source.line_of(error.span().map_or(0, Span::start));
        let offence =
            offences.first.filter(|offence| syntax_error.as_ref().is_none_or(|error| line(offence) < line(error)));
        match offence.or(syntax_error) {
            Some(error) => Err(error),
            None => lower::lower(&module.body, source, surface, &scopes, builtins),
        }
    })
}

/// Keeps the offence that comes first in the text.
#[derive(Default)]
struct Offences {
    first: Option<Diagnostic>,
}

impl Offences {
    fn add(&mut self, offence: Diagnostic) {
        let start = |error: &Diagnostic| error.span().map(Span::start);
        if self.first.as_ref().is_none_or(|first| start(&offence) < start(first)) {
            self.first = Some(offence);
        }
    }

    fn refuse(&mut self, at: &impl Ranged, message: impl Into<String>) {
        self.add(Diagnostic::error(span(at), message));
    }
}

fn span(node: &impl Ranged) -> Span {
    Span::new(node.start().to_usize(), node.end().to_usize())
}
