use semlab_core::derivation::{Bounds, derive};

use crate::{in_main, start};

/// A line for each judgement, with how many premises are left out before and after those shown.
fn outline(text: &str, bounds: Bounds) -> Vec<String> {
    let derivation = derive(&mut start(text, ""), bounds).expect("±C is big-step");
    let judgements = derivation.judgements();
    for judgement in judgements {
        assert!(judgement.premises.iter().all(|&premise| judgements[premise].depth == judgement.depth + 1));
    }
    let lines = judgements.iter().map(|judgement| {
        let (rule, result) = (judgement.rule.map_or("?", |rule| rule.name), judgement.result.as_deref().unwrap_or("?"));
        let elided = match (judgement.elided_before, judgement.elided_after) {
            (0, 0) => String::new(),
            (before, after) => format!(" [{before}, {after}]"),
        };
        format!("{}{rule}: {} ⇒ {result}{elided}", " ".repeat(judgement.depth), judgement.phrase)
    });
    lines.collect()
}

const SUM: &str = "int main() { return 1 + 2 * 3; }";

#[test]
fn premises_stand_in_the_order_of_evaluation() {
    let expected = [
        "Prog: program ⇒ 7",
        " Fun: int main() { return 1 + 2 * 3; } ⇒ nil",
        " Block-Next: { return 1 + 2 * 3; } ⇒ ret 7",
        "  Return-Some: return 1 + 2 * 3; ⇒ ret 7",
        "   Add: 1 + 2 * 3 ⇒ 7",
        "    Mul: 2 * 3 ⇒ 6",
        "     Cst: 3 ⇒ 3",
        "     Cst: 2 ⇒ 2",
        "    Cst: 1 ⇒ 1",
    ];
    assert_eq!(outline(SUM, Bounds::new()), expected);
}

#[test]
fn what_is_out_of_bounds_is_counted() {
    assert_eq!(outline(SUM, Bounds::new().depth(4))[5..], ["    Mul: 2 * 3 ⇒ 6 [0, 2]", "    Cst: 1 ⇒ 1"]);
    assert_eq!(outline(SUM, Bounds::new().judgements(1)), ["Prog: program ⇒ 7 [0, 2]"]);
}

#[test]
fn a_window_is_rooted_at_the_judgement_that_spans_it() {
    // Steps 4 to 8 are Cst, Cst, Mul, Cst and Add.
    assert_eq!(outline(SUM, Bounds::new().steps(5..=6)), ["Mul: 2 * 3 ⇒ 6 [1, 0]", " Cst: 2 ⇒ 2"]);
    assert_eq!(outline(SUM, Bounds::new().steps(6..=7)), ["?: 1 + 2 * 3 ⇒ ?", " Mul: 2 * 3 ⇒ 6 [2, 0]", " Cst: 1 ⇒ 1"]);
    assert_eq!(outline(SUM, Bounds::new().steps(100..=200)), [""; 0]);
}

#[test]
fn a_late_window_of_a_loop_stays_shallow() {
    let lines = outline(&in_main("while (1);"), Bounds::new().steps(100_004..=100_009).depth(0));
    assert_eq!(lines, ["While-True: while (1) ; ⇒ ? [0, 4]"]);
}

#[test]
fn an_error_leaves_the_partial_tree() {
    let lines = outline(&in_main("1 / 0;"), Bounds::new());
    assert_eq!(lines[3..], ["  ?: 1 / 0; ⇒ ?", "   ?: 1 / 0 ⇒ ?", "    Cst: 0 ⇒ 0", "    Cst: 1 ⇒ 1"]);
}

#[test]
fn a_flag_names_only_the_judgements_that_it_cuts_short() {
    let lines = outline("int f() { throw E(4); } int main() { try -f(); catch (E) ; }", Bounds::new().depth(5));
    let expected = [
        "  Try-Catch: try -f(); catch (E _) ; finally { } ⇒ nil",
        "   Propagate: -f(); ⇒ E 4",
        "    Propagate: -f() ⇒ E 4",
        "     Call: f() ⇒ E 4 [0, 1]",
    ];
    assert_eq!(lines[4..8], expected);
}
