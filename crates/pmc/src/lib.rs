//! ±C: Neven Villani's extension of the C-- of ENS Paris-Saclay's course Programmation 1, as Cocass compiles it.

mod code;
mod constant;
mod library;
mod lower;
mod machine;
mod memory;
mod parse;
mod portable;
mod preprocess;
mod print;
mod rules;
mod syntax;
mod value;
mod view;

use std::rc::Rc;

use semlab_core::repl::{Reading, Repl, first_word};
use semlab_core::{Diagnostic, Findings, Lang, Language, Source};

use crate::code::Code;
use crate::machine::Running;

/// ±C, to be registered with a workbench.
pub fn language() -> Lang {
    Lang::new::<Pmc>("pmc", &["pmc", "c"])
        .described("±C", "C with one word type, pointers and named exceptions")
        .credited("Neven Villani, after Jean Goubault-Larrecq's C--; ENS Paris-Saclay, Programmation 1")
        .with(repl())
        .with(portable::rendering())
}

/// A variable is global where it can be, so that functions see it. A loaded file's `main` is renamed.
fn repl() -> Repl {
    let declares = |entry: &str| ["int", "char", "long", "void"].contains(&first_word(entry));
    let readings = [
        Reading::expression("printf(\"%ld\\n\", ({entry}));").kept_as("{entry};"),
        Reading::declaration("{entry}"),
        Reading::declaration("{entry};").only_if(|entry| entry.contains('=') && !entry.contains('{')),
        Reading::declaration("#define main loaded_main\n{entry}#undef main").only_if(|entry| entry.contains("main")),
        Reading::statement("{ int* _it = &{name}; {entry}; *_it = {name}; }").with_companion("int {name};\n"),
        Reading::statement("{entry}"),
        Reading::statement("{ {entry}").closed_by("}").only_if(declares),
        Reading::statement("{ {entry};")
            .closed_by("}")
            .only_if(|entry| entry.contains('=') && !entry.contains('{') && first_word(entry) == "int"),
    ];
    Repl::new(readings).within("int main() {\n", "return 0; }")
}

struct Pmc;

impl Language for Pmc {
    type Program = Rc<Code>;
    type Machine = Running;

    fn load(source: &Source, findings: &mut Findings) -> Result<Rc<Code>, Diagnostic> {
        Ok(Rc::new(lower::lower(&parse::parse(source)?, source, findings)))
    }

    fn start(program: &Rc<Code>, args: &[String]) -> Running {
        Running::new(program, args)
    }

    fn desugar(program: &Rc<Code>) -> String {
        print::program(program)
    }
}
