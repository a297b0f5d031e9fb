//! Which rule is wrong?
//!
//! A wrong rule fires in every program that goes wrong, and in few that go right. So each rule that the
//! counterexample fires, and each special case of one, is scored by how well it tells the two apart.

use std::collections::BTreeSet;
use std::rc::Rc;

use semlab_core::RuleInfo;
use semlab_portable::specimen::{Case, Sample};

use super::inquiry::{Inquiry, Trial};
use super::{Stage, Trouble, probe};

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

/// Tries variants of `counterexample`, and ranks the suspects by all the programs tried so far.
pub(super) fn blame(inquiry: &mut Inquiry<'_>, counterexample: &Rc<Trial>) -> Result<Vec<Suspect>, Trouble> {
    inquiry.announce(Stage::Blaming);
    probe::around(inquiry, counterexample)?;
    let rules = inquiry.series.lang.rules();
    // A hang among variants may be mere slowness, since they get little time.
    let is_evidence = |trial: &&Rc<Trial>| !trial.hangs() || counterexample.hangs();
    let witness = |trial: &Rc<Trial>| Witness { cases: cases(&trial.sample, rules), is_wrong: !trial.agrees() };
    let witnesses: Vec<_> = inquiry.trials.iter().filter(is_evidence).map(witness).collect();
    Ok(ranked(&witness(counterexample).cases, &witnesses, rules))
}

/// A program that was tried.
struct Witness {
    cases: BTreeSet<Case>,
    is_wrong: bool,
}

impl Witness {
    /// A small program that goes wrong says more than a large one, which has many ways to.
    fn weight(&self) -> f64 {
        if self.is_wrong { (self.cases.len().max(1) as f64).powi(-2) } else { 0.0 }
    }
}

/// The rules that a program fires, the one that it gets stuck at, and the special cases that it meets.
fn cases(sample: &Sample, rules: &'static [RuleInfo]) -> BTreeSet<Case> {
    let fired = rules.iter().zip(&sample.fired).filter(|&(_, &count)| count > 0);
    let fired = fired.map(|(rule, _)| Case { rule: rule.name, when: String::new() });
    let stuck = sample.report.error().and_then(|error| error.stuck_rule()).into_iter();
    let stuck = stuck.flat_map(|rule| ["", STUCK].map(|when| Case { rule: rule.name, when: when.into() }));
    fired.chain(stuck).chain(sample.specimen.cases()).collect()
}

/// The best-scoring of each rule's `candidates`.
fn ranked(candidates: &BTreeSet<Case>, witnesses: &[Witness], rules: &'static [RuleInfo]) -> Vec<Suspect> {
    // Of rules that always fire together, the later in the table does the work, and so comes first in a tie.
    let of_rule = |rule: &'static RuleInfo| {
        candidates.iter().filter(|case| case.rule == rule.name).map(move |case| scored(rule, case, witnesses))
    };
    let mut suspects: Vec<_> = rules.iter().rev().flat_map(of_rule).collect();
    suspects.sort_by(|(a, _), (b, _)| b.total_cmp(a));
    let mut named = BTreeSet::new();
    let suspects = suspects.into_iter().map(|(_, suspect)| suspect);
    suspects.filter(|suspect| named.insert(suspect.rule.name)).take(MOST_SUSPECTS).collect()
}

/// Like Ochiai's coefficient, but it counts for more that the case is met whenever a program goes wrong.
fn scored(rule: &'static RuleInfo, case: &Case, witnesses: &[Witness]) -> (f64, Suspect) {
    let met: Vec<_> = witnesses.iter().filter(|witness| witness.cases.contains(case)).collect();
    let (wrong, tried) = (met.iter().filter(|witness| witness.is_wrong).count(), met.len());
    let recall = met.into_iter().map(Witness::weight).sum::<f64>() / witnesses.iter().map(Witness::weight).sum::<f64>();
    let precision = wrong as f64 / tried as f64;
    (recall.powi(3) * precision, Suspect { rule, when: case.when.clone(), wrong, tried })
}
