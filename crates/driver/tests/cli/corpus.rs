//! What holds of every program in `corpus/`, in every language.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};
use semlab::Workbench;
use semlab::core::text::Detail;
use semlab::core::{Io, Lang, Limits, Source};

use crate::{root, semlab};

const SHORT_RUN: Limits = Limits::new().with_steps(20_000);

#[derive(Clone, Debug)]
struct Sample {
    lang: &'static str,
    text: String,
}

impl Sample {
    fn lang(&self) -> Lang {
        Workbench::new().language(self.lang).unwrap().clone()
    }
}

fn samples() -> Vec<Sample> {
    let workbench = Workbench::new();
    let files = walkdir::WalkDir::new(root().join("corpus")).sort_by_file_name().into_iter().map(Result::unwrap);
    let sample = |file: walkdir::DirEntry| {
        let extension = file.path().extension()?.to_str()?;
        let mut surfaces = workbench.languages().iter().flat_map(Lang::surfaces);
        let lang = surfaces.find(|lang| lang.extensions().contains(&extension))?.name();
        Some(Sample { lang, text: std::fs::read_to_string(file.path()).ok()? })
    };
    files.filter_map(sample).collect()
}

#[test]
fn each_corpus_passes_and_fires_every_rule() {
    for lang in Workbench::new().languages() {
        let ran = semlab(&["test", "--require-coverage", &format!("corpus/{}", lang.name())]);
        assert_eq!(ran.status, 0, "{}{}", ran.stdout, ran.stderr);
    }
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 400, ..Config::default() })]

    #[test]
    fn a_state_cloned_at_any_step_runs_on_to_the_same_report(sample in select(samples()), moment: Index) {
        if let Ok(program) = sample.lang().load(&Source::new("p", &sample.text)) {
            let json = |run: &mut semlab::core::Run| serde_json::to_string(&run.finish()).unwrap();
            let mut whole = program.start(&[], Io::default(), SHORT_RUN);
            let expected = json(&mut whole);

            let mut run = program.start(&[], Io::default(), SHORT_RUN);
            run.advance(moment.index(whole.steps() as usize + 1) as u64);
            let mut clone = run.clone();
            let view = run.view(Detail::default());
            prop_assert_eq!(json(&mut run), expected.clone());
            let view_of_clone = clone.view(Detail::default());
            prop_assert_eq!(view_of_clone.components(), view.components());
            prop_assert_eq!(json(&mut clone), expected);
        }
    }

    #[test]
    fn a_damaged_program_gets_a_report_and_no_panic(
        sample in select(samples()),
        splices in prop::collection::vec((any::<Index>(), 0..6_usize, any::<Index>(), 0..12_usize), 1..4),
    ) {
        let mut bytes = sample.text.clone().into_bytes();
        for (at, removed, from, copied) in splices {
            let (at, from) = (at.index(bytes.len() + 1), from.index(bytes.len() + 1));
            let piece: Vec<u8> = bytes[from..].iter().take(copied).copied().collect();
            bytes.splice(at..bytes.len().min(at + removed), piece);
        }
        let report = match sample.lang().load(&Source::decode("p", &bytes)) {
            Ok(program) => program.start(&[], Io::default(), SHORT_RUN).finish(),
            Err(rejection) => *rejection,
        };
        let explained = report.render_diagnostics(false).contains("Error");
        prop_assert!(explained || report.outcome == semlab::core::Outcome::Value || !report.stderr.is_empty());
    }
}
