use semlab_core::Outcome;

use crate::{assert_says, in_main, run};

fn lines_of_diagnostics(text: &str) -> Vec<usize> {
    let report = run(text);
    report.diagnostics.iter().filter_map(|found| Some(report.source.line_of(found.span()?.start()))).collect()
}

#[test]
fn each_static_error_says_what_is_wrong() {
    for (body, words) in [
        ("puts(\"a\" 1);", "expected `)`"),
        ("int* t; t[0](1);", "only a name can be called"),
        ("int *a, *b;", "stars belong to the type"),
        ("switch (1) { default: case 1: }", "must be the last"),
        ("'ab';", "one byte"),
        ("1.5;", "floating-point"),
        ("0x;", "not an integer"),
        ("\"open;", "not closed"),
        ("main = 1;", "lvalue"),
        ("&1;", "lvalue"),
        ("int a, a;", "`a` is defined twice"),
        ("try ; catch (E va_arg) ;", "reserved"),
        ("assert(1, 2);", "exactly one argument"),
        ("0 ? x : 1;", "undeclared variable `x`"),
        ("if (1) int x; x;", "undeclared variable `x`"),
        ("\n#define F(a) a\nF(1, 2);", "takes 1 argument"),
        ("\n#define F(a) #b\n", "followed by a parameter"),
        ("\n#define J(a, b) a ## b\nJ(+, 1);", "does not give one token"),
        ("\n#if\n#endif\n", "condition is missing"),
        ("\n#if 1\n#else\n#elif 1\n#endif\n", "cannot follow `#else`"),
        ("\n#endif\n", "has no `#if`"),
        ("\n#defin X\n", "did you mean `#define`"),
        ("\n#error not  yet\n", "#error not yet"),
    ] {
        assert_says(&in_main(body), Outcome::Rejected, words);
    }
    assert_says("int g = 1 / 0; int main() {}", Outcome::Rejected, "not constant");
}

#[test]
fn warnings_let_the_program_run() {
    for (body, words) in [
        ("main; if (0) main(1);", "takes 0 arguments"),
        ("if (0) prinft(\"\");", "did you mean `printf`"),
        ("if (0) 1 % (2 - 2);", "constant zero"),
        ("int x; x <<= -1;", "negative shift"),
        ("try ; catch (E) ; catch (E) ;", "`catch (E)` is repeated"),
        ("try ; catch (_) ; catch (E) ;", "after a wildcard"),
        ("try ; catch (_ x) x;", "wildcard cannot have a variable"),
    ] {
        assert_says(&in_main(body), Outcome::Value, words);
    }
}

#[test]
fn errors_keep_their_lines_and_their_order() {
    assert_eq!(lines_of_diagnostics("int main() {\n x;\n break;\n}\nint g = y;\nint g;"), [2, 3, 5, 6]);
    assert_eq!(lines_of_diagnostics("int ma\\\nin() { /*\n*/ x; }"), [3]);
    assert_eq!(lines_of_diagnostics("#define F(a, b) a + b\nint main() { F(1,\n x);\n y; }"), [2, 4]);
    assert_eq!(lines_of_diagnostics("int main() { 1 1; }\n#include <stdio.h>"), [1]);
}

#[test]
fn only_an_early_end_is_incomplete() {
    let is_incomplete = |text| run(text).error().expect("the text is no program").is_incomplete();
    for text in ["int main() {", "int main() { 1 +", "/* open", "#if 1\n", "#define F(x) x\nF(1,"] {
        assert!(is_incomplete(text), "{text}");
    }
    for text in ["int main() { 1 + ; }", "#if 1 +\n#endif", "int main() { \"open"] {
        assert!(!is_incomplete(text), "{text}");
    }
}
