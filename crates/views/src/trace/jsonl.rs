//! A trace as one JSON object a line.

use std::io::{self, Write};

use semlab_core::text::{Component, Detail};
use semlab_core::{Position, Report, Run, Source, Span};
use serde::{Serialize, Serializer};

use super::{Selection, Walk};

#[derive(Serialize)]
struct Event<'a> {
    step: u64,
    rule: Option<&'static str>,
    span: Option<Place>,
    #[serde(serialize_with = "by_name")]
    state: &'a [Component],
}

#[derive(Serialize)]
struct Place {
    line: usize,
    column: usize,
    end_line: usize,
    end_column: usize,
}

/// Writes the selected steps of `run` and then its report, which it also returns.
pub fn jsonl(run: &mut Run, selection: &Selection, out: &mut dyn Write) -> io::Result<Report> {
    let mut walk = Walk::complete(selection, run);
    while walk.advance(run) {
        let view = run.view(Detail::default());
        let span = view.focus().map(|span| place(run.program().source(), span));
        let rule = run.last_rule().map(|rule| rule.name);
        line(&Event { step: run.steps(), rule, span, state: view.components() }, out)?;
        selection.flush_if_sparse(out)?;
    }
    out.flush()?;
    let report = run.finish();
    line(&report, out)?;
    Ok(report)
}

fn line(object: &impl Serialize, out: &mut dyn Write) -> io::Result<()> {
    serde_json::to_writer(&mut *out, object)?;
    writeln!(out)
}

fn place(source: &Source, span: Span) -> Place {
    let Position { line, column } = source.position(span.start());
    let end = source.position(span.end());
    Place { line, column, end_line: end.line, end_column: end.column }
}

fn by_name<S: Serializer>(components: &[Component], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(components.iter().map(|component| {
        let more = (component.hidden > 0).then_some("…");
        (component.name, component.items.iter().map(String::as_str).chain(more).collect::<Vec<_>>())
    }))
}
