//! Errors and warnings that point at the source.

mod render;

use crate::text::Show;
use crate::{RuleInfo, RuleSet, Span};

/// A derived form and what it stands for, so that an error inside its expansion can say so.
#[derive(Debug, PartialEq, Eq)]
pub struct Expansion {
    form: &'static str,
    meaning: &'static str,
}

impl Expansion {
    /// For example, `Expansion::new("-e", "e * -1")`.
    pub const fn new(form: &'static str, meaning: &'static str) -> Self {
        Self { form, meaning }
    }

    /// The derived form, as given to [`new`](Self::new).
    pub fn form(&self) -> &'static str {
        self.form
    }
}

/// What a diagnostic points at: a [`Span`], or a [`Node`](crate::syntax::Node), which may come from sugar.
#[derive(Clone, Copy, Debug)]
pub struct Site {
    pub(crate) span: Span,
    pub(crate) expansion: Option<&'static Expansion>,
}

impl From<Span> for Site {
    fn from(span: Span) -> Self {
        Self { span, expansion: None }
    }
}

/// An error or a warning, built up by chained calls.
#[derive(Clone, Debug)]
#[must_use]
pub struct Diagnostic(Box<Parts>);

#[derive(Clone, Debug)]
struct Parts {
    is_error: bool,
    message: String,
    span: Span,
    caption: Option<String>,
    labels: Vec<(Span, String)>,
    notes: Vec<String>,
    help: Option<String>,
    stuck_rule: Option<&'static RuleInfo>,
    input_ended_early: bool,
}

impl Diagnostic {
    /// An error at `site`.
    #[cold]
    pub fn error(site: impl Into<Site>, message: impl Into<String>) -> Self {
        let Site { span, expansion } = site.into();
        let sugar = expansion.map(|Expansion { form, meaning }| format!("`{form}` stands for `{meaning}`"));
        Self(Box::new(Parts {
            is_error: true,
            message: message.into(),
            span,
            caption: None,
            labels: Vec::new(),
            notes: sugar.into_iter().collect(),
            help: None,
            stuck_rule: None,
            input_ended_early: false,
        }))
    }

    /// A warning at `site`.
    pub fn warning(site: impl Into<Site>, message: impl Into<String>) -> Self {
        let mut warning = Self::error(site, message);
        warning.0.is_error = false;
        warning
    }

    /// The error that `rule` is stuck at `site`: it needs `wanted` ("two numbers"), but has the values `got`.
    pub fn needs(site: impl Into<Site>, rule: impl RuleSet, wanted: &str, got: &[impl Show]) -> Self {
        let got = got.iter().map(Show::brief).collect::<Vec<_>>().join(" and ");
        Self::error(site, format!("expected {wanted}, but got {got}")).stuck(rule, wanted)
    }

    /// Says which rule could not apply, and which of its premises failed: "IDiv needs *n2 ≠ 0*".
    pub fn stuck(mut self, rule: impl RuleSet, premise: impl AsRef<str>) -> Self {
        let rule = rule.info();
        self.0.stuck_rule = Some(rule);
        let caption = format!("{} needs {}", rule.name, premise.as_ref());
        self.caption(caption).note(format!("{}:  {}", rule.name, rule.statement()))
    }

    /// Sets the words under the place itself.
    pub fn caption(mut self, text: impl Into<String>) -> Self {
        self.0.caption = Some(text.into());
        self
    }

    /// Points at a second place.
    pub fn label(mut self, span: Span, text: impl Into<String>) -> Self {
        self.0.labels.extend(span.known().map(|span| (span, text.into())));
        self
    }

    /// Adds a fact that explains the problem.
    pub fn note(mut self, text: impl Into<String>) -> Self {
        self.0.notes.push(text.into());
        self
    }

    /// Says what to do about it.
    pub fn help(mut self, text: impl Into<String>) -> Self {
        self.0.help = Some(text.into());
        self
    }

    /// Like [`help`](Self::help), if there is something to say.
    pub fn maybe_help(self, text: Option<impl Into<String>>) -> Self {
        match text {
            Some(text) => self.help(text),
            None => self,
        }
    }

    /// Marks a syntax error that more input could mend, so that a REPL reads on.
    pub fn incomplete(mut self) -> Self {
        self.0.input_ended_early = true;
        self
    }

    /// Whether this was marked [`incomplete`](Self::incomplete).
    pub fn is_incomplete(&self) -> bool {
        self.0.input_ended_early
    }

    /// Whether this is an error and not a warning.
    pub fn is_error(&self) -> bool {
        self.0.is_error
    }

    /// The rule that could not apply, if this was marked [`stuck`](Self::stuck).
    pub fn stuck_rule(&self) -> Option<&'static RuleInfo> {
        self.0.stuck_rule
    }

    /// The headline.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// Everything that it says, the headline first.
    pub fn wording(&self) -> impl Iterator<Item = &str> {
        let Parts { message, caption, labels, notes, help, .. } = &*self.0;
        let labels = labels.iter().map(|(_, text)| text);
        std::iter::once(message).chain(caption).chain(labels).chain(notes).chain(help).map(String::as_str)
    }

    /// The place, unless it has none.
    pub fn span(&self) -> Option<Span> {
        self.0.span.known()
    }

    /// Gives the diagnostic a place if it has none.
    pub fn or_at(mut self, span: Span) -> Self {
        self.0.span = self.0.span.known().unwrap_or(span);
        self
    }

    /// Moves every place that the diagnostic mentions.
    pub fn map_spans(mut self, moved: impl Fn(Span) -> Span) -> Self {
        self.0.span = self.0.span.known().map_or(Span::NONE, &moved);
        self.0.labels.iter_mut().for_each(|(span, _)| *span = moved(*span));
        self.0.labels.retain(|(span, _)| span.known().is_some());
        self
    }
}

/// The errors and warnings found in a program before it runs. It keeps the first 100 of each.
#[derive(Clone, Debug, Default)]
pub struct Findings {
    errors: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
}

impl Findings {
    const KEPT: usize = 100;

    /// Records a diagnostic. One error is enough to reject the program.
    pub fn add(&mut self, diagnostic: Diagnostic) {
        let kind = if diagnostic.is_error() { &mut self.errors } else { &mut self.warnings };
        // The parts of one derived form can each draw the same complaint.
        let repeats = |last: &Diagnostic| last.span() == diagnostic.span() && last.message() == diagnostic.message();
        if kind.len() < Self::KEPT && !kind.last().is_some_and(repeats) {
            kind.push(diagnostic);
        }
    }

    /// Whether any error was recorded.
    pub fn has_errors(&self) -> bool {
        !self.errors.is_empty()
    }

    /// Whether no further warning would be kept, so that a costly one need not be worded.
    pub fn has_enough_warnings(&self) -> bool {
        self.warnings.len() == Self::KEPT
    }

    /// The errors and then the warnings, each in the order of the source.
    pub(crate) fn into_sorted(mut self) -> Vec<Diagnostic> {
        self.errors.append(&mut self.warnings);
        self.errors.sort_by_key(|diagnostic| (!diagnostic.is_error(), diagnostic.0.span.start()));
        self.errors
    }
}
