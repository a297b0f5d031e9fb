//! Long, deep and huge programs, on a test thread's small stack.

use semlab_core::{Limits, Outcome};

use crate::{clauses, error, printed, run};

#[test]
fn long_chains_work() {
    let chain = |link: &str, last: &str| printed(&format!("print({}{last})", link.repeat(100_000)));
    assert_eq!(chain("1+", "1"), "100001\n");
    assert_eq!(chain("-", "1"), "1\n");
    assert_eq!(chain("0 or ", "2"), "2\n");
    assert_eq!(chain("0 if 0 else ", "3"), "3\n");
}

#[test]
fn a_thousand_levels_work() {
    assert_eq!(printed(&format!("print(len({}{}))", "[".repeat(1000), "]".repeat(1000))), "1\n");
    let headers: String = (0..1000).map(|level| format!("{}if 1:\n", " ".repeat(level))).collect();
    assert_eq!(printed(&format!("{headers}{}print(1)", " ".repeat(1000))), "1\n");
    let bodies = "f = def f() = {\n".repeat(1000) + &"}\n".repeat(1000);
    assert_eq!(clauses().run(&bodies, Limits::new()).outcome, Outcome::Value);
}

#[test]
fn deeper_nesting_is_refused_at_its_line() {
    for deep in ["(".repeat(100_000), "(]".repeat(100_000), "~".repeat(600_000) + "1", "lambda:".repeat(3000) + "1"] {
        let report = run(&format!("'''\n'''\n{deep}\nx = 1\n"));
        let (line, message) = error(&report);
        assert_eq!((report.outcome, line), (Outcome::Rejected, 3));
        assert!(message.contains("limit"), "{message}");
    }
    assert!(error(&clauses().run(&"f = def f() = {\n".repeat(20_000), Limits::new())).1.contains("limit"));
}

#[test]
fn deep_recursion_and_deep_data_need_no_rust_stack() {
    assert_eq!(printed("def f(n): return n and f(n - 1) + 1\nprint(f(20000))"), "20000\n");
    let nested = "a = b = ()\nfor _ in range(20000): a, b = (a,), (b,)\nprint(len(repr(a)), a == b, {a: 1}[b])";
    assert_eq!(printed(nested), "60002 True 1\n");
}

#[test]
fn one_huge_step_is_a_limit_and_keeps_the_output() {
    for huge in
        ["'ab' * 10**12", "[0] * 10**12", "3 ** 10**30", "1 << 10**12", "list(range(10**12))", "f'{1:9999999999999}'"]
    {
        let report = run(&format!("print(1)\n{huge}"));
        assert_eq!((report.outcome, error(&report).0, report.stdout), (Outcome::Limit, 2, b"1\n".into()), "{huge}");
    }
}

#[test]
fn reclaiming_keeps_all_that_is_reachable() {
    let program = "
def counter():
    n = [0]
    return lambda: n.append(len(n)) or n[-1]
class Box: pass
box = Box()
box.kept = counter(), {(1, 'k'): [2]}.items(), iter([[3]]), reversed([[4]]), slice([5]), [6].pop, iter({7: [8]}.values())
text = ''
for i in range(20000):
    cycle = [i]
    cycle.append(cycle)
    text += 'é'
f, items, forward, backward, part, pop, values = box.kept
print(f(), items, next(forward), next(backward), part, pop(), next(values), len(text), text[-1])";
    assert_eq!(printed(program), "1 dict_items([((1, 'k'), [2])]) [3] [4] slice(None, [5], None) 6 [8] 20000 é\n");
}
