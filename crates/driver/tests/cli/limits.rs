//! The limits of `docs/limits.md`. ±C, Dart and pyflow test theirs in their own crates too.

use serde_json::Value;

use crate::{report, root, semlab_in};

/// For each surface: a comment's start, and a program that gives `5 - 3` in the place of `{}`.
const SURFACES: &[(&str, &str, &str)] = &[
    ("magnet", "//", "var x =\n{};\nx"),
    ("xfiber", "//", "val x =\n{};\nx"),
    ("pmc", "//", "int main() {\n  printf(\"%d\", {});\n  return 0;\n}"),
    ("kernel", "//", "void main() {\n  print({});\n}"),
    ("python", "#", "if True:\n    print({})"),
];

/// A program's value, or what it printed.
fn result(report: &Value) -> &str {
    assert_eq!(report["outcome"], "value", "{}", report["diagnostics"]);
    report["value"].as_str().or(report["stdout"].as_str()).unwrap().trim_end()
}

fn said(report: &Value) -> String {
    report["diagnostics"].to_string()
}

fn with(program: &str, expression: &str) -> String {
    program.replace("{}", expression)
}

#[test]
fn every_way_of_saving_a_file_gives_the_same_result() {
    for &(lang, comment, program) in SURFACES {
        let text = format!("{comment} café\n{}\n", with(program, "5 -\u{A0}3"));
        let utf16 =
            |bytes: fn(u16) -> [u8; 2]| format!("\u{FEFF}{text}").encode_utf16().flat_map(bytes).collect::<Vec<_>>();
        let latin1 = text.replace('\u{A0}', " ").chars().map(|c| c as u8).collect();
        let line_ends = ["\n", "\r\n", "\r"].map(|end| text.replace('\n', end).into_bytes());
        let marked = [format!("\u{FEFF}{text}").into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes), latin1];
        for bytes in line_ends.into_iter().chain(marked) {
            assert_eq!(result(&report(lang, bytes.clone(), &[])), "2", "{lang}: {bytes:?}");
        }
    }
}

#[test]
fn a_typographic_minus_is_named_with_what_to_write() {
    for &(lang, _, program) in SURFACES {
        let report = report(lang, with(program, "5 − 3"), &[]);
        assert!(
            report["outcome"] == "rejected" && said(&report).contains("U+2212") && said(&report).contains("`-`"),
            "{lang}"
        );
    }
}

#[test]
fn a_chain_of_100_000_operators_works() {
    for &(lang, _, program) in SURFACES {
        assert_eq!(result(&report(lang, with(program, &vec!["1"; 100_000].join(" + ")), &[])), "100000", "{lang}");
    }
}

#[test]
fn other_long_chains_work_and_can_be_checked_and_printed() {
    for (lang, link, end, value) in [
        ("xfiber", "val x = 1; ", "x", "1"),
        ("xfiber", "if (false) 0 else ", "2", "2"),
        ("xfiber", "x => ", "x", "<function>"),
        ("xfiber", "- ", "3", "3"),
        ("magnet", "1; ", "2", "2"),
        ("magnet", "var x = 1; x++; ", "x", "2"),
        ("magnet", "function f() { 4 } ", "f()", "4"),
        ("magnet", "if (false) 0 else ", "2", "2"),
    ] {
        let source = link.repeat(100_000) + end;
        assert_eq!(result(&report(lang, source.as_str(), &[])), value, "{link}");
        for command in ["check", "desugar"] {
            assert_eq!(semlab_in(&root(), &[command, "--lang", lang, "-"], source.as_str()).status, 0, "{link}");
        }
    }
}

#[test]
fn a_thousand_levels_work_and_far_more_are_refused() {
    let nested = |depth| format!("{}7{}", "(0 + ".repeat(depth), ")".repeat(depth));
    for &(lang, _, program) in SURFACES {
        assert_eq!(result(&report(lang, with(program, &nested(1000)), &[])), "7", "{lang}");
        let refusal = report(lang, with(program, &nested(200_000)), &[]);
        assert!(refusal["outcome"] == "rejected" && said(&refusal).contains("nest"), "{lang}: {}", said(&refusal));
    }
}

#[test]
fn a_syntax_error_deep_in_nested_forms_is_found() {
    for (lang, opening) in [("xfiber", "val x = "), ("xfiber", "if ("), ("magnet", "var x = "), ("magnet", "try {")] {
        assert!(said(&report(lang, opening.repeat(1000) + "*", &[])).contains("expected an expression"), "{opening}");
    }
}

#[test]
fn a_source_over_16_mib_is_refused() {
    let report = report("xfiber", " ".repeat(16 << 20) + "1", &[]);
    assert!(report["outcome"] == "rejected" && said(&report).contains("16 MiB"));
}

#[test]
fn recursion_goes_a_million_deep() {
    let xfiber = "def depth(n) = if (n == 0) 0 else 1 + depth(n - 1); depth(1000000)";
    let magnet = "var depth = 0; depth = n => if (n == 0) 0 else 1 + depth(n - 1); depth(1000000)";
    for (lang, source) in [("xfiber", xfiber), ("magnet", magnet)] {
        assert_eq!(result(&report(lang, source, &[])), "1000000");
    }
}

#[test]
fn a_million_long_value_is_built_compared_printed_and_dropped() {
    let list = "def ones(n, xs) = if (n == 0) xs else ones(n - 1, 1 :: xs); val n = ones(1000000, Nil).head; ones(1000000, Nil)";
    assert_eq!(result(&report("xfiber", list, &[])), "(1 :: ".repeat(1_000_000) + "Nil" + &")".repeat(1_000_000));
    let nest = "var i = (() =>* 0)(); i.next(); var r = 0; var n = 0; while (n < 1000000) { r = i.next(r); n += 1 }; \
                if (r == r) r else 0";
    assert_eq!(
        result(&report("magnet", nest, &[])),
        "{ value: ".repeat(1_000_000) + "0" + &", done: true }".repeat(1_000_000)
    );
}

#[test]
fn what_outgrows_the_memory_limit_ends_as_a_limit() {
    for (lang, source) in [
        ("xfiber", "def f(n) = 1 + f(n); f(0)"),
        ("magnet", "var f = 0; f = n => 1 + f(n); f(0)"),
        ("magnet", "var n = 3; while (true) n *= n"),
        ("xfiber", "def pair(v, n) = if (n == 0) v else pair((v, v), n - 1); pair(12345678901234567890, 200)"),
    ] {
        let report = report(lang, source, &["--max-memory", "32"]);
        assert!(report["outcome"] == "limit" && said(&report).contains("32 MiB"), "{source}: {}", said(&report));
    }
}

#[test]
fn a_loop_that_keeps_nothing_stays_within_a_small_limit() {
    let cycles = "var n = 0; while (n < 600000) { var f = 0; f = () => f; var i = (() =>* yield f)(); n += 1 }; n";
    let large =
        "var big = 2; var n = 0; while (n++ < 20) big *= big; while (n < 5000) { var copy = big + n; n += 1 }; n";
    let tail_calls = "def loop(n) = if (n == 1000000) n else loop(n + 1); loop(0)";
    for (lang, source, value) in
        [("magnet", cycles, "600000"), ("magnet", large, "5000"), ("xfiber", tail_calls, "1000000")]
    {
        assert_eq!(result(&report(lang, source, &["--max-memory", "32"])), value);
    }
}

#[test]
fn an_endless_loop_ends_at_the_timeout() {
    let report = report("magnet", "while (true) 0", &["--timeout", "0.05"]);
    assert!(report["outcome"] == "limit" && said(&report).contains("time limit"));
}
