//! What a language must do, and the handle by which every tool uses one.

use std::any::Any;
use std::rc::Rc;
use std::sync::Arc;

use crate::run::Engine;
use crate::{Diagnostic, Findings, Io, Limits, Machine, Report, RuleInfo, RuleSet, Run, Source, Span};

/// The way from a program's text to the first state of its machine.
pub trait Language: 'static {
    /// A program that has been parsed, checked and desugared.
    type Program: 'static;
    /// The machine that runs it.
    type Machine: Machine;

    /// Reads a program. It is rejected if this fails or adds an error to `findings`.
    ///
    /// Warnings added here are shown by every command.
    fn load(source: &Source, findings: &mut Findings) -> Result<Self::Program, Diagnostic>;

    /// The first state. `args` are the program's own command-line arguments, without its name.
    fn start(program: &Self::Program, args: &[String]) -> Self::Machine;

    /// The core form that the machine runs, as text. Left undefined, it is the program as written.
    fn desugar(_program: &Self::Program) -> String {
        String::new()
    }

    /// Warns of what is legal but surprising. `check` shows these, and so does a run that reaches a limit.
    fn lint(_program: &Self::Program, _findings: &mut Findings) {}
}

/// A [`Language`] with its names and abilities, and its types erased.
#[derive(Clone)]
#[must_use]
pub struct Lang {
    name: &'static str,
    family: &'static str,
    title: &'static str,
    summary: &'static str,
    credit: &'static str,
    extensions: &'static [&'static str],
    rules: &'static [RuleInfo],
    load: Loader,
    abilities: Vec<Arc<dyn Any + Send + Sync>>,
    surfaces: Vec<Lang>,
}

impl Lang {
    /// The language `L`, chosen by `--lang name` or by one of `extensions` (written without a dot).
    pub fn new<L: Language>(name: &'static str, extensions: &'static [&'static str]) -> Self {
        Self {
            name,
            family: name,
            title: name,
            summary: "",
            credit: "",
            extensions,
            rules: <L::Machine as Machine>::Rule::TABLE,
            load: |source, findings| Ok(Rc::new(Typed::<L>(L::load(source, findings)?))),
            abilities: Vec::new(),
            surfaces: Vec::new(),
        }
    }

    /// Gives the name that the language has in prose, and a line on what it is.
    pub fn described(self, title: &'static str, summary: &'static str) -> Self {
        Self { title, summary, ..self }
    }

    /// Says whose design the language is.
    pub fn credited(self, credit: &'static str) -> Self {
        Self { credit, ..self }
    }

    /// Adds an optional ability, which the tool that defines its type finds with [`ability`](Self::ability).
    pub fn with(mut self, ability: impl Any + Send + Sync) -> Self {
        self.abilities.push(Arc::new(ability));
        self
    }

    /// Adds a second syntax for the same machine.
    pub fn with_surface(mut self, surface: Self) -> Self {
        self.surfaces.push(Self { family: self.name, ..surface });
        self
    }

    /// The word that follows `--lang`.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The language that this is a surface of; otherwise its own name. Reports carry it.
    pub fn family(&self) -> &'static str {
        self.family
    }

    /// The name in prose.
    pub fn title(&self) -> &'static str {
        self.title
    }

    /// A line on what the language is.
    pub fn summary(&self) -> &'static str {
        self.summary
    }

    /// Whose design the language is.
    pub fn credit(&self) -> &'static str {
        self.credit
    }

    /// The file extensions, without their dots. The first is the usual one.
    pub fn extensions(&self) -> &'static [&'static str] {
        self.extensions
    }

    /// The rule table.
    pub fn rules(&self) -> &'static [RuleInfo] {
        self.rules
    }

    /// This language, then its other surfaces.
    pub fn surfaces(&self) -> impl Iterator<Item = &Self> {
        std::iter::once(self).chain(&self.surfaces)
    }

    /// The ability of type `A`, if the language has one.
    pub fn ability<A: Any>(&self) -> Option<&A> {
        self.abilities.iter().rev().find_map(|ability| ability.downcast_ref())
    }

    /// Parses and checks a program, or gives the report of its rejection.
    pub fn load(&self, source: &Source) -> Result<Program, Box<Report>> {
        let mut findings = Findings::default();
        let loaded = match source.text().len() > Source::MAX_BYTES {
            true => Err(Diagnostic::error(Span::NONE, "the program is larger than the limit of 16 MiB")),
            false => (self.load)(source, &mut findings),
        };
        match loaded {
            Ok(loaded) if !findings.has_errors() => {
                return Ok(Program(Rc::new(Parts { lang: self.clone(), source: source.clone(), findings, loaded })));
            }
            Ok(_) => {}
            Err(error) => findings.add(error),
        }
        Err(Box::new(Report::without_running(self, source, findings)))
    }

    /// Runs `text` to its end with no input and no arguments.
    pub fn run(&self, text: &str, limits: Limits) -> Report {
        match self.load(&Source::new("<program>", text)) {
            Ok(program) => program.start(&[], Io::default(), limits).finish(),
            Err(rejection) => *rejection,
        }
    }
}

/// A program that was accepted, ready to be run any number of times.
#[derive(Clone)]
pub struct Program(Rc<Parts>);

struct Parts {
    lang: Lang,
    source: Source,
    findings: Findings,
    loaded: Rc<dyn Loaded>,
}

impl Program {
    /// The language that it is written in.
    pub fn lang(&self) -> &Lang {
        &self.0.lang
    }

    /// Its text.
    pub fn source(&self) -> &Source {
        &self.0.source
    }

    /// The core form that the machine runs, as text.
    pub fn desugar(&self) -> String {
        Some(self.0.loaded.desugar()).filter(|core| !core.is_empty()).unwrap_or_else(|| self.source().text().into())
    }

    /// Every warning that can be given without running, in a report of no steps.
    pub fn check(&self) -> Report {
        let mut findings = self.0.findings.clone();
        self.0.loaded.lint(&mut findings);
        Report::without_running(self.lang(), self.source(), findings)
    }

    /// A run that stands at step 0. `args` are the program's own arguments, without its name.
    pub fn start(&self, args: &[String], io: Io, limits: Limits) -> Run {
        Run::new(self.clone(), self.0.loaded.start(args), io, limits)
    }

    pub(crate) fn load_warnings(&self) -> Vec<Diagnostic> {
        self.0.findings.clone().into_sorted()
    }
}

type Loader = fn(&Source, &mut Findings) -> Result<Rc<dyn Loaded>, Diagnostic>;

trait Loaded {
    fn start(&self, args: &[String]) -> Box<dyn Engine>;
    fn desugar(&self) -> String;
    fn lint(&self, findings: &mut Findings);
}

struct Typed<L: Language>(L::Program);

impl<L: Language> Loaded for Typed<L> {
    fn start(&self, args: &[String]) -> Box<dyn Engine> {
        Box::new(L::start(&self.0, args))
    }

    fn desugar(&self) -> String {
        L::desugar(&self.0)
    }

    fn lint(&self, findings: &mut Findings) {
        L::lint(&self.0, findings);
    }
}
