//! What `desugar` prints is a `.pyf` program that does the same.

use std::path::{Path, PathBuf};

use semlab_core::{Lang, Limits, Outcome, Source};

use crate::{clauses, printed, python};

fn files(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

fn desugared(lang: &Lang, program: &str) -> Option<String> {
    Some(lang.load(&Source::new("test", program)).ok()?.desugar())
}

#[test]
fn the_desugared_corpus_does_the_same_in_the_same_steps() {
    let mut compared = 0;
    for path in files(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../corpus/pyflow")) {
        let lang = match path.extension().and_then(|extension| extension.to_str()) {
            Some("py") => python(),
            Some("pyf") => clauses(),
            _ => continue,
        };
        let program = std::fs::read_to_string(&path).unwrap();
        let Some(lowered) = desugared(&lang, &program) else { continue };
        let [before, after] = [lang.run(&program, Limits::new()), clauses().run(&lowered, Limits::new())];
        assert_eq!(
            (before.outcome, before.steps, before.stdout),
            (after.outcome, after.steps, after.stdout),
            "{}",
            path.display()
        );
        compared += 1;
    }
    assert!(compared > 50, "only {compared} programs were found");
}

#[test]
fn an_operator_is_spelt_out_under_its_line() {
    let expected = "\
# 1: c = a + b
             *c = a.__class__
   : slow1 : *m = *c.__add__
             *t1 = *m(a, b)
             *d = *is(*t1, *NotImplemented)
             goto done1 if not *d
 slow1 : * : catch *e
             *m = \"__radd__\"
             *t1 = *reflect(a, b, *m)
 done1 : * : c = *t1
";
    let words = |text: &str| text.lines().map(|line| line.trim().to_owned()).collect::<Vec<_>>();
    assert_eq!(words(&desugared(&python(), "c = a + b").unwrap()), words(expected));
}

#[test]
fn a_long_program_means_the_same_with_its_operators_as_single_calls() {
    let program = include_str!("../../../../corpus/pyflow/python/semantics/reflected-operators.py");
    let long = format!("{program}#{}\n", "-".repeat(200_000));
    assert!(!desugared(&python(), &long).unwrap().contains("*reflect"));
    assert_eq!(printed(&long), printed(program));
}

#[test]
fn any_text_survives_as_a_literal_and_as_a_comment() {
    let program = "print('\\0\\x1b\\r\\n\\\\\"#\u{2028}\u{85}é')  # \u{1b}[2J \u{c} }\n";
    let report = clauses().run(&desugared(&python(), program).unwrap(), Limits::new());
    assert_eq!((report.outcome, report.stdout), (Outcome::Value, printed(program).into_bytes()));
}
