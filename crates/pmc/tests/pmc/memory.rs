use semlab_core::Outcome;

use crate::{assert_says, in_main, printed, run};

#[test]
fn a_word_may_straddle_the_pages_of_a_large_block() {
    let body = r#"char* p = malloc(10000);
        *(p + 4093) = 0x1122334455667788;
        p = realloc(p, 20000);
        printf("%lx %lx %d", *(p + 4093), *(p + 4096), *(p + 15000));"#;
    assert_eq!(printed(run(&in_main(body))), "1122334455667788 1122334455 0");
}

#[test]
fn realloc_does_not_carry_the_slack_over() {
    let body = r#"char* p = malloc(1); *p = -1; printf("%lx ", *p); p = realloc(p, 8); printf("%lx", *p);"#;
    assert_eq!(printed(run(&in_main(body))), "ffffffffffffffff ff");
}

#[test]
fn a_local_far_down_the_stack_is_reached_through_a_pointer() {
    let text = r#"int down(int n, int* total) { int mine = n; if (n) down(n - 1, total); *total += mine; }
        int main() { int total; down(5000, &total); down(3, &total); printf("%d", total); }"#;
    assert_eq!(printed(run(text)), (5000 * 5001 / 2 + 6).to_string());
}

#[test]
fn an_exception_gives_up_the_arguments_evaluated_so_far() {
    let text = r#"int fail() { throw E; } int here() { int x; return &x; }
        int main() { int before; before = here(); try here(fail(), 1, 2); catch (E); printf("%d", here() == before); }"#;
    assert_eq!(printed(run(text)), "1");
}

#[test]
fn a_block_freed_long_ago_is_still_known_to_be_freed() {
    let body = "int* p = malloc(8); free(p); for (int i = 0; i < 20000; i++) free(malloc(8)); *p;";
    assert_says(&in_main(body), Outcome::Error, "has been freed");
}

#[test]
fn each_bad_access_is_told_apart() {
    for (body, words) in [
        ("int x; (&x)[1] = 0;", "byte 8 of a variable"),
        ("int x; strcpy(&x, \"too long!\");", "byte 8 of a variable"),
        ("*(\"ab\" + 4);", "byte 4 of a string literal of 3 bytes"),
        ("*malloc(0) = 1;", "byte 0 of a block of 0 bytes"),
        ("malloc(64)[-2];", "byte -16 of a block"),
        ("*main;", "out of bounds"),
        ("strlen(NULL);", "null pointer"),
        ("free(malloc(16) + 8);", "cannot free byte 8"),
        ("int x; free(&x);", "cannot free a variable"),
        ("fputs(\"\", NULL);", "null pointer for a stream"),
        ("qsort(malloc(8), 2, 8, strcmp);", "`qsort` makes an access out of bounds"),
        ("qsort(malloc(16), 2, 8, 5);", "not a function"),
        ("printf(\"%f\", 1);", "floating-point"),
    ] {
        assert_says(&in_main(body), Outcome::Error, words);
    }
}
