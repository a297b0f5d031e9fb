//! The whole semlab workbench, and mylang too.

mod machine;
mod rules;
mod syntax;

use semlab::Workbench;
use semlab::core::repl::{Reading, Repl};
use semlab::core::syntax::Node;
use semlab::core::{Diagnostic, Findings, Lang, Language, Source};

const NAME: &str = "mylang";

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
    let lang = Lang::new::<Definition>(NAME, &[NAME]).described(NAME, "numbers, let, functions").with(repl);
    Workbench::new().with(lang).main()
}
