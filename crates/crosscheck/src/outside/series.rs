//! A language's random programs for one seed.

use semlab_core::Lang;
use semlab_portable::specimen::{Generator, Sample, Specimen};

use super::Trouble;

/// The endless series of programs that a language and a seed name.
pub struct Series {
    pub(super) lang: Lang,
    pub(super) generator: Generator,
    seed: u64,
}

impl Series {
    /// The series in `lang`, or else in the first of its other surfaces that has programs.
    pub fn new(lang: &Lang, seed: u64) -> Result<Self, Trouble> {
        let series = |lang: &Lang| Some(Self { lang: lang.clone(), generator: Generator::of(lang)?, seed });
        lang.surfaces().find_map(series).ok_or(Trouble::NoPrograms(lang.name()))
    }

    /// The seed.
    pub fn seed(&self) -> u64 {
        self.seed
    }

    /// Program number `index`, counting from 0.
    pub fn sample(&self, index: u64) -> Result<Sample, Trouble> {
        self.generator.sample(&self.lang, self.seed, index).ok_or(Trouble::NoPrograms(self.lang.name()))
    }

    pub(super) fn run(&self, specimen: Box<dyn Specimen>) -> Option<Sample> {
        self.generator.run(&self.lang, specimen)
    }
}
