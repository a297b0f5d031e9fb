//! Does an outside implementation agree with the rules?

mod answer;
mod blame;
mod implementation;
mod inquiry;
mod probe;
mod series;
mod shrink;
mod trouble;

pub use answer::Answer;
pub use blame::Suspect;
pub use implementation::{Implementation, Protocol, Question};
use inquiry::Inquiry;
pub use series::Series;
pub use trouble::Trouble;

const WRONG_FROM_THE_START: &str = "even a trivial program goes wrong, so check the command before the interpreter: \
    it must print the result and nothing else, and must not wait for more input";
const NOT_REPEATABLE: &str = "the implementation did not answer a smaller program in the same way twice, so this one \
    is not shrunk: look for state that outlives a program, or raise --timeout";

/// What came of comparing an implementation with the rules.
pub struct Verdict {
    /// How many programs were tried, up to the first disagreement.
    pub programs: u64,
    /// The disagreement, shrunk.
    pub counterexample: Option<Counterexample>,
    /// The rules that may be to blame, the likeliest first.
    pub suspects: Vec<Suspect>,
    /// Why the fault may not lie in a rule at all.
    pub advice: Option<&'static str>,
}

/// A program on which an implementation departs from the rules.
#[derive(Clone)]
pub struct Counterexample {
    /// The program.
    pub source: String,
    /// What the rules make of it.
    pub expected: Answer,
    /// What the implementation makes of it.
    pub actual: Answer,
}

/// How far a comparison has come.
#[derive(Clone, Copy)]
pub enum Stage {
    /// So many programs have agreed.
    Searching(u64),
    /// The counterexample is down to so many characters.
    Shrinking(usize),
    /// Variants of the counterexample are being tried.
    Blaming,
}

/// Tries `implementation` on a trivial program and then on the first `count` of `series`. The first
/// disagreement is shrunk, and traced to the rules likeliest to be wrong.
pub fn compare(
    series: &Series,
    count: u64,
    implementation: Implementation,
    progress: &mut dyn FnMut(Stage),
) -> Result<Verdict, Trouble> {
    let mut inquiry = Inquiry::new(series, implementation, progress);
    if let Some(trivial) = inquiry.try_trivial_program()? {
        let advice = Some(WRONG_FROM_THE_START);
        return Ok(Verdict { programs: 1, counterexample: Some(trivial), suspects: Vec::new(), advice });
    }
    for index in 0..count {
        inquiry.announce(Stage::Searching(index));
        let first = inquiry.try_patiently(series.sample(index)?)?;
        if first.agrees() {
            continue;
        }
        let shrunk = shrink::shrink(&mut inquiry, &first, index + 1)?;
        let is_repeatable = inquiry.is_repeatable(&shrunk)?;
        let (shown, advice) = if is_repeatable { (shrunk, None) } else { (first, Some(NOT_REPEATABLE)) };
        let suspects = blame::blame(&mut inquiry, &shown)?;
        return Ok(Verdict { programs: index + 1, counterexample: Some(shown.counterexample()), suspects, advice });
    }
    Ok(Verdict { programs: count, counterexample: None, suspects: Vec::new(), advice: None })
}
