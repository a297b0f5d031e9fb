//! Dart for semlab, lowered to the Dart Kernel CESK machine.

mod library;
mod lower;
mod machine;
mod parse;
mod portable;
mod print;
mod rules;
mod syntax;
mod value;
mod view;

use std::rc::Rc;

use semlab_core::{Diagnostic, Findings, Lang, Language, Source};

use crate::machine::State;
use crate::syntax::Program;

/// Dart on the Kernel machine, to be registered with a workbench.
pub fn language() -> Lang {
    let lang = Lang::new::<Kernel>("kernel", &["dart"])
        .described("Dart Kernel", "Dart, lowered to the Dart Kernel CESK machine")
        .credited("the Dart project authors, Dart Kernel Semantics (draft of June 2017)");
    portable::offer(lang)
}

struct Kernel;

impl Language for Kernel {
    type Program = Rc<Program>;
    type Machine = State;

    fn load(source: &Source, findings: &mut Findings) -> Result<Rc<Program>, Diagnostic> {
        Ok(lower::lower(&parse::parse(source)?, source, findings).into())
    }

    fn start(program: &Rc<Program>, args: &[String]) -> State {
        State::new(program, args)
    }

    fn desugar(program: &Rc<Program>) -> String {
        print::program(program)
    }
}
