//! Specimens that are portable programs.

use std::sync::Arc;

use super::{Generator, Specimen};
use crate::{Program, Rendering};

/// A portable program is short, but a machine may take thousands of steps over each step of the model.
const MAX_STEPS: u64 = 20_000_000;

impl Generator {
    pub(super) fn from_rendering(rendering: &Rendering) -> Option<Self> {
        let rendering = Arc::new(rendering.clone());
        Some(Self::new(rendering.render(&Program::constant(1))?.source, MAX_STEPS, move |dice, plan| {
            let program = Program::random(dice.roll(), rendering.features());
            let is_as_planned = program.answer().is_error() == plan.flaw.is_some();
            is_as_planned.then(|| Portable::boxed(program, &rendering))
        }))
    }
}

struct Portable {
    program: Program,
    rendering: Arc<Rendering>,
}

impl Portable {
    fn boxed(program: Program, rendering: &Arc<Rendering>) -> Box<dyn Specimen> {
        Box::new(Self { program, rendering: rendering.clone() })
    }
}

impl Specimen for Portable {
    fn source(&self) -> String {
        self.rendering.render(&self.program).expect("a program keeps to the features that it was made from").source
    }

    /// The model's cuts are divided into places, so that shrinking goes on from where it last succeeded.
    fn smaller(&self, place: usize) -> Option<Vec<Box<dyn Specimen>>> {
        const CUTS_PER_PLACE: usize = 16;
        let cuts = self.program.smaller().skip(place * CUTS_PER_PLACE).take(CUTS_PER_PLACE);
        let variants: Vec<_> = cuts.map(|program| Self::boxed(program, &self.rendering)).collect();
        (!variants.is_empty()).then_some(variants)
    }
}
