//! `semlab gen`, `semlab diff` and `semlab test --against`, tried on implementations that are known to be wrong.
//!
//! Called with `student` or `unruly` as its first argument, this binary is one of those implementations.

mod commands;
mod scores;
mod student;
mod unruly;

use std::process::{Command, ExitCode, Output};

use libtest_mimic::{Arguments, Trial};
use serde_json::Value;

fn main() -> ExitCode {
    let args: Vec<_> = std::env::args().skip(1).collect();
    match args.first().map(String::as_str) {
        Some("student") => student::main(&args[1..]),
        Some("unruly") => unruly::main(&args[1..]),
        _ => {
            let tests = commands::TESTS.iter().chain(scores::TESTS).map(|&(name, test)| trial(name, test));
            let table = trial("table", scores::table).with_ignored_flag(true);
            libtest_mimic::run(&Arguments::from_args(), tests.chain([table]).collect()).exit_code()
        }
    }
}

type Test = (&'static str, fn());

fn trial(name: &str, test: fn()) -> Trial {
    Trial::test(name, move || {
        test();
        Ok(())
    })
}

/// The command that starts this binary with `args`.
fn fixture(args: &str) -> String {
    format!("'{}' {args}", std::env::current_exe().unwrap().display())
}

fn semlab(args: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_semlab")).args(args).output().unwrap()
}

/// The report of `semlab diff`, which must go with its exit status.
fn diff(lang: &str, options: &[&str]) -> Value {
    let output = semlab(&[&["diff", "--json", "--lang", lang], options].concat());
    let report: Value = serde_json::from_slice(&output.stdout).unwrap_or_else(|_| panic!("no report: {output:?}"));
    assert_eq!(output.status.code(), Some((report["outcome"] == "disagree").into()));
    report
}
