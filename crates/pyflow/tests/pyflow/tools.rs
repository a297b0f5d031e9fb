//! What traces and the debugger ask of the machine.

use semlab_core::text::Detail;
use semlab_core::{Io, Limits, Run, Source};

use crate::{printed, python};

fn start(program: &str) -> Run {
    python().load(&Source::new("test", program)).unwrap().start(&[], Io::default(), Limits::new())
}

fn line(run: &Run) -> usize {
    run.program().source().line_of(run.focus().expect("a state has a focus").start())
}

#[test]
fn stepping_over_takes_one_line_and_passes_calls() {
    let mut run = start("def f(n):\n    return n + 1\nx = 0\nwhile x < 2:\n    x = f(x)\nprint(x)\n");
    let mut lines = Vec::new();
    while !run.has_ended() {
        lines.push(line(&run));
        let depth = run.depth();
        while run.step().is_some() && run.depth() >= depth {}
    }
    lines.dedup();
    assert_eq!(lines, [1, 3, 4, 5, 4, 5, 4, 6]);
}

#[test]
fn the_library_is_marked_and_points_at_its_caller() {
    let mut run = start("def key(x):\n    return x\nmax([1], key=key)\n");
    let mut visits = Vec::new();
    while run.step().is_some() {
        visits.push((line(&run), run.in_library()));
    }
    visits.dedup();
    assert_eq!(visits, [(1, false), (3, false), (3, true), (2, false), (3, true), (3, false)]);
}

#[test]
fn a_saved_state_is_unchanged_by_later_steps() {
    let mut run = start("xs, d = [], {}\nfor i in range(3):\n    xs.append(i)\n    d[i] = len(xs)\nprint(xs, d)\n");
    let mut saved = vec![run.clone()];
    while run.step().is_some() {
        assert_eq!(run.view(Detail::default()).components().len(), 4);
        saved.push(run.clone());
    }
    for mut earlier in saved {
        assert_eq!(earlier.finish().stdout, b"[0, 1, 2] {0: 1, 1: 2, 2: 3}\n");
    }
}

#[test]
fn runs_in_one_thread_do_not_share_the_library() {
    let tampering = "
for owner in [sum, list, int.__add__, ValueError]:
    try: owner.mark = 1
    except (AttributeError, TypeError): print(hasattr(owner, 'mark'), end=' ')
len = None";
    assert_eq!(printed(tampering), "False False False False ");
    assert_eq!(printed("print(len('ab'))"), "2\n");
}
