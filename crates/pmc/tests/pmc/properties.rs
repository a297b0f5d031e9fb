use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use semlab_core::derivation::{Bounds, derive};
use semlab_core::text::Detail;
use semlab_core::{Io, Limits, Source};

use crate::{load, printed, run};

const SAMPLES: [&str; 5] = [
    include_str!("../../../../corpus/pmc/control.c"),
    include_str!("../../../../corpus/pmc/macros.c"),
    include_str!("../../../../corpus/pmc/operators.c"),
    include_str!("../../../../corpus/pmc/library/scanf.c"),
    include_str!("../../../../corpus/pmc/library/stdlib.c"),
];

/// Expressions over `x` and `p`, with every bracket written.
fn expression() -> impl Strategy<Value = String> {
    let leaf = select(&["x", "p[1]", "(*p)", "x++", "--p[1]", "(*p)--", "0", "3", "EOF", "'a'", "(1 << 63)"][..]);
    leaf.prop_map(String::from).prop_recursive(5, 32, 3, |e| {
        let infix = "+ - * / % << >> & | ^ < <= > >= == != && || ,".split(' ').collect::<Vec<_>>();
        prop_oneof![
            3 => (e.clone(), select(infix), e.clone()).prop_map(|(a, op, b)| format!("({a} {op} {b})")),
            1 => (select(&["-", "!", "~", "x =", "*p -=", "abs"][..]), e.clone()).prop_map(|(op, a)| format!("({op} ({a}))")),
            1 => (e.clone(), e.clone(), e).prop_map(|(a, b, c)| format!("({a} ? {b} : {c})")),
        ]
    })
}

/// A sample with some of its words and symbols replaced by others of its own.
fn mutant() -> impl Strategy<Value = String> {
    (select(&SAMPLES[..]), prop::collection::vec(any::<(Index, Index)>(), 1..4)).prop_map(|(sample, changes)| {
        let pieces = sample.as_bytes().chunk_by(|a, b| a.is_ascii_alphanumeric() && b.is_ascii_alphanumeric());
        let mut pieces: Vec<_> = pieces.collect();
        for (to, from) in changes {
            *to.get_mut(&mut pieces) = *from.get(&pieces);
        }
        String::from_utf8_lossy(&pieces.concat()).into()
    })
}

#[test]
fn the_core_form_of_a_sample_does_the_same() {
    for sample in SAMPLES {
        // A failed `assert` tells its line, which the core form does not keep.
        let text = format!("#define assert(e) (e)\n{sample}");
        assert_eq!(printed(run(&load(&text).desugar())), printed(run(&text)));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 500, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_core_form_of_an_expression_does_the_same(e in expression()) {
        let text = format!("int main() {{ int x = 5, p = malloc(16); printf(\"%ld %ld %ld %ld\", x, *p, p[1], {e}); }}");
        let (written, desugared) = (run(&text), run(&load(&text).desugar()));
        prop_assert_eq!((written.outcome, written.stdout), (desugared.outcome, desugared.stdout));
    }

    #[test]
    fn a_mutant_is_refused_at_a_place_or_runs_as_it_is_derived(text in mutant()) {
        match semlab_pmc::language().load(&Source::new("mutant.c", &text)) {
            Err(rejection) => prop_assert!(rejection.error().is_some_and(|error| error.span().is_some())),
            Ok(program) => {
                let start = || program.start(&[], Io::default(), Limits::new().with_steps(2_000));
                let (mut stepped, mut derived) = (start(), start());
                while stepped.step().is_some() {
                    prop_assert!(!stepped.view(Detail::new(2, 40)).components().is_empty());
                }
                let derivation = derive(&mut derived, Bounds::new().depth(3)).expect("±C is big-step");
                prop_assert_eq!(*derivation.judgements()[0].steps.end(), stepped.steps());
                prop_assert_eq!(derived.finish().stdout, stepped.finish().stdout);
            }
        }
    }
}
