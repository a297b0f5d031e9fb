//! MAGNET: mutable variables, generators and exceptions, from Korea University's course COSE212.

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

/// MAGNET, to be registered with a workbench.
pub fn language() -> Lang {
    let lang = Lang::new::<Magnet>("magnet", &["magnet"])
        .described("MAGNET", "mutable variables, generators, exceptions")
        .credited("Korea University, COSE212 Programming Languages")
        .with(repl())
        .with(portable::rendering());
    let generator = generate::generator(&lang);
    lang.with(generator)
}

fn repl() -> Repl {
    let readings = [
        Reading::expression("{entry}").kept_as("{entry};").only_if(|entry| last_symbol(entry) != Some(';')),
        Reading::statement("{entry}").only_if(|entry| last_symbol(entry).is_some_and(|c| c == ';' || c == '}')),
        Reading::statement("{entry};"),
    ];
    Repl::new(readings).ending_in("undefined")
}

struct Magnet;

impl Language for Magnet {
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
