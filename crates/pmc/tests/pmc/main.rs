//! ±C through its public face. Whole programs with their output are in the corpus.

mod derivation;
mod diagnostics;
mod files;
mod limits;
mod memory;
mod properties;
mod stepping;

use semlab_core::{Input, Io, Limits, Outcome, Program, Report, Run, Source};

const LIMITS: Limits = Limits::new().with_steps(20_000_000);

fn in_main(body: &str) -> String {
    format!("int main() {{ {body} }}")
}

fn load(text: &str) -> Program {
    semlab_pmc::language().load(&Source::new("prog.c", text)).expect("the program is accepted")
}

fn start(text: &str, stdin: &str) -> Run {
    load(text).start(&[], Io::captured(Input::bytes(stdin)), LIMITS)
}

fn run(text: &str) -> Report {
    semlab_pmc::language().run(text, LIMITS)
}

/// What a program prints on its way to a normal end.
#[track_caller]
fn printed(report: Report) -> String {
    assert_eq!(report.outcome, Outcome::Value, "{report:?}");
    String::from_utf8_lossy(&report.stdout).into()
}

/// Checks the outcome, and that the first diagnostic holds `words`.
#[track_caller]
fn assert_says(text: &str, outcome: Outcome, words: &str) {
    let report = run(text);
    let first = report.diagnostics.first();
    let says_it = first.is_some_and(|diagnostic| diagnostic.wording().any(|wording| wording.contains(words)));
    assert!(
        report.outcome == outcome && says_it,
        "expected {outcome} and {words:?} of {text:.200}, but got {report:?}"
    );
}
