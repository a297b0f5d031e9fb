//! `semlab test` and its files.

use std::fs;

use crate::{folder_of, semlab_in};

#[test]
fn a_program_fails_until_it_is_blessed_and_again_when_it_changes() {
    let folder = folder_of(&[("p.xf", "1 + 1")]);
    let test = |options: &[&str]| semlab_in(folder.path(), &[&["test", "."], options].concat(), "");
    assert_eq!(test(&[]).status, 1);
    assert_eq!(test(&["--bless"]).status, 0);
    let written = fs::read_to_string(folder.path().join("p.xf.expect")).unwrap();
    assert_eq!(written, "format = 1\noutcome = \"value\"\nvalue = \"2\"\n");
    assert_eq!(test(&[]).status, 0);

    fs::write(folder.path().join("p.xf"), "1 + 2").unwrap();
    let ran = test(&[]);
    assert!(ran.status == 1 && ran.stdout.contains(r#"expected "2", got "3""#), "{}", ran.stdout);
}

/// Users keep these files, so this one must open unchanged in every later release.
#[test]
fn every_field_of_format_1_is_read() {
    let expectation = "# why\nformat = 1\nnote = \"n\"\nargs = [\"a\"]\nstdin = \"i\"\nmax_steps = 9\noutcome = \"error\"\n\
                       exit = 1\nline = 1\nmentions = \"ZERO\"\nsteps = 3\nstdout = \"\"\nstderr = \"\"\n";
    let folder = folder_of(&[("p.xf", "1 / 0"), ("p.xf.expect", expectation)]);
    assert_eq!(semlab_in(folder.path(), &["test", "p.xf"], "").stdout, "1 passed, 0 failed\n");
}

#[test]
fn a_file_that_cannot_be_understood_fails_and_is_not_overwritten() {
    for (text, words) in [
        ("format = 2\nfuture = true\n", "newer semlab"),
        ("outcome = \"value\"\n", "format = 1"),
        ("format = 1\nvaleu = \"1\"\n", "p.xf.expect:2"),
    ] {
        let folder = folder_of(&[("p.xf", "1"), ("p.xf.expect", text)]);
        let ran = semlab_in(folder.path(), &["test", ".", "--bless"], "");
        assert!(ran.status == 1 && ran.stdout.contains(words), "{}", ran.stdout);
        assert_eq!(fs::read_to_string(folder.path().join("p.xf.expect")).unwrap(), text);
    }
}

#[test]
fn coverage_names_the_rules_that_never_fired() {
    let folder = folder_of(&[("p.xf", "1")]);
    let ran = semlab_in(folder.path(), &["test", ".", "--bless", "--require-coverage"], "");
    assert!(ran.status == 1 && ran.stdout.contains("1 of 46") && ran.stdout.contains("EId EBool"), "{}", ran.stdout);
}

#[test]
fn junit_output_keeps_text_as_text() {
    let expectation = "format = 1\noutcome = \"value\"\nvalue = \"]]>&\"\n";
    let folder = folder_of(&[("a&b.xf", "x => x"), ("a&b.xf.expect", expectation)]);
    semlab_in(folder.path(), &["test", ".", "--junit", "report.xml"], "");
    let xml = fs::read_to_string(folder.path().join("report.xml")).unwrap();
    for escaped in ["failures=\"1\"", "a&amp;b.xf", "]]&gt;&amp;", "&lt;function&gt;"] {
        assert!(xml.contains(escaped), "{xml}");
    }
}
