//! A language's ability to run portable programs.

use std::sync::Arc;

use crate::{Answer, Feature, Program, digest};

/// How a language writes portable programs. Attach it with [`Lang::with`](semlab_core::Lang::with).
#[derive(Clone)]
pub struct Rendering {
    features: Vec<Feature>,
    prints: bool,
    write: Arc<dyn Fn(&Program) -> String + Send + Sync>,
}

/// A portable program in one language.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rendered {
    /// The text to run.
    pub source: String,
    /// What running it must give: the program's [answer](Program::answer) or, in a language without
    /// [`Feature::Output`], its checksum.
    pub expected: Answer,
}

impl Rendering {
    /// `write` gives a program's source text. It is only called with programs that keep to `features`.
    pub fn new(features: &[Feature], write: impl Fn(&Program) -> String + Send + Sync + 'static) -> Self {
        let prints = features.contains(&Feature::Output);
        let can_digest = digest::NEEDS.iter().all(|need| features.contains(need));
        let mut features = features.to_vec();
        features.extend(can_digest.then_some(Feature::Output));
        features.sort_unstable();
        features.dedup();
        Self { features, prints, write: Arc::new(write) }
    }

    /// The features of the programs that it accepts: those declared, and [`Feature::Output`] if a checksum can do.
    pub fn features(&self) -> &[Feature] {
        &self.features
    }

    /// `program` in this language; `None` if it uses a feature that the language cannot express.
    pub fn render(&self, program: &Program) -> Option<Rendered> {
        if !program.keeps_to(&self.features) {
            return None;
        }
        let needs_digest = !self.prints && program.features().contains(&Feature::Output);
        let digested = needs_digest.then(|| digest::without_output(program));
        let program = digested.as_ref().unwrap_or(program);
        Some(Rendered { source: (self.write)(program), expected: program.answer().clone() })
    }
}
