//! The languages agree on portable programs, and `crosscheck` notices when one does not.

#[allow(dead_code)]
#[path = "../../portable/examples/small_rendering.rs"]
mod small_rendering;

use assert_cmd::Command;
use semlab::Workbench;
use semlab_core::{Lang, Limits};
use semlab_crosscheck::agreement::{Campaign, Contestant, Summary};
use semlab_portable::{Feature, Rendering};
use serde_json::{Value, json};

fn crosscheck(args: &[&str]) -> std::process::Output {
    Command::new(env!("CARGO_BIN_EXE_semlab")).arg("crosscheck").args(args).output().unwrap()
}

fn report(args: &[&str]) -> Value {
    serde_json::from_slice(&crosscheck(&[args, &["--json"]].concat()).stdout).unwrap()
}

fn campaign(langs: &[Lang], count: u64, threads: usize) -> Summary {
    let contestants = langs.iter().filter_map(Contestant::of).collect();
    Campaign::new(contestants, 1, Limits::new().with_steps(100_000)).unwrap().run(count, threads, || ()).unwrap()
}

/// X-FIBER, with each rendered text passed through `spoil`.
fn spoilt(spoil: impl Fn(String) -> String + Send + Sync + 'static) -> Lang {
    let lang = semlab_xfiber::language();
    let honest = lang.ability::<Rendering>().unwrap().clone();
    let declared: Vec<_> = honest.features().iter().copied().filter(|&feature| feature != Feature::Output).collect();
    lang.with(Rendering::new(&declared, move |program| spoil(honest.render(program).unwrap().source)))
}

#[test]
fn all_languages_agree_and_half_the_programs_run_in_all() {
    let report = report(&["--seed", "1", "--count", "300"]);
    assert_eq!(report["counterexample"], Value::Null, "{report:#}");
    assert_eq!([&report["schema"], &report["outcome"], &report["programs"]], [&json!(1), &json!("agree"), &json!(300)]);
    assert!(report["in_all"].as_u64().unwrap() >= 150, "{report:#}");
    for lang in Workbench::new().languages() {
        assert!(report["compared"][lang.name()].as_u64().unwrap() >= 150, "{report:#}");
        assert!(report["coverage"][lang.name()]["fired"].as_u64().unwrap() >= 25, "{report:#}");
    }
}

#[test]
fn the_answer_does_not_depend_on_the_threads() {
    let args = |jobs| ["--langs", "xfiber", "--count", "200", "--jobs", jobs];
    assert_eq!(report(&args("1")), report(&args("3")));
    let wrong = [spoilt(|source| source.replace("vcc continue;", "vcc break; val continue = break;"))];
    let [alone, together] = [1, 4].map(|threads| campaign(&wrong, 500, threads));
    assert!(!alone.agrees());
    assert_eq!(alone.to_string(), together.to_string());
}

#[test]
fn a_wrong_rendering_is_found_and_shrunk() {
    for (right, wrong) in [(" <= ", " < "), (" / ", " % "), (" && ", " || "), ("return ", ""), ("loop(0", "loop(1")] {
        let summary = campaign(&[spoilt(move |source| source.replace(right, wrong))], 500, 2);
        let report = serde_json::to_value(&summary).unwrap();
        assert_eq!(report["outcome"], "disagree", "`{right}` written as `{wrong}`");
        let run = &report["counterexample"]["runs"][0];
        assert_ne!(run["expected"], run["actual"]);
        assert!(report["counterexample"]["source"].as_str().unwrap().len() <= 80, "{summary}");
    }
}

#[test]
fn a_disagreement_fails_the_command_and_is_shown_side_by_side() {
    let wrong = spoilt(|source| source.replace(" <= ", " < "));
    let shown = campaign(std::slice::from_ref(&wrong), 500, 2).to_string();
    assert!(shown.lines().any(|line| line.starts_with("portable") && line.ends_with("│ xfiber DISAGREES")), "{shown}");
    assert_eq!(Workbench::new().with(wrong).run(["crosscheck", "--langs", "xfiber", "--json"]), 1);
}

#[test]
fn a_panic_in_a_language_is_a_disagreement() {
    let fragile = spoilt(|source| if source.contains("catch") { panic!("no handlers here") } else { source });
    let shown = campaign(&[fragile], 100, 2).to_string();
    assert!(shown.contains("actual:   a panic") && shown.contains("no handlers here"), "{shown}");
}

#[test]
fn the_documented_rendering_works() {
    let summary = campaign(&[semlab_xfiber::language().with(small_rendering::rendering())], 300, 2);
    assert!(summary.agrees(), "{summary}");
}

#[test]
fn a_surface_is_reported_under_its_family() {
    assert_eq!(report(&["--langs", "python,pyflow", "--count", "10"])["compared"], json!({"pyflow": 10}));
}

#[test]
fn wrong_usage_is_explained() {
    for (args, words) in [(["--langs", "xfibre"], "did you mean `xfiber`"), (["--count", "0"], "--count")] {
        let output = crosscheck(&args);
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&output.stderr).contains(words), "{output:?}");
    }
}
