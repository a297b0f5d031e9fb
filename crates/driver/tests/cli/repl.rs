//! `semlab repl`, fed from a pipe.

use crate::{Ran, root, semlab_in};

fn session(lang: &str, lines: &[&str]) -> Ran {
    semlab_in(&root(), &["repl", "--lang", lang], lines.join("\n"))
}

fn assert_prints(lang: &str, lines: &[&str], expected: &[&str]) {
    let ran = session(lang, lines);
    assert_eq!((ran.stdout.lines().collect::<Vec<_>>().as_slice(), ran.stderr.as_str()), (expected, ""));
}

#[test]
fn xfiber_keeps_definitions_and_reads_on_when_an_entry_is_unfinished() {
    let lines = ["val x = 40;", "x + 2", "def f(n) =", "  n +", "  x;", "f(1)", "def f(n) = 2", "f(1) *", "3"];
    assert_prints("xfiber", &lines, &["42", "41", "6"]);
}

#[test]
fn magnet_keeps_the_effects_of_expressions() {
    let lines =
        ["var x = 40", "x += 2", "function* g() {", "yield x; 7 }", "var i = g();", "i.next().value", "i.next().value"];
    assert_prints("magnet", &lines, &["42", "42", "7"]);
}

#[test]
fn an_error_loses_nothing_and_leaves_nothing() {
    let ran = session("magnet", &["var x = 1;", "x = 2; x / 0", "1 2", ":nonsense", "x", "(x"]);
    assert_eq!((ran.status, ran.stdout.as_str()), (0, "1\n"));
    for words in ["division by zero", "<repl>:2:8", "found `2`", "no command `:nonsense`", "the program ends"] {
        assert!(ran.stderr.contains(words), "{words}: {}", ran.stderr);
    }
}

#[test]
fn load_keeps_the_definitions_of_a_program() {
    assert_prints("xfiber", &[":load corpus/xfiber/early-exit.xf", "product(6 :: 7 :: Nil)"], &["(42, 0)", "42"]);
}

#[test]
fn commands_show_an_entry_without_the_earlier_ones() {
    let ran =
        session("xfiber", &["val x = 2 * 3;", ":trace x + 1", ":desugar -x", ":rules ISwap", ":help", ":quit", "999"]);
    for (words, is_shown) in
        [("IAdd", true), ("IMul", false), ("x * -1", true), ("swap, k", true), (":load", true), ("999", false)]
    {
        assert_eq!(ran.stdout.contains(words), is_shown, "{words}: {}", ran.stdout);
    }
}

#[test]
fn pmc_takes_declarations_statements_and_expressions() {
    let lines = [
        "int x = 40;",
        "x + 2",
        "int add(int n) {",
        "  return x + n;",
        "}",
        "x = 1;",
        "int y = add(x);",
        "y",
        "for (x = 0; x < 2; x++)",
        "  puts(\"hi\");",
        "int add(int n) { return n; }",
        "add(7)",
    ];
    assert_prints("pmc", &lines, &["42", "2", "hi", "hi", "7"]);
}

#[test]
fn dart_takes_declarations_statements_and_expressions() {
    let lines = [
        "var xs = [1];",
        "var before = xs.length",
        "xs.add(2)",
        "before",
        "class P {",
        "  final n = 5;",
        "}",
        "int total() => xs.length + P().n;",
        "print(total());",
        "var xs = 'again';",
        "xs",
    ];
    assert_prints("kernel", &lines, &["1", "7", "again"]);
}

#[test]
fn a_python_block_ends_at_a_blank_line_or_the_next_statement() {
    let lines = [
        "x = 40",
        "x + 2",
        "def f(n):",
        "    if n:",
        "        return 'yes'",
        "    print('no')",
        "",
        "f(1)",
        "# a note",
        "f(0)",
        "if x < 0:",
        "    y = 1",
        "else:",
        "    y = 2",
        "y",
    ];
    assert_prints("python", &lines, &["42", "'yes'", "no", "2"]);
}

#[test]
fn functions_and_classes_see_the_variables_entered_before_them() {
    let lines = ["int* p = calloc(2, 8);", "p[1] = 5;", "int second() { return p[1]; }", "second()"];
    assert_prints("pmc", &[&lines[..], &["int* p = calloc(2, 8)", "second()"]].concat(), &["5", "0"]);
    let lines = ["int x = 40;", "int add(int n) => n + x;", "class A { get m => add(2); }", "A().m"];
    assert_prints("kernel", &lines, &["42"]);
}

#[test]
fn an_entry_that_ends_the_program_does_not_silence_later_ones() {
    for (lang, lines) in [
        ("pmc", ["int x = 7;", "exit(0)", "x"]),
        ("pmc", ["int x = 7;", "if (x) return 0;", "x"]),
        ("kernel", ["var x = 7;", "return;", "x"]),
        ("pyflow", ["x = 7", "return x", "x"]),
    ] {
        let ran = session(lang, &lines);
        assert!(ran.stdout == "7\n" && ran.stderr.contains("ends the program"), "{lines:?}: {}", ran.stderr);
    }
}

#[test]
fn an_open_bracket_continues_on_the_next_line() {
    assert_prints("python", &["x = [1,", "2]", "(x +", "[3])"], &["[1, 2, 3]"]);
    assert_prints("kernel", &["var x = [1,", "2];", "x +", "[3]"], &["[1, 2, 3]"]);
    assert_prints("pmc", &["int x = abs(", "-2);", "x +", "1"], &["3"]);
    assert_prints("pyflow", &["f = def f(x) = {", "return x", "}", "y = 4", "f(y)"], &["4"]);
}

#[test]
fn an_error_speaks_of_the_entry_and_not_of_what_surrounds_it() {
    for (lang, entry, words) in [
        ("python", "x =", "expected an expression"),
        ("kernel", "missing();", "undefined name"),
        ("pmc", "1 + * / 2", "expected an expression"),
    ] {
        let said = session(lang, &[entry]).stderr;
        assert!(said.contains(words), "{entry}: {said}");
    }
}
