//! The whole semlab workbench, and boxes too.

mod machine;
mod portable;
mod rules;
mod syntax;

use semlab::Workbench;
use semlab::core::repl::{Reading, Repl};
use semlab::core::syntax::Node;
use semlab::core::{Diagnostic, Findings, Lang, Language, Source};

const NAME: &str = "boxes";

struct Definition;

impl Language for Definition {
    type Program = Node<syntax::Expr>;
    type Machine = machine::State;

    fn load(source: &Source, _: &mut Findings) -> Result<Self::Program, Diagnostic> {
        syntax::parse(source)
    }

    fn start(program: &Self::Program, _args: &[String]) -> Self::Machine {
        machine::State::new(program)
    }
}

fn main() -> std::process::ExitCode {
    // In the REPL, `let x = 1` is kept for the entries that follow.
    let repl = Repl::new([Reading::expression("{entry}"), Reading::statement("{entry} in")]).ending_in("0");
    let lang = Lang::new::<Definition>(NAME, &[NAME]).described(NAME, "continuations and mutable boxes").with(repl);
    Workbench::new().with(lang.with(portable::rendering())).main()
}
