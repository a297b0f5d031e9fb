//! The registry of languages.

use std::ffi::OsString;
use std::path::Path;
use std::process::ExitCode;

use semlab_core::{Lang, nearest};

use crate::commands;
use crate::failure::Failure;

/// A set of languages, and the command line over them.
#[must_use]
pub struct Workbench {
    languages: Vec<Lang>,
}

impl Workbench {
    /// A workbench with the built-in languages.
    pub fn new() -> Self {
        let languages = vec![
            semlab_magnet::language(),
            semlab_xfiber::language(),
            semlab_pmc::language(),
            semlab_kernel::language(),
            semlab_pyflow::language(),
        ];
        Self { languages }
    }

    /// Adds a language. It takes the place of one with the same name, and wins any extension that it shares.
    pub fn with(mut self, language: Lang) -> Self {
        self.languages.retain(|other| other.name() != language.name());
        self.languages.push(language);
        self
    }

    /// Carries out the process's command line.
    pub fn main(&self) -> ExitCode {
        ExitCode::from(self.run(std::env::args_os().skip(1)))
    }

    /// Carries out a command, given without the program's name, and returns its exit status.
    #[must_use]
    pub fn run(&self, args: impl IntoIterator<Item = impl Into<OsString>>) -> u8 {
        commands::run(self, args.into_iter().map(Into::into))
    }

    /// The registered languages.
    pub fn languages(&self) -> &[Lang] {
        &self.languages
    }

    /// The language or surface that `--lang name` chooses.
    pub fn language(&self, name: &str) -> Option<&Lang> {
        self.surfaces().filter(|lang| lang.name().eq_ignore_ascii_case(name)).last()
    }

    pub(crate) fn surfaces(&self) -> impl Iterator<Item = &Lang> {
        self.languages.iter().flat_map(Lang::surfaces)
    }

    pub(crate) fn named(&self, name: &str) -> Result<&Lang, Failure> {
        self.language(name).ok_or_else(|| {
            let by_extension = self.surfaces().find(|lang| lang.extensions().contains(&name)).map(Lang::name);
            let help = match by_extension.or_else(|| nearest(name, self.surfaces().map(Lang::name))) {
                Some(nearest) => format!("did you mean `{nearest}`? The languages are {}", self.names()),
                None => format!("the languages are {}", self.names()),
            };
            Failure::usage(format!("there is no language `{name}`"), help)
        })
    }

    /// The language of a file: `chosen`, or the surface of it that the extension names; else the extension's own.
    pub(crate) fn language_of<'a>(&'a self, path: &Path, chosen: Option<&'a Lang>) -> Option<&'a Lang> {
        let extension = path.extension().unwrap_or_default();
        let claims = |lang: &&Lang| lang.extensions().iter().any(|known| extension.eq_ignore_ascii_case(known));
        match chosen {
            Some(chosen) => chosen.surfaces().find(claims).or(Some(chosen)),
            None => self.surfaces().filter(claims).last(),
        }
    }

    pub(crate) fn names(&self) -> String {
        self.surfaces().map(Lang::name).collect::<Vec<_>>().join(", ")
    }
}

impl Default for Workbench {
    fn default() -> Self {
        Self::new()
    }
}
