//! What the page knows of a run. The types at the top of `page.js` mirror these.

use std::collections::HashMap;
use std::hash::Hash;

use semlab_core::text::{Component, Detail};
use semlab_core::{Diagnostic, Outcome, Program, Report, Run, Span};
use serde::{Serialize, Serializer};

use crate::wrap::clip;
use crate::{changes, wording};

const DETAIL: Detail = Detail::new(24, 200);
const LONGEST_VALUE: usize = 10_000;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Recording {
    language: &'static str,
    credit: &'static str,
    name: String,
    source: String,
    rules: Vec<Rule>,
    steps: Vec<Step>,
    /// Most of a state outlives a step, so each component and each item's text is kept once.
    parts: Pool<Part>,
    texts: Pool<String>,
    /// A step may end in the middle of a character, so the output is kept as bytes, one to a `char`.
    stdout: String,
    stderr: String,
    ending: Option<Ending>,
    notice: Option<String>,
    #[serde(skip)]
    previous: Vec<Component>,
}

#[derive(Serialize)]
struct Rule {
    name: &'static str,
    from: &'static str,
    to: &'static str,
    condition: &'static str,
}

#[derive(Serialize)]
struct Step {
    number: u64,
    rule: Option<usize>,
    /// A range of bytes in the source.
    focus: Option<(usize, usize)>,
    depth: usize,
    /// The library steps left out before this one.
    folded: u64,
    /// The bytes of standard output and of standard error so far.
    written: (usize, usize),
    parts: Vec<usize>,
}

#[derive(Serialize, PartialEq, Eq, Hash)]
#[serde(rename_all = "camelCase")]
struct Part {
    name: &'static str,
    symbol: &'static str,
    is_map: bool,
    items: Vec<usize>,
    /// The places of the items that are new.
    changed: Vec<usize>,
    hidden: usize,
}

#[derive(Serialize)]
struct Ending {
    outcome: Outcome,
    steps: u64,
    heading: String,
    detail: String,
    /// The diagnostic, as a JSON report has it.
    error: Option<serde_json::Value>,
}

impl Recording {
    pub(super) fn of(program: &Program) -> Self {
        let (lang, source) = (program.lang(), program.source());
        let rules = lang.rules().iter();
        Self {
            language: lang.title(),
            credit: lang.credit(),
            name: wording::title(source),
            source: source.text().into(),
            rules: rules.map(|r| Rule { name: r.name, from: r.from, to: r.to, condition: r.condition }).collect(),
            steps: Vec::new(),
            parts: Pool(HashMap::new()),
            texts: Pool(HashMap::new()),
            stdout: String::new(),
            stderr: String::new(),
            ending: None,
            notice: None,
            previous: Vec::new(),
        }
    }

    pub(super) fn add_step(&mut self, run: &Run, folded: u64) {
        let view = run.view(DETAIL);
        let parts = view.components().iter().map(|component| self.add_part(component)).collect();
        self.previous = view.components().to_vec();
        self.steps.push(Step {
            number: run.steps(),
            rule: run.last_rule().and_then(|fired| self.rules.iter().position(|rule| rule.name == fired.name)),
            focus: view.focus().map(bytes_of),
            depth: run.depth(),
            folded,
            written: run.io().written(),
            parts,
        });
    }

    fn add_part(&mut self, component: &Component) -> usize {
        let marks = changes::marks(&self.previous, component);
        self.parts.add(Part {
            name: component.name,
            symbol: component.symbol,
            is_map: component.is_map,
            items: component.items.iter().map(|item| self.texts.add(item.clone())).collect(),
            changed: (0..marks.len()).filter(|&place| marks[place]).collect(),
            hidden: component.hidden,
        })
    }

    pub(super) fn conclude(&mut self, report: &Report, notice: Option<String>) {
        if let Some(last) = self.steps.last_mut() {
            // Finding that the run has ended takes no step, but may write.
            if last.number == report.steps {
                last.written = (report.stdout.len(), report.stderr.len());
                last.focus = report.error().and_then(Diagnostic::span).map(bytes_of).or(last.focus);
            }
            let widened = |bytes: &[u8]| bytes.iter().copied().map(char::from).collect();
            self.stdout = widened(&report.stdout[..last.written.0]);
            self.stderr = widened(&report.stderr[..last.written.1]);
        }
        let (heading, detail) = wording::ending(report);
        let error = report.error().and_then(|error| serde_json::to_value(error.to_json(&report.source)).ok());
        let detail = clip(&detail, LONGEST_VALUE);
        self.ending = Some(Ending { outcome: report.outcome, steps: report.steps, heading, detail, error });
        self.notice = notice;
    }
}

fn bytes_of(span: Span) -> (usize, usize) {
    (span.start(), span.end())
}

/// Numbers values in the order that they first come, and serialises as the list of them.
struct Pool<T>(HashMap<T, usize>);

impl<T: Eq + Hash> Pool<T> {
    fn add(&mut self, value: T) -> usize {
        let next = self.0.len();
        *self.0.entry(value).or_insert(next)
    }
}

impl<T: Serialize> Serialize for Pool<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut values: Vec<_> = self.0.iter().collect();
        values.sort_by_key(|&(_, number)| number);
        serializer.collect_seq(values.into_iter().map(|(value, _)| value))
    }
}
