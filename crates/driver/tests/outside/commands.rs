//! What the commands print, and how they treat an implementation that misbehaves.

use std::fs;
use std::path::Path;

use serde_json::{Value, json};

use crate::{Test, diff, fixture, semlab};

pub const TESTS: &[Test] = &[
    ("gen_reports_what_run_does", gen_reports_what_run_does),
    ("a_seed_names_one_series", a_seed_names_one_series),
    ("every_language_has_programs", every_language_has_programs),
    ("diff_shows_the_program_and_the_rule", diff_shows_the_program_and_the_rule),
    ("misbehaviour_is_an_answer", misbehaviour_is_an_answer),
    ("a_hang_is_stopped_with_its_children", a_hang_is_stopped_with_its_children),
    ("a_broken_command_is_explained", a_broken_command_is_explained),
    ("a_corpus_is_graded", a_corpus_is_graded),
];

fn text(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap()
}

fn generated(lang: &str, seed: &str, count: &str) -> Vec<Value> {
    let output = semlab(&["gen", "--lang", lang, "--seed", seed, "--count", count, "--json"]);
    assert!(output.status.success(), "{output:?}");
    text(output.stdout).lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn gen_reports_what_run_does() {
    for program in generated("magnet", "3", "7") {
        let source = program["source"].as_str().unwrap();
        let run: Value =
            serde_json::from_slice(&semlab(&["run", "--json", "-l", "magnet", "-e", source]).stdout).unwrap();
        assert_eq!(program, json!({"source": source, "outcome": run["outcome"], "value": run["value"], "stdout": ""}));
    }
}

fn a_seed_names_one_series() {
    assert_eq!(generated("xfiber", "5", "20")[..10], generated("xfiber", "5", "10"));
    assert_ne!(generated("xfiber", "5", "10"), generated("xfiber", "6", "10"));
}

fn every_language_has_programs() {
    for lang in semlab::Workbench::new().languages() {
        let outcomes: Vec<_> =
            generated(lang.name(), "0", "7").iter().map(|program| program["outcome"].clone()).collect();
        assert_eq!(outcomes, ["value", "value", "value", "error", "value", "value", "error"], "{}", lang.name());
    }
}

fn diff_shows_the_program_and_the_rule() {
    let output = semlab(&["diff", "--lang", "xfiber", "--against", &fixture("student xfiber tail-of-nil {}")]);
    assert_eq!(output.status.code(), Some(1));
    let shown = text(output.stdout);
    for line in
        ["    Nil.tail\n", "  actual:   Nil\n", "first:\n  ITail, when its premise fails", "\nITail:  (tail), k"]
    {
        assert!(shown.contains(line), "{shown}");
    }
}

fn misbehaviour_is_an_answer() {
    let habits = [
        ("--against", "crash {}", "error (exit status 70)"),
        ("--against", "flood {}", "flood"),
        ("--against-server", "crash", "crash"),
        ("--against-server", "chatter", "a line that is no answer: debug"),
        ("--against-server", "flood-stderr", "flood"),
        ("--against-server", "hang", "timeout"),
    ];
    for (protocol, habit, answer) in habits {
        let found =
            &diff("xfiber", &[protocol, &fixture(&format!("unruly {habit}")), "--timeout", "1"])["counterexample"];
        assert!(found["actual"].as_str().unwrap().starts_with(answer), "{habit}: {found}");
        assert!(
            found["source"].as_str().is_some_and(|source| source.starts_with("vcc") && source.len() < 12),
            "{found}"
        );
    }
}

fn a_hang_is_stopped_with_its_children() {
    let folder = tempfile::tempdir().unwrap();
    let (program, lock) = (folder.path().join("jump.xf"), folder.path().join("lock"));
    fs::write(&program, "vcc k; 1").unwrap();
    let command = fixture(&format!("unruly 'parent={}' {{}}", lock.display()));
    let output = semlab(&["test", program.to_str().unwrap(), "--against", &command, "--timeout", "1"]);
    assert!(text(output.stdout).contains("expected 1, got timeout"));

    let lock = fs::File::open(lock).unwrap();
    let is_free = |_| lock.try_lock().inspect_err(|_| std::thread::sleep(std::time::Duration::from_millis(50))).is_ok();
    assert!((0..200).any(is_free), "the grandchild is still running");
}

fn a_broken_command_is_explained() {
    let commands = [
        ("--against", "no-such-interpreter {}".into(), "cannot start `no-such-interpreter`"),
        ("--against", "'unclosed {}".into(), "cannot split"),
        ("--against", fixture("student xfiber none no-such-file"), "fails even on the trivial program `1`"),
        ("--against-server", fixture("--list"), "a line that is no answer"),
    ];
    for (protocol, command, explanation) in commands {
        let output = semlab(&["diff", "--lang", "xfiber", protocol, &command]);
        assert_eq!(output.status.code(), Some(2));
        assert!(text(output.stderr).contains(explanation), "{command}");
    }
}

fn a_corpus_is_graded() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, text: &str| fs::write(folder.path().join(name), text).unwrap();
    write("sum; $(odd) <name>.xf", "1 + 2");
    write("quotient.xf", "-7 / 2");
    write("quotient.xf.expect", "format = 1\noutcome = 'value'\nvalue = '-3'");
    write("stuck.xf", "Nil.head");
    write("stuck.xf.expect", "format = 1\noutcome = 'error'");
    write("endless.xf", "def f() = f(); f()");
    write("endless.xf.expect", "format = 1\noutcome = 'limit'");
    let report = folder.path().join("report.xml");
    let word = |path: &Path| path.to_str().unwrap().to_owned();
    for (protocol, file) in [("--against", "{}"), ("--against-server", "")] {
        let command = fixture(&format!("student xfiber floor-division {file}"));
        let output = semlab(&["test", &word(folder.path()), protocol, &command, "--junit", &word(&report)]);
        assert_eq!(output.status.code(), Some(1));
        assert!(text(output.stdout).ends_with("expected \"-3\", got \"-4\"\n2 passed, 1 failed, 1 skipped\n"));
        let xml = fs::read_to_string(&report).unwrap();
        assert!(
            xml.contains(r#"tests="4" failures="1" errors="0" skipped="1""#) && xml.contains("&lt;name&gt;"),
            "{xml}"
        );
    }
}
