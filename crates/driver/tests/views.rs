//! What the formats of `trace` and `rules` print, and what the debugger shows.

use std::process::Output;

use insta::assert_snapshot;
use semlab::Workbench;
use semlab_core::{Input, Io, Limits, Source};
use semlab_views::debugger::{Settings, rehearse};

/// A language's name and a program in it.
type Sample = (&'static str, &'static str);

const CATCH: Sample = ("xfiber", "val x = 1;\ntry\n  x + throw 2\ncatch e => e * x\n");
const STUCK: Sample = ("xfiber", "1 / 0");
const ENDLESS: Sample = ("xfiber", "def f(x) = f(x); f(0)");
/// Takes some 700,000 steps, which is long enough for checkpoints to be thinned.
const COUNTDOWN: Sample = ("xfiber", "val go = 1;\ndef f(n) = if (n == 0) 0 else f(n + -1);\nf(44000)\n");
const DEEP: Sample = ("xfiber", "def f(n) = if (n == 0) 0 else n + f(n + -1); f(400)");

fn semlab(args: &[&str]) -> Output {
    assert_cmd::Command::new(env!("CARGO_BIN_EXE_semlab")).args(args).output().unwrap()
}

fn traced((lang, program): Sample, options: &str) -> Output {
    semlab(&[vec!["trace", "--lang", lang, "-e", program], options.split_whitespace().collect()].concat())
}

fn trace(sample: Sample, options: &str) -> String {
    String::from_utf8(traced(sample, options).stdout).unwrap()
}

/// A fragment without the definitions of its macros.
fn content(fragment: &str) -> &str {
    fragment.split_once("\n\n").unwrap().1
}

#[track_caller]
fn assert_refused(output: Output, words: &str) {
    let complaint = String::from_utf8_lossy(&output.stderr);
    assert!(complaint.contains(words), "{complaint}");
    assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
}

fn screen_of_size((lang, program): Sample, keys: &str, size: (u16, u16)) -> String {
    let program = Workbench::new().language(lang).unwrap().load(&Source::new("prog", program)).unwrap();
    let run = program.start(&[], Io::captured(Input::bytes("ab")), Limits::new());
    rehearse(run, &Settings::default(), keys, size)
}

fn screen(sample: Sample, keys: &str) -> String {
    screen_of_size(sample, keys, (100, 24))
}

fn step_after(sample: Sample, keys: &str) -> u64 {
    let screen = screen(sample, keys);
    let counter = screen.lines().next().unwrap().rsplit_once("step ").unwrap().1;
    counter.split(' ').next().unwrap().replace(',', "").parse().unwrap()
}

/// The steps that `jsonl` gives for `options`.
fn steps(sample: Sample, options: &str) -> Vec<u64> {
    let lines = trace(sample, &format!("--format jsonl {options}"));
    lines.lines().filter_map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap()["step"].as_u64()).collect()
}

mod formats {
    use super::*;

    #[test]
    fn text() {
        assert_snapshot!(trace(CATCH, ""));
    }

    #[test]
    fn jsonl() {
        assert_snapshot!(trace(STUCK, "--format jsonl"));
    }

    #[test]
    fn latex_table() {
        assert_snapshot!(content(&trace(CATCH, "--format latex --fragment --from 3 --to 5")));
    }

    #[test]
    fn latex_rule() {
        let fragment = semlab(&["rules", "xfiber", "EDefs", "--format", "latex", "--fragment"]).stdout;
        assert_snapshot!(content(&String::from_utf8(fragment).unwrap()));
    }

    #[test]
    fn page_data() {
        assert_snapshot!(recording(&trace(STUCK, "--format html"))["steps"].to_string().replace("},", "},\n"));
    }

    fn recording(page: &str) -> serde_json::Value {
        serde_json::from_str(page.lines().find(|line| line.starts_with("{\"language\"")).unwrap()).unwrap()
    }

    #[test]
    fn a_program_cannot_close_the_element_that_holds_it() {
        let program = "1 // </script><!--";
        let page = trace(("xfiber", program), "--format html");
        assert_eq!((page.matches("</script>").count(), page.matches("<!--").count()), (2, 0));
        assert_eq!(recording(&page)["source"], program);
    }

    #[test]
    fn every_format_keeps_the_steps_before_an_error_or_a_limit() {
        for format in ["text", "jsonl", "html", "latex"] {
            for (sample, status, ending) in [(STUCK, 1, "error"), (ENDLESS, 4, "limit")] {
                let output = traced(sample, &format!("--format {format} --max-steps 9"));
                let text = String::from_utf8_lossy(&output.stdout);
                assert_eq!(output.status.code(), Some(status));
                assert!(text.contains("ENum") && text.contains(ending), "{format}: {text}");
            }
        }
    }

    #[test]
    fn a_document_says_when_it_is_cut_and_only_then() {
        let page = recording(&trace(DEEP, "--format html"));
        assert_eq!(page["steps"].as_array().unwrap().len(), 5000);
        assert!(page["notice"].as_str().unwrap().contains("after step 4,999"));
        assert!(recording(&trace(DEEP, "--format html --to 5500"))["notice"].is_null());
        assert!(trace(DEEP, "--format latex").contains("cut after step 199"));
        assert!(!trace(DEEP, "--format latex --max-steps 199").contains("cut after"));
    }

    #[test]
    fn an_endless_run_ends_when_its_trace_is_bounded() {
        assert!(trace(ENDLESS, "--format latex --from 7").contains("limit after 10,000,007 steps"));
    }

    #[test]
    fn steps_are_chosen_by_number_and_by_rule() {
        assert_eq!(steps(CATCH, "--from 2 --to 4"), [2, 3, 4]);
        assert_eq!(steps(CATCH, "--rule enum --rule ETry"), [2, 4, 8]);
        assert_eq!(steps(CATCH, "--from 99"), [0; 0]);
    }

    #[test]
    fn an_option_that_cannot_apply_is_refused() {
        assert_refused(traced(CATCH, "--format tree"), "no big-step rules");
        assert_refused(traced(CATCH, "--fragment"), "--format latex");
        assert_refused(traced(CATCH, "--format latex --depth 2"), "--format tree");
        assert_refused(traced(CATCH, "--rule EThro"), "did you mean `EThrow`?");
    }

    #[test]
    fn every_symbol_in_a_rule_has_its_latex() {
        for lang in Workbench::new().languages() {
            let document = String::from_utf8(semlab(&["rules", lang.name(), "--format", "latex"]).stdout).unwrap();
            assert_eq!(
                document.matches("\n\\semrule{").chain(document.matches("\n\\sembigrule{")).count(),
                lang.rules().len()
            );
            assert_eq!(document.lines().find(|line| line.contains("\\semunicode{") || !line.is_ascii()), None);
        }
    }
}

mod debugger {
    use super::*;

    #[test]
    fn at_a_breakpoint() {
        assert_snapshot!(screen(CATCH, "jjbc"));
    }

    #[test]
    fn stuck() {
        assert_snapshot!(screen_of_size(STUCK, "G", (60, 20)));
    }

    #[test]
    fn help() {
        assert_snapshot!(screen_of_size(CATCH, "?", (80, 24)));
    }

    #[test]
    fn an_elided_component_opens() {
        assert!(screen(DEEP, "g7000\n").contains("more"));
        assert!(!screen(DEEP, "g7000\n\tj\nG").contains("  400\n"));
        assert!(screen(DEEP, "g7000\n\tj\n+G").contains("  400 "));
    }

    #[test]
    fn going_back_shows_what_going_forward_did() {
        let body = |keys: &str| screen(COUNTDOWN, keys).split_once('\n').unwrap().1.to_owned();
        for step in [0, 4095, 4096, 8193, 524_288, 600_001] {
            assert_eq!(body(&format!("Gg{}\nh", step + 1)), body(&format!("g{step}\n")), "step {step}");
        }
    }

    #[test]
    fn a_rule_breakpoint_is_found_in_both_directions() {
        let calls = steps(COUNTDOWN, "--rule IAppFun --to 5000 --max-steps 5000");
        assert_eq!(step_after(COUNTDOWN, "BIAppFun\ncc"), calls[1]);
        assert_eq!(step_after(COUNTDOWN, "BIAppFun\ng5001\nr"), calls[calls.len() - 1]);
        assert_eq!(step_after(COUNTDOWN, "BIVal\nGr"), 3);
        assert_eq!(step_after(COUNTDOWN, "BIVal\nGrr"), 0);
    }

    #[test]
    fn a_line_breakpoint_stops_at_each_round_of_a_recursion_on_that_line() {
        let calls = steps(COUNTDOWN, "--rule IAppFun --to 100 --max-steps 100");
        assert_eq!(step_after(COUNTDOWN, "B2\ncccc"), calls[2]);
    }

    #[test]
    fn stepping_over_evaluates_the_expression_in_focus() {
        assert_eq!(step_after(("xfiber", "1 * 2 + 3"), "ln"), 5);
    }

    #[test]
    fn stepping_over_finishes_a_call_in_every_language() {
        let samples = [
            ("magnet", "function f(n) { n + 1 }\n0 +\nf(1) +\nf(2)", 3),
            ("pmc", "int f(int n) { return n + 1; }\nint main() {\nf(1);\nf(2); }", 3),
            ("kernel", "f(n) => n + 1;\nmain() {\nf(1);\nf(2); }", 3),
            ("python", "def f(n): return n + 1\nf(1)\nf(2)\n", 2),
        ];
        for (lang, program, line) in samples {
            let [entered, left, end] =
                ["B1\nc", "n", "G"].map(|keys| step_after((lang, program), &format!("B{line}\ncx{keys}")));
            let second_call = step_after((lang, program), &format!("B{}\nc", line + 1));
            assert!(
                entered < left && left <= second_call && second_call < end,
                "{lang}: {entered} {left} {second_call}"
            );
        }
    }

    #[test]
    fn going_back_takes_input_and_output_back() {
        let echo = ("pmc", "int main() { putchar(getchar() - 32); putchar(getchar() - 32); }");
        assert!(screen(echo, "G").contains("│ AB "));
        assert!(screen(echo, "GBSub\nr").contains("│ A "));
        assert!(screen(echo, "G0G").contains("│ AB "));
    }

    #[test]
    fn the_library_is_passed_in_both_directions_unless_it_is_asked_for() {
        let sample = ("kernel", "main() { [1].map((v) => v); }");
        let text = trace(sample, "");
        let before_fold = text.split_once("in the library").unwrap().0;
        let last: u64 = before_fold.lines().rev().find_map(|line| line.get(..6)?.trim().parse().ok()).unwrap();
        assert!(step_after(sample, &format!("g{last}\nl")) > last + 1);
        assert_eq!(step_after(sample, &format!("g{last}\nlh")), last);
        assert_eq!(step_after(sample, &format!("g{last}\nLl")), last + 1);
    }

    #[test]
    fn a_wrong_answer_is_explained() {
        assert!(screen(CATCH, "gten\n").contains("`ten` is not the number of a step"));
        assert!(screen(CATCH, "B9\n").contains("there is no line 9"));
    }

    #[test]
    fn any_size_of_terminal_will_do() {
        let wide = ("xfiber", "\t1 + // 한국어 한국어 한국어 한국어 e\u{301} \u{1b}[2J\n\t2 + true");
        for size in [0, 1, 14, 15, 30, 31, 80].iter().flat_map(|&w| [0, 1, 14, 15, 50].map(|h| (w, h))) {
            for keys in ["", "llll\t\tj", "G", "G\n", "\t\n", "?G", "B"] {
                assert!(!screen_of_size(wide, keys, size).contains('\u{1b}'));
            }
        }
    }

    #[test]
    fn without_a_terminal_it_suggests_trace() {
        assert_refused(semlab(&["debug", "--lang", "xfiber", "-e", "1"]), "semlab trace");
    }
}

mod trees {
    use super::*;

    const DOUBLE: Sample = ("pmc", "int twice(int n) { return n + n; }\nint main() { return twice(3) < 1; }");
    const LOOP: Sample = ("pmc", "int main() { int i; while (1) i++; }");

    #[test]
    fn outline() {
        assert_snapshot!(trace(DOUBLE, "--format tree"));
    }

    #[test]
    fn bounded_by_steps_and_depth() {
        assert_snapshot!(trace(DOUBLE, "--format tree --from 6 --to 12 --depth 2"));
    }

    #[test]
    fn latex() {
        assert_snapshot!(content(&trace(DOUBLE, "--format latex --fragment")));
        assert!(content(&trace(DOUBLE, "--format latex --fragment --table")).contains("\\semstep{1}{Fun}"));
    }

    #[test]
    fn a_big_step_rule_has_its_premises_over_a_bar() {
        let fragment = semlab(&["rules", "pmc", "While-True", "--format", "latex", "--fragment"]).stdout;
        assert_snapshot!(content(&String::from_utf8(fragment).unwrap()));
    }

    #[test]
    fn a_stuck_run_keeps_its_tree() {
        let output = traced(("pmc", "int main() { return 1 / 0; }"), "--format tree");
        assert_eq!(output.status.code(), Some(1));
        assert!(String::from_utf8_lossy(&output.stdout).contains("1 / 0 ⇒ ?"));
    }

    #[test]
    fn a_deep_tree_goes_on_in_named_parts_within_the_page() {
        let tree = trace(LOOP, "--format tree --max-steps 20000");
        assert!(tree.contains("The tree is cut after step"));
        assert!(tree.lines().all(|line| line.chars().count() <= 100));
        let (references, parts) =
            (tree.matches("  (D").count(), tree.lines().filter(|line| line.ends_with(':')).count());
        assert!(references > 10 && references == parts, "{references} references to {parts} parts");
    }
}
