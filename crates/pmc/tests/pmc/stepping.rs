use semlab_core::Run;
use semlab_core::text::Detail;

use crate::{in_main, printed, start};

fn rules(text: &str) -> String {
    let mut run = start(text, "");
    std::iter::from_fn(|| run.step().map(|rule| rule.name)).collect::<Vec<_>>().join(" ")
}

fn focus(run: &Run) -> &str {
    run.program().source().slice(run.focus().expect("the run is under way"))
}

fn component(run: &Run, name: &str) -> Vec<String> {
    let view = run.view(Detail::default());
    view.components().iter().find(|component| component.name == name).expect("it is shown").items.clone()
}

#[test]
fn a_rule_is_reported_once_it_is_known_to_apply() {
    assert_eq!(
        rules("int f(int x) { if (x) return x + 1; } int main() { f(2); }"),
        "Fun Fun Prog Block-Next Cst Call Block-Next Var If-True Cst Var Add Return-Some Propagate Call-Return \
         Expr Block-End Call-Return"
    );
}

#[test]
fn stepping_over_a_statement_runs_its_calls() {
    let mut run = start("int f(int n) { if (n) f(n - 1); putchar('0' + n); } int main() { f(2); puts(\"\"); }", "");
    while focus(&run) != "f(2);" {
        run.step();
    }
    let depth = run.depth();
    while run.depth() >= depth {
        run.step();
    }
    assert_eq!(run.io().stdout_from(0), b"012");
    run.step();
    assert_eq!(focus(&run), "puts(\"\");");
}

#[test]
fn a_view_shows_the_pending_work_and_what_pointers_lead_to() {
    let mut run = start(&in_main("char* s = \"hi\"; int f = puts; return s[0] * (2 + 3);"), "");
    while run.step().expect("the run goes on").name != "Add" {}
    run.step();
    assert_eq!(component(&run, "continuation")[..3], ["s[□]", "□ * 5", "return □;"]);
    let locals = component(&run, "locals");
    assert!(locals[0] == "f ↦ &puts" && locals[1].ends_with("→ \"hi\""), "{locals:?}");
}

#[test]
fn every_earlier_state_runs_on_to_the_same_output() {
    let text = r#"int calls;
        int order(int* a, int* b) { calls++; return *a - *b; }
        int main() {
            int* v = malloc(5000);
            for (int i = 0; i < 4; i++) v[i] = getchar() + rand() % 2;
            qsort(v, 4, 8, order);
            printf("%c%c%c%c %d", v[0], v[1], v[2], v[3], calls);
            free(v);
        }"#;
    let mut run = start(text, "gcea");
    let states: Vec<_> = std::iter::from_fn(|| run.step().map(|_| run.clone())).collect();
    // The first four results of `rand` are odd, even, odd and odd.
    for mut state in states {
        assert_eq!(printed(state.finish()), "bcfh 5");
    }
}
