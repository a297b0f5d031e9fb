//! What is refused before running, where, and in which words.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use semlab_core::{Lang, Limits, Outcome, Source};

use crate::{clauses, error, printed, python, run};

#[test]
fn a_construct_outside_the_subset_is_named() {
    for (construct, word) in [
        ("from a import b", "import"),
        ("async def f(): pass", "async"),
        ("match x:\n case 1: pass", "match"),
        ("{x for x in y}", "set"),
        ("@d\ndef f(): pass", "decorator"),
        ("x = 1j", "float"),
        ("x /= 2", "float"),
        ("b''", "bytes"),
        ("(x := 1)", ":="),
        ("a @ b", "@"),
        ("...", "..."),
        ("def f(a, /): pass", "/"),
        ("x: int = 1", "annotation"),
        ("class A(metaclass=B): pass", "inheritance"),
        ("continue", "continue"),
        ("class A: return", "return"),
        ("def f(x): global x", "global"),
        ("def f(): x = 1; nonlocal x", "nonlocal"),
        ("raise", "raise"),
        ("def f(self): super().f()", "super"),
        ("x.__dict__", "__dict__"),
        ("round(1)", "round"),
        ("f(a=1, a=2)", "repeated"),
        ("lambda a, a: 0", "repeated"),
        ("*a, *b = c", "starred"),
        ("x = *a", "starred"),
        ("f'{x:.2f}'", "format spec"),
        ("'\\ud800'", "surrogate"),
        ("é = 1", "U+00E9"),
    ] {
        let report = run(&format!("print('never')\n{construct}\n"));
        let (line, message) = error(&report);
        assert_eq!((report.outcome, line), (Outcome::Rejected, 2), "{construct}");
        assert!(message.contains(word), "{construct}: {message}");
    }
}

#[test]
fn a_missing_built_in_may_be_defined_and_annotations_are_ignored() {
    assert_eq!(printed("def round(x: float) -> set: return x\nprint(round(1))"), "1\n");
}

#[test]
fn a_no_break_space_is_white_space_outside_strings() {
    assert_eq!(printed("if\u{A0}1:\n\u{A0}\u{A0}x = 'a\u{A0}'\n  print(len(x), ord(x[1]))"), "2 160\n");
}

#[test]
fn an_early_end_is_incomplete_and_other_mistakes_are_not() {
    let is_incomplete = |lang: &Lang, program: &str| {
        let report = lang.load(&Source::new("test", program)).err().expect(program);
        report.error().unwrap().is_incomplete()
    };
    let unfinished = [
        "x = (1,",
        "x = {1:\n",
        "f(a,\n  b",
        "s = '''a\n",
        "f'''{1}",
        "if x:",
        "def f():\n",
        "class A:\n def f(self):\n",
    ];
    for program in unfinished.into_iter().chain(["try:\n  pass\n", "x = 1 + \\\n", "if x:\n  pass\nelse:\n"]) {
        assert!(is_incomplete(&python(), program), "{program}");
    }
    for program in ["x = 1 +\n", "s = 'a\n", "x = 1)", "if x:\npass", "if x\n", "x = (1 2", "f'{1", "import a\nif x:"] {
        assert!(!is_incomplete(&python(), program), "{program}");
    }
    assert!(is_incomplete(&clauses(), "f = def f() = {\npass\n"));
    assert!(!is_incomplete(&clauses(), "x = [y,\n"));
}

#[test]
fn clauses_are_rejected_at_the_first_line_that_does_not_parse() {
    for faulty in
        ["x = 1 2", "x = \"\\q\"", "x = \"open", "x = 'a'", "}", "x = (,)", "x = - 1", "* : * : pass", "x = 1a"]
    {
        let report = clauses().run(&format!("goto nowhere\n{faulty}\nx = $\n"), Limits::new());
        assert_eq!((report.outcome, error(&report).0), (Outcome::Rejected, 2), "{faulty}");
    }
}

#[test]
fn labels_and_attributes_may_be_keywords() {
    let program = "f = def f() = {\n}\ngoto if\n1a : * : return f\nif:*: f.pass = f\nx = f.pass\ngoto 1a\n";
    assert_eq!(clauses().run(program, Limits::new()).value.as_deref(), Some("<function f>"));
}

fn soup(words: &'static str) -> impl Strategy<Value = String> {
    let words: Vec<_> = words.split('|').collect();
    prop::collection::vec(prop::sample::select(words), 0..14).prop_map(|words| words.concat())
}

proptest! {
    #![proptest_config(Config { cases: 3000, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_failure_of_python_has_a_place(
        program in soup("x|x|1|'é'|f'{x}'|(|)|[|]|{|}|:|,|=|*|**|-|.x|\n|\n |\u{A0}|if |else|for | in |lambda |def f():|class A:|try:|except|finally:|del |global |return|raise |super()"),
    ) {
        let report = python().run(&program, Limits::new().with_steps(2000));
        prop_assert!(report.outcome == Outcome::Value || report.error().is_some_and(|error| error.span().is_some()));
    }

    #[test]
    fn any_failure_of_clauses_has_a_place(
        program in soup("x = |x|*new|1|\"a\"|(x)|[x]|.x|\n|\n|l:*:|:l:|goto l|catch x|raise x|return x|nonlocal |undefined|def f(x) = {\n|\n}\n"),
    ) {
        let report = clauses().run(&program, Limits::new().with_steps(2000));
        prop_assert!(report.outcome == Outcome::Value || report.error().is_some_and(|error| error.span().is_some()));
    }
}
