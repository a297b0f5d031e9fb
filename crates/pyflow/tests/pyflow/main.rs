//! What the corpus cannot show: lowering, limits, rejections in bulk, and what the tools ask of the machine.

mod limits;
mod lowering;
mod rejection;
mod tools;

use semlab_core::{Lang, Limits, Outcome, Report};

fn clauses() -> Lang {
    semlab_pyflow::language()
}

fn python() -> Lang {
    clauses().surfaces().find(|surface| surface.name() == "python").expect("pyflow has a Python surface").clone()
}

fn run(program: &str) -> Report {
    python().run(program, Limits::new())
}

/// What a Python program that ends normally prints.
#[track_caller]
fn printed(program: &str) -> String {
    let report = run(program);
    assert_eq!(report.outcome, Outcome::Value, "{:?}", report.error().map(|error| error.message()));
    String::from_utf8(report.stdout).unwrap()
}

/// The line and the message of a report's error.
#[track_caller]
fn error(report: &Report) -> (usize, String) {
    let error = report.error().expect("the program fails");
    (report.source.line_of(error.span().expect("the error has a place").start()), error.message().into())
}
