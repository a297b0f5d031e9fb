//! Which rule is wrong?
//!
//! A wrong rule fires in every program that goes wrong, and in few that go right. So each rule that the
//! counterexample fires, and each special case of one, is scored by how well it tells the two apart.

use std::collections::BTreeSet;
use std::rc::Rc;
use std::time::{Duration, Instant};

use semlab_core::RuleInfo;
use semlab_portable::specimen::{Case, Dice, Sample};

use super::inquiry::{Inquiry, Trial};
use super::{Stage, Trouble};

/// How many variants of the counterexample are tried, and how many unrelated programs.
const PROBES: u64 = 150;
const ATTEMPTS_PER_PROBE: usize = 8;
/// Probing stops after this long. Only a slow implementation gets there.
const TIME_ALLOWED: Duration = Duration::from_secs(20);
const MOST_SUSPECTS: usize = 5;
const STUCK: &str = "its premise fails";

/// A rule that may be wrongly implemented.
pub struct Suspect {
    /// The rule.
    pub rule: &'static RuleInfo,
    /// The case of it that is most in doubt, as words that follow "when"; or empty.
    pub when: String,
    /// How many of the programs that met this case went wrong.
    pub wrong: usize,
    /// How many met it.
    pub tried: usize,
}

/// Tries more programs, from number `next` of the series and around `counterexample`, and ranks the suspects.
pub(super) fn blame(inquiry: &mut Inquiry<'_>, counterexample: &Rc<Trial>, next: u64) -> Result<Vec<Suspect>, Trouble> {
    inquiry.announce(Stage::Blaming);
    probe(inquiry, counterexample, next)?;
    let rules = inquiry.series.lang.rules();
    // A hang among variants may be mere slowness, since they get little time.
    let is_evidence = |trial: &&Rc<Trial>| !trial.hangs() || counterexample.hangs();
    let evidence: Vec<_> =
        inquiry.trials.iter().filter(is_evidence).map(|trial| (cases(&trial.sample, rules), !trial.agrees())).collect();
    Ok(ranked(&cases(&counterexample.sample, rules), &evidence, rules))
}

/// Variants that still go wrong are varied in turn, so that the rules which are only incidental drop away.
fn probe(inquiry: &mut Inquiry<'_>, counterexample: &Rc<Trial>, next: u64) -> Result<(), Trouble> {
    let series = inquiry.series;
    let deadline = Instant::now() + TIME_ALLOWED;
    let mut dice = Dice::new(series.seed(), next);
    let mut wrong = vec![counterexample.clone()];
    for index in (next..next + PROBES).take_while(|_| Instant::now() < deadline) {
        let parent = &wrong[dice.below(wrong.len()) * dice.below(2)].sample;
        if let Some(sample) = (0..ATTEMPTS_PER_PROBE).find_map(|_| series.run(parent.specimen.nearby(&mut dice)?)) {
            wrong.extend(Some(inquiry.try_quickly(sample)?).filter(|trial| trial.disagrees_like(counterexample)));
        }
        inquiry.try_quickly(series.sample(index)?)?;
    }
    Ok(())
}

/// The rules that a program fires, the one that it gets stuck at, and the special cases that it meets.
fn cases(sample: &Sample, rules: &'static [RuleInfo]) -> BTreeSet<Case> {
    let fired = rules.iter().zip(&sample.fired).filter(|&(_, &count)| count > 0);
    let fired = fired.map(|(rule, _)| Case { rule: rule.name, when: String::new() });
    let stuck = sample.report.error().and_then(|error| error.stuck_rule()).into_iter();
    let stuck = stuck.flat_map(|rule| ["", STUCK].map(|when| Case { rule: rule.name, when: when.into() }));
    fired.chain(stuck).chain(sample.specimen.cases()).collect()
}

/// The best-scoring case of each rule. `evidence` holds each program's cases, and whether it went wrong.
fn ranked(
    candidates: &BTreeSet<Case>,
    evidence: &[(BTreeSet<Case>, bool)],
    rules: &'static [RuleInfo],
) -> Vec<Suspect> {
    let all_wrong = evidence.iter().filter(|(_, is_wrong)| *is_wrong).count();
    let suspect = |rule: &'static RuleInfo, case: &Case| {
        let met = || evidence.iter().filter(|(cases, _)| cases.contains(case));
        Suspect {
            rule,
            when: case.when.clone(),
            wrong: met().filter(|(_, is_wrong)| *is_wrong).count(),
            tried: met().count(),
        }
    };
    // Of rules that always fire together, the later in the table does the work, and so comes first in a tie.
    let cases_of = |rule: &'static RuleInfo| candidates.iter().filter(|case| case.rule == rule.name);
    let mut suspects: Vec<_> =
        rules.iter().rev().flat_map(|rule| cases_of(rule).map(move |case| suspect(rule, case))).collect();
    suspects.sort_by(|a, b| b.score(all_wrong).total_cmp(&a.score(all_wrong)));
    let mut named = BTreeSet::new();
    suspects.into_iter().filter(|suspect| named.insert(suspect.rule.name)).take(MOST_SUSPECTS).collect()
}

impl Suspect {
    /// Ochiai's coefficient, with more weight on being present whenever a program goes wrong.
    fn score(&self, all_wrong: usize) -> f64 {
        let recall = self.wrong as f64 / all_wrong.max(1) as f64;
        let precision = self.wrong as f64 / self.tried.max(1) as f64;
        recall * recall * recall * precision
    }
}
