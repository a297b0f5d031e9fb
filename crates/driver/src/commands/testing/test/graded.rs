//! Holding an outside implementation to a program's expectation.

use semlab_core::Outcome;
use semlab_crosscheck::outside::{Answer, Implementation, Question};

use super::cases::Case;
use super::coverage::Coverage;
use super::{Options, Verdict};
use crate::expectation::{Expectation, shortened, text_difference};
use crate::failure::Failure;
use crate::files;

impl Options {
    /// A program with no expectation is held to what the rules make of it.
    pub(super) fn grade(
        &self,
        case: &Case<'_>,
        mut expected: Expectation,
        outside: &mut Implementation,
        coverage: &mut Coverage,
    ) -> Result<Verdict, Failure> {
        let source = match files::read_source(&case.path) {
            Ok(source) => source,
            Err(failure) => return Ok(Verdict::Failed(vec![failure.to_string()])),
        };
        if expected.outcome.is_none() || self.coverage || self.require_coverage {
            let report = self.execute(case, &expected, coverage)?;
            if expected.outcome.is_none() {
                expected = expected.blessed(&report);
            }
        }
        let wanted = match expected.outcome {
            Some(Outcome::Value) => Answer::of(&expected.stdout, expected.value.as_deref(), expected.exit.unwrap_or(0)),
            Some(Outcome::Error | Outcome::Rejected) => Answer::Error(String::new()),
            Some(Outcome::Limit) | None => return Ok(Verdict::Skipped),
        };
        let question = Question::new(case.lang, source.text());
        let question = Question { file: Some(&case.path), stdin: &expected.stdin, args: &expected.args, ..question };
        let actual = outside.ask(&question)?;
        Ok(if wanted.agrees_with(&actual) { Verdict::Passed } else { Verdict::Failed(vec![fault(&wanted, &actual)]) })
    }
}

fn fault(wanted: &Answer, actual: &Answer) -> String {
    let in_output = match (wanted, actual) {
        (Answer::Output(wanted), Answer::Output(actual)) => text_difference("output", wanted, actual),
        _ => None,
    };
    in_output.unwrap_or_else(|| {
        format!("expected {}, got {}", shortened(&wanted.to_string()), shortened(&actual.to_string()))
    })
}
