//! What became of a program.

use serde::ser::{Serialize, SerializeStruct, Serializer};

use crate::machine::Ending;
use crate::{Diagnostic, Findings, Halt, Lang, Outcome, Run, Source};

/// The version of the JSON form of a report.
const SCHEMA: u32 = 1;

/// The result of loading and running a program. It serialises to the object that `run --json` prints.
#[derive(Clone)]
#[non_exhaustive]
pub struct Report {
    /// The language's name.
    pub lang: &'static str,
    /// The program.
    pub source: Source,
    /// How it ended.
    pub outcome: Outcome,
    /// The printed result, where the language has one.
    pub value: Option<String>,
    /// The program's own standard output, unless it was streamed.
    pub stdout: Vec<u8>,
    /// The program's own standard error, unless it was streamed.
    pub stderr: Vec<u8>,
    /// The exit status.
    pub exit: u8,
    /// The number of rules applied.
    pub steps: u64,
    /// The errors, then the warnings.
    pub diagnostics: Vec<Diagnostic>,
}

impl Report {
    pub(crate) fn without_running(lang: &Lang, source: &Source, findings: Findings) -> Self {
        let outcome = if findings.has_errors() { Outcome::Rejected } else { Outcome::Value };
        let (lang, diagnostics) = (lang.family(), findings.into_sorted());
        let (value, stdout, stderr, steps) = Default::default();
        Self {
            lang,
            source: source.clone(),
            outcome,
            value,
            stdout,
            stderr,
            exit: outcome.status(),
            steps,
            diagnostics,
        }
    }

    pub(super) fn of(run: &Run, halt: Halt) -> Self {
        let Ending { outcome, value, status, diagnostic } = *halt.0;
        let program = run.program();
        // A lint may know why the program never ends.
        let warnings = if outcome == Outcome::Limit { program.check().diagnostics } else { program.load_warnings() };
        Self {
            lang: program.lang().family(),
            source: program.source().clone(),
            outcome,
            value,
            stdout: run.io().stdout_from(0),
            stderr: run.io().stderr_from(0),
            exit: status,
            steps: run.steps(),
            diagnostics: diagnostic.into_iter().chain(warnings).chain(run.io().warnings()).collect(),
        }
    }

    /// The first error, if there was one.
    pub fn error(&self) -> Option<&Diagnostic> {
        self.diagnostics.first().filter(|diagnostic| diagnostic.is_error())
    }

    /// All the diagnostics, with the source lines they point at.
    pub fn render_diagnostics(&self, color: bool) -> String {
        self.diagnostics.iter().map(|diagnostic| diagnostic.render(&self.source, color)).collect()
    }
}

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let diagnostics: Vec<_> = self.diagnostics.iter().map(|diagnostic| diagnostic.to_json(&self.source)).collect();
        let mut report = serializer.serialize_struct("Report", 9)?;
        report.serialize_field("schema", &SCHEMA)?;
        report.serialize_field("lang", self.lang)?;
        report.serialize_field("outcome", &self.outcome)?;
        report.serialize_field("value", &self.value)?;
        report.serialize_field("stdout", &String::from_utf8_lossy(&self.stdout))?;
        report.serialize_field("stderr", &String::from_utf8_lossy(&self.stderr))?;
        report.serialize_field("exit", &self.exit)?;
        report.serialize_field("steps", &self.steps)?;
        report.serialize_field("diagnostics", &diagnostics)?;
        report.end()
    }
}

impl std::fmt::Debug for Report {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Self { outcome, value, steps, .. } = self;
        let stdout = String::from_utf8_lossy(&self.stdout);
        write!(f, "{outcome} {value:?} after {steps} steps, printing {stdout:?}\n{}", self.render_diagnostics(false))
    }
}
