//! How well `semlab diff` does on the students' mistakes.

use crate::student::{LANGUAGES, Mistake};
use crate::{Test, diff, fixture};

pub const TESTS: &[Test] = &[
    ("correct_interpreters_agree", correct_interpreters_agree),
    ("mistakes_are_found_shrunk_and_blamed", mistakes_are_found_shrunk_and_blamed),
    ("blame_follows_the_counterexample", blame_follows_the_counterexample),
];

/// What came of one search that found its mistake.
struct Finding {
    programs: u64,
    source: String,
    suspects: Vec<String>,
    /// Whether a rule that the mistake breaks is among the top three; `None` if it breaks no rule.
    is_blamed: Option<bool>,
}

fn search(lang: &str, &(name, rules, _): &Mistake, seed: u64) -> Option<Finding> {
    let server = fixture(&format!("student {lang} {name}"));
    let report = diff(lang, &["--against-server", &server, "--seed", &seed.to_string(), "--timeout", "1"]);
    let suspects: Vec<String> = serde_json::from_value(report["suspects"].clone()).unwrap();
    Some(Finding {
        programs: report["programs"].as_u64()?,
        source: report["counterexample"]["source"].as_str()?.into(),
        is_blamed: (!rules.is_empty()).then(|| suspects.iter().take(3).any(|rule| rules.contains(&rule.as_str()))),
        suspects,
    })
}

struct Summary {
    searches: usize,
    found: usize,
    median_programs: u64,
    most_programs: u64,
    median_length: usize,
    blamed: usize,
    blamable: usize,
}

impl Summary {
    fn of(searches: &[Option<Finding>]) -> Self {
        let findings = || searches.iter().flatten();
        Self {
            searches: searches.len(),
            found: findings().count(),
            median_programs: median(findings().map(|finding| finding.programs)),
            most_programs: findings().map(|finding| finding.programs).max().unwrap_or(0),
            median_length: median(findings().map(|finding| finding.source.len())),
            blamed: findings().filter(|finding| finding.is_blamed == Some(true)).count(),
            blamable: findings().filter(|finding| finding.is_blamed.is_some()).count(),
        }
    }

    fn assert_is_good(&self) {
        assert!(self.found * 100 >= self.searches * 95, "found {} of {}", self.found, self.searches);
        assert!(self.median_length < 60, "the median counterexample has {} characters", self.median_length);
        assert!(self.blamed * 100 >= self.blamable * 75, "blamed {} of {}", self.blamed, self.blamable);
    }

    fn cells(&self) -> String {
        let Self { searches, found, median_programs, most_programs, median_length, blamed, blamable } = self;
        let blame = if *blamable == 0 { "no rule".into() } else { format!("{blamed}/{blamable}") };
        format!("{found}/{searches} | {median_programs} | {most_programs} | {median_length} | {blame}")
    }
}

fn median<T: Ord + Default>(items: impl Iterator<Item = T>) -> T {
    let mut items: Vec<_> = items.collect();
    items.sort();
    let middle = items.len() / 2;
    items.into_iter().nth(middle).unwrap_or_default()
}

fn correct_interpreters_agree() {
    for (lang, _) in LANGUAGES {
        let report = diff(lang, &["--against-server", &fixture(&format!("student {lang} none")), "--count", "500"]);
        assert_eq!((&report["outcome"], &report["programs"]), (&"agree".into(), &500.into()), "{report}");
        assert!(report["counterexample"].is_null());
    }
}

/// Every sixth mistake, to be quick. [`table`] takes them all.
fn mistakes_are_found_shrunk_and_blamed() {
    for (lang, mistakes) in LANGUAGES {
        let searches: Vec<_> = mistakes.iter().step_by(6).map(|mistake| search(lang, mistake, 0)).collect();
        Summary::of(&searches).assert_is_good();
    }
}

/// A student has several mistakes at once, and the rule shown must be the one that the program shown breaks.
fn blame_follows_the_counterexample() {
    for seed in 0..3 {
        let found = search("xfiber", &("floor-division,floor-remainder,arguments-reversed", &[], ""), seed).unwrap();
        let broken =
            [(',', "IAppFun"), ('/', "IDiv"), ('%', "IMod")].into_iter().find(|(sign, _)| found.source.contains(*sign));
        assert_eq!(Some(found.suspects[0].as_str()), broken.map(|(_, rule)| rule), "{}", found.source);
    }
}

/// Prints the tables of `docs/mistakes.md`, for the seeds in `SEEDS`. Each search is logged to standard error.
pub fn table() {
    let seeds = std::env::var("SEEDS").unwrap_or("4 5".into());
    let seeds: Vec<u64> = seeds.split_whitespace().map(|seed| seed.parse().unwrap()).collect();
    let summaries = LANGUAGES.map(|(lang, mistakes)| {
        println!(
            "\n## {lang}\n\n| Mistake | Rule | Found | Programs | At most | Length | Top three |\n{}|",
            "| --- ".repeat(7)
        );
        let mut all = Vec::new();
        for mistake @ (name, rules, what) in mistakes {
            let searches: Vec<_> = seeds.iter().map(|&seed| search(lang, mistake, seed)).collect();
            for Finding { programs, source, suspects, is_blamed } in searches.iter().flatten() {
                eprintln!("{lang} {name}: {programs} {source:?} {suspects:?} {is_blamed:?}");
            }
            println!("| {what} | {} | {} |", rules.join(", "), Summary::of(&searches).cells());
            all.extend(searches);
        }
        let summary = Summary::of(&all);
        println!("| **all {}** | | {} |", mistakes.len(), summary.cells());
        summary
    });
    summaries.iter().for_each(Summary::assert_is_good);
}
