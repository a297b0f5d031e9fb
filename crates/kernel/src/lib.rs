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

/// Variables and functions are local where they can be, since a top-level variable is initialised lazily.
fn repl() -> Repl {
    let is_simple = |entry: &str| !["if", "for", "while", "do"].contains(&first_word(entry));
    let readings = [
        Reading::expression("{ final $it = ({entry}); if ($it != null) print($it); }").kept_as("({entry});"),
        Reading::statement("{entry}"),
        Reading::statement("{entry};").only_if(is_simple),
        Reading::statement("{ {entry}").closed_by("}"),
        Reading::statement("{ {entry};").closed_by("}").only_if(is_simple),
        Reading::declaration("{entry}"),
    ];
    Repl::new(readings).within("void main() {\n", "}")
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
