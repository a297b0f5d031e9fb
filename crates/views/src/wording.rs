//! Phrases that several views share.

use std::path::Path;

use semlab_core::text::{Component, visible};
use semlab_core::{Diagnostic, Outcome, Report, Source};

/// `number` with commas between its thousands.
pub(crate) fn grouped(number: u64) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

/// "1 step" or "12,000 steps".
pub(crate) fn steps(count: u64) -> String {
    format!("{} step{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// A program's name without its folders, which mean nothing to the reader of a page.
pub(crate) fn title(source: &Source) -> String {
    let name = Path::new(source.name()).file_name().and_then(|name| name.to_str()).unwrap_or(source.name());
    if name.starts_with('<') && name.ends_with('>') { "program".into() } else { visible(name).into() }
}

/// How a run ended: a heading such as "value after 3 steps", and what there is to say under it.
pub(crate) fn ending(report: &Report) -> (String, String) {
    let is_just_done = report.outcome == Outcome::Value && report.value.is_none();
    let outcome = if is_just_done { "done".into() } else { report.outcome.to_string() };
    let said = report.value.as_deref().or_else(|| report.error().map(Diagnostic::message));
    let detail = said.map_or_else(|| format!("exit status {}", report.exit), |text| visible(text).into());
    (format!("{outcome} after {}", steps(report.steps)), detail)
}

/// What stands for a component that has no items.
pub(crate) fn nothing(component: &Component) -> &'static str {
    if component.is_map { "{}" } else { "[]" }
}

/// What stands for the `count` items of a component that are not shown.
pub(crate) fn more(count: usize, component: &Component) -> String {
    // A component that cannot count what it hides says 1.
    if component.hidden == 1 { "… more".into() } else { format!("… {} more", grouped(count as u64)) }
}

#[test]
fn thousands_are_grouped() {
    assert_eq!([0, 999, 1000, 10_002_030].map(grouped), ["0", "999", "1,000", "10,002,030"]);
}
