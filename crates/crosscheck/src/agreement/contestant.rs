//! One language's part in a campaign.

use semlab_core::{Io, Lang, Limits, Outcome, Report, Source};
use semlab_portable::{Answer, Feature, Program, Rendering};
use serde::Serialize;

use super::panics::catching;

/// A language that can write portable programs.
pub struct Contestant {
    /// The surface that they are written in.
    pub(super) lang: Lang,
    rendering: Rendering,
}

/// What one language made of one program.
#[derive(Serialize)]
pub(super) struct Trial {
    pub(super) lang: &'static str,
    pub(super) agrees: bool,
    pub(super) source: String,
    pub(super) expected: String,
    pub(super) actual: String,
    /// The message of the error or the panic, if there was one.
    pub(super) error: Option<String>,
    /// `None` after a panic.
    #[serde(skip)]
    pub(super) outcome: Option<Outcome>,
    /// How often each rule fired.
    #[serde(skip)]
    pub(super) fired: Vec<u64>,
}

impl Contestant {
    /// `None` if no surface of `lang` has a [`Rendering`].
    pub fn of(lang: &Lang) -> Option<Self> {
        lang.surfaces()
            .find_map(|lang| Some(Self { rendering: lang.ability::<Rendering>()?.clone(), lang: lang.clone() }))
    }

    /// The name that it is reported under.
    pub fn name(&self) -> &'static str {
        self.lang.family()
    }

    pub(super) fn features(&self) -> &[Feature] {
        self.rendering.features()
    }

    /// `None` if the language cannot express `program`. A panic in its rendering or its machine is a wrong answer.
    pub(super) fn attempt(&self, program: &Program, limits: Limits) -> Option<Trial> {
        let mut trial = Trial {
            lang: self.name(),
            agrees: false,
            source: String::new(),
            expected: program.answer().to_string(),
            actual: "a panic".to_owned(),
            error: None,
            outcome: None,
            fired: Vec::new(),
        };
        match catching(|| self.fill_in(&mut trial, program, limits)) {
            Ok(expressed) => expressed?,
            Err(message) => trial.error = Some(message),
        }
        Some(trial)
    }

    fn fill_in(&self, trial: &mut Trial, program: &Program, limits: Limits) -> Option<()> {
        let rendered = self.rendering.render(program)?;
        (trial.source, trial.expected) = (rendered.source, rendered.expected.to_string());
        let (report, fired) = self.run(&trial.source, limits);
        let actual = Answer::of(&report);
        (trial.agrees, trial.actual) = (actual == rendered.expected, actual.to_string());
        (trial.outcome, trial.fired) = (Some(report.outcome), fired);
        trial.error = report.error().map(|error| match error.span() {
            Some(span) => format!("line {}: {}", report.source.position(span.start()).line, error.message()),
            None => error.message().to_owned(),
        });
        Some(())
    }

    fn run(&self, text: &str, limits: Limits) -> (Report, Vec<u64>) {
        match self.lang.load(&Source::new("<program>", text)) {
            Ok(program) => {
                let mut run = program.start(&[], Io::default(), limits);
                (run.finish(), run.fired().to_vec())
            }
            Err(rejection) => (*rejection, Vec::new()),
        }
    }
}
