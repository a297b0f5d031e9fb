//! X-FIBER: functions, first-class continuations and exceptions, from KAIST's course CS320.

mod desugar;
mod generate;
mod lint;
mod machine;
mod parse;
mod portable;
mod print;
mod rules;
mod syntax;
mod value;
mod view;

use semlab_core::repl::{Reading, Repl, last_symbol};
use semlab_core::syntax::Node;
use semlab_core::{Diagnostic, Findings, Lang, Language, Source};

use crate::machine::State;
use crate::syntax::Expr;

/// X-FIBER, to be registered with a workbench.
pub fn language() -> Lang {
    let lang = Lang::new::<XFiber>("xfiber", &["xf"])
        .described("X-FIBER", "functions, first-class continuations, exceptions")
        .credited("KAIST, CS320 Programming Languages")
        .with(repl())
        .with(portable::rendering());
    let generator = generate::generator(&lang);
    lang.with(generator)
}

/// Adjacent `def`s join one group, as in a program; brackets start a new group when one is defined again.
fn repl() -> Repl {
    let has_semicolon = |entry: &str| last_symbol(entry) == Some(';');
    let readings = [
        Reading::expression("{entry}"),
        Reading::expression("({entry})"),
        Reading::statement("{entry}").only_if(has_semicolon),
        Reading::statement("{entry};"),
        Reading::statement("({entry}").closed_by(")").only_if(has_semicolon),
        Reading::statement("({entry};").closed_by(")"),
    ];
    Repl::new(readings).ending_in("Nil")
}

struct XFiber;

impl Language for XFiber {
    type Program = Node<Expr>;
    type Machine = State;

    fn load(source: &Source, _: &mut Findings) -> Result<Node<Expr>, Diagnostic> {
        Ok(desugar::desugar(&parse::parse(source)?))
    }

    fn start(program: &Node<Expr>, _args: &[String]) -> State {
        State::new(program)
    }

    fn desugar(program: &Node<Expr>) -> String {
        print::print(program)
    }

    fn lint(program: &Node<Expr>, findings: &mut Findings) {
        lint::lint(program, findings);
    }
}
