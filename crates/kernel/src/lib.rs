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

use semlab_core::repl::{Reading, Repl, first_word};
use semlab_core::{Diagnostic, Findings, Lang, Language, Source};

use crate::machine::State;
use crate::syntax::Program;

/// Dart on the Kernel machine, to be registered with a workbench.
pub fn language() -> Lang {
    Lang::new::<Kernel>("kernel", &["dart"])
        .described("Dart Kernel", "Dart, lowered to the Dart Kernel CESK machine")
        .credited("the Dart project authors, Dart Kernel Semantics (draft of June 2017)")
        .with(repl())
        .with(portable::rendering())
}

/// A declaration is top-level where it can be, so that classes see it, and local if it hides an earlier one.
/// A top-level variable is initialised lazily, so `main` reads it at once.
fn repl() -> Repl {
    let is_simple = |entry: &str| !["if", "for", "while", "do"].contains(&first_word(entry));
    fn initialises_variable(entry: &str) -> bool {
        entry.split(['(', '{']).next().is_some_and(|head| head.contains('='))
    }
    fn is_call(entry: &str) -> bool {
        entry.trim_end().ends_with(");") && !entry.contains("=>")
    }
    let readings = [
        Reading::expression("{ final $it = ({entry}); if ($it != null) print($it); }").kept_as("({entry});"),
        Reading::declaration("{entry}").with_companion("{name};"),
        Reading::declaration("{entry};").with_companion("{name};"),
        Reading::declaration("{entry}").only_if(|entry| !initialises_variable(entry) && !is_call(entry)),
        Reading::statement("{entry}"),
        Reading::statement("{entry};").only_if(is_simple),
        Reading::statement("{ {entry}").closed_by("}"),
        Reading::statement("{ {entry};").closed_by("}").only_if(is_simple),
        Reading::declaration("{entry}"),
    ];
    Repl::new(readings).within("void main() {\n", "return; }")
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
