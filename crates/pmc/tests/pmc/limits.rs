use semlab_core::Outcome;

use crate::{assert_says, in_main, load, printed, run};

#[track_caller]
fn assert_leaves_x(statements: &str, expected: usize) {
    let text = in_main(&format!("int x; {statements} printf(\"%d\", x);"));
    assert_eq!(printed(run(&text)), expected.to_string());
    assert!(load(&text).desugar().len() < 100 * text.len());
}

#[test]
fn a_long_chain_is_not_nesting() {
    const LENGTH: usize = 20_000;
    assert_leaves_x(&"x++;".repeat(LENGTH), LENGTH);
    assert_leaves_x(&format!("x = 0{};", " + 1".repeat(LENGTH)), LENGTH);
    assert_leaves_x(&format!("{}7;", "x = ".repeat(LENGTH)), 7);
    assert_leaves_x(&format!("x = {}7;", "x ? 1 : ".repeat(LENGTH)), 7);
    assert_leaves_x(&format!("x = {}7;", "~".repeat(LENGTH)), 7);
    assert_leaves_x(&format!("{}x = 7;", "if (x); else ".repeat(LENGTH)), 7);
}

#[test]
fn a_thousand_levels_nest_and_many_more_are_refused() {
    let nested = |open: &str, middle: &str, close: &str, levels| open.repeat(levels) + middle + &close.repeat(levels);
    assert_leaves_x(&format!("x = {};", nested("abs((1 + ", "0", "))", 1_000)), 1_000);
    assert_leaves_x(&nested("if (1) try { x++; ", "", "} finally ;", 1_000), 1_000);
    assert_leaves_x(&format!("\n#define F(e) (e + 1)\nx = {};", nested("F(", "0", ")", 1_000)), 1_000);
    assert_says(&in_main(&nested("(", "0", ")", 20_000)), Outcome::Rejected, "nested more deeply");
    assert_says(&in_main(&nested("{", "", "}", 20_000)), Outcome::Rejected, "nested more deeply");
}

#[test]
fn an_exponential_macro_is_refused() {
    let doubling = |first: &str| {
        let levels: String = (0..60).map(|level| format!("#define A{} A{level} A{level}\n", level + 1)).collect();
        format!("#define A0 {first}\n{levels}int main() {{ A60; }}")
    };
    let nested = |body: &str| format!("#define G(x) {body}\n#define F(x) G(x)\n{}a{}", "F(".repeat(60), ")".repeat(60));
    let long_string = format!("\"{}\"", "x".repeat(50_000));
    for text in [doubling(""), doubling(&long_string), nested("x x"), nested("x ## x"), nested("#x")] {
        assert_says(&text, Outcome::Rejected, "past its limit");
    }
}

#[test]
fn one_huge_request_is_a_limit() {
    for body in ["malloc(1 << 40);", "calloc(1 << 20, 1 << 20);", "realloc(malloc(1), 1 << 40);"] {
        assert_says(&in_main(body), Outcome::Limit, "memory");
    }
    assert_says(&in_main("memset(malloc(1), 0, -1);"), Outcome::Error, "out of bounds");
    assert_eq!(printed(run(&in_main("printf(\"%d\", calloc(1 << 40, 1 << 40));"))), "0");
}
