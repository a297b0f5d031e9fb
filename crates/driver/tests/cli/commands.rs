//! Reports, statuses and messages of the everyday commands.

use std::io::Read;
use std::process::{Command, Stdio};

use serde_json::json;

use crate::{folder_of, report, semlab, semlab_in};

#[test]
fn run_prints_the_value() {
    let ran = semlab(&["run", "corpus/xfiber/early-exit.xf"]);
    assert_eq!((ran.status, ran.stdout.as_str(), ran.stderr.as_str()), (0, "(42, 0)\n", ""));
}

#[test]
fn a_report_has_every_field() {
    let mut report = report("xfiber", "1 + true", &[]);
    let notes = report["diagnostics"][0].as_object_mut().unwrap().remove("notes").unwrap();
    let diagnostic =
        json!({"severity": "error", "message": "cannot add Int and Boolean", "line": 1, "column": 1, "help": null});
    let expected = json!({
        "schema": 1, "lang": "xfiber", "outcome": "error", "value": null, "stdout": "", "stderr": "", "exit": 1,
        "steps": 3, "diagnostics": [diagnostic],
    });
    assert_eq!(report, expected);
    assert_eq!(notes[0], "IAdd needs two integers, but got 1 and true");
}

#[test]
fn the_exit_status_tells_what_happened() {
    let status = |source| semlab(&["run", "--lang", "magnet", "--max-steps", "50", "-e", source]).status;
    assert_eq!(["-1", "1 / 0", "1 +", "while (true) 0"].map(status), [0, 1, 3, 4]);
}

#[test]
fn wrong_usage_says_what_to_do() {
    for (args, advice) in [
        (&["run", "missing.xf"][..], "cannot read missing.xf"),
        (&["run", "corpus"], "cannot read corpus"),
        (&["run", "README.md"], "give --lang"),
        (&["run", "-e", "1"], "needs --lang"),
        (&["run", "--lang", "xfibre", "-e", "1"], "did you mean `xfiber`"),
        (&["run", "--lang", "magnet", "-e", "1", "--timeout", "soon"], "number of seconds"),
        (&["rules", "magnet", "IYeild"], "did you mean `IYield`"),
    ] {
        let ran = semlab(args);
        assert!(ran.status == 2 && ran.stdout.is_empty() && ran.stderr.contains(advice), "{args:?}: {}", ran.stderr);
    }
}

#[test]
fn extensions_match_in_any_case_and_lang_wins() {
    let folder = folder_of(&[("P.XF", "true == true")]);
    assert_eq!(semlab_in(folder.path(), &["run", "P.XF"], "").status, 1);
    assert_eq!(semlab_in(folder.path(), &["run", "P.XF", "--lang", "magnet"], "").stdout, "true\n");
}

#[test]
fn check_warns_of_surprises_without_running() {
    for (lang, source, words) in [
        ("magnet", "function f(n) { f(n) } f(1)", "not recursive"),
        ("magnet", "var g = () =>* 0; for (x of g()) continue", "never advances"),
        ("magnet", "var total = 0; totl", "did you mean `total`"),
        ("magnet", "return 1", "outside a function"),
        ("magnet", "while (true) () => break", "outside a loop"),
        ("magnet", "() =>* !(yield 1)", "inside a condition"),
        ("magnet", "while (false) var x = 1; x", "takes the rest"),
        ("xfiber", "if (true) 1 else return 2", "outside a function"),
        ("xfiber", "val b = true; b == true", "integers only"),
        ("xfiber", "try 1 catch 2", "not a function"),
    ] {
        let ran = semlab(&["check", "--lang", lang, "-e", source]);
        assert!(ran.status == 0 && ran.stdout.is_empty() && ran.stderr.contains(words), "{source}: {}", ran.stderr);
    }
}

#[test]
fn check_is_silent_about_ordinary_programs() {
    for path in ["corpus/magnet/fibonacci.magnet", "corpus/magnet/exceptions.magnet", "corpus/xfiber/sort.xf"] {
        assert_eq!(semlab(&["check", "--json", path]).json()["diagnostics"], json!([]), "{path}");
    }
}

#[test]
fn desugar_shows_the_core_form() {
    let core = |lang, source| semlab(&["desugar", "--lang", lang, "-e", source]).stdout;
    assert_eq!(core("magnet", "x--"), "var %old = x; x = x + 1 * -1; %old\n");
    assert_eq!(core("xfiber", "x => !x"), "x => vcc return; if (x) false else true\n");
}

#[test]
fn langs_and_completions_name_what_there_is() {
    assert!(semlab(&["langs"]).stdout.contains("46 rules  X-FIBER"));
    assert!(semlab(&["completions", "bash"]).stdout.contains("--max-steps"));
}

#[test]
fn a_closed_pipe_ends_a_command_quietly() {
    let mut child = Command::new(env!("CARGO_BIN_EXE_semlab"))
        .args(["trace", "--lang", "magnet", "-e", "while (true) 0"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 100]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr.as_slice()), (Some(0), &[][..]));
}
