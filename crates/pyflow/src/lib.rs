//! pyflow: labelled clauses on a microcode machine, and a subset of Python lowered to them.

mod heap;
mod library;
mod machine;
mod parse;
mod portable;
mod print;
mod python;
mod rules;
mod syntax;
mod value;
mod view;

use semlab_core::repl::{Reading, Repl};
use semlab_core::{Diagnostic, Findings, Lang, Language, Source};

use crate::machine::State;
use crate::syntax::{Program, Surface};

/// pyflow with its Python surface, to be registered with a workbench.
pub fn language() -> Lang {
    const CREDIT: &str = "the CoPylot project's draft semantics of Python";
    let python = Lang::new::<Python>("python", &["py"])
        .described("Python", "a subset of Python 3, lowered to pyflow's clauses")
        .credited(CREDIT)
        .with(python_repl())
        .with(portable::rendering());
    Lang::new::<Pyflow>("pyflow", &["pyf"])
        .described("pyflow", "labelled clauses on a microcode machine")
        .credited(CREDIT)
        .with(clause_repl())
        .with_surface(python)
}

/// A clause has no value, so an entry such as `x` or `f(x)` is bound to a temporary and printed.
fn clause_repl() -> Repl {
    let expression = Reading::expression("*it = {entry}*_ = *print(*it)").kept_as("*it = {entry}");
    Repl::new([Reading::statement("{entry}"), expression]).within("", "pass")
}

/// As in CPython, the value of an expression is shown unless it is `None`, and is then called `_`.
fn python_repl() -> Repl {
    let is_code = |entry: &str| !entry.trim_start().starts_with('#');
    let expression = Reading::expression("_ = ({entry})\nif _ is not None: print(repr(_))").kept_as("_ = ({entry})");
    Repl::new([expression.only_if(is_code), Reading::statement("{entry}")]).indented()
}

struct Pyflow;

impl Language for Pyflow {
    type Program = Program;
    type Machine = State;

    fn load(source: &Source, findings: &mut Findings) -> Result<Program, Diagnostic> {
        let builtins = library::builtins();
        Ok(Program::link(parse::parse(source, findings)?, &builtins, source, Surface::Clauses))
    }

    fn start(program: &Program, _args: &[String]) -> State {
        State::new(program, library::heap())
    }

    fn desugar(program: &Program) -> String {
        print::print(program)
    }
}

struct Python;

impl Language for Python {
    type Program = Program;
    type Machine = State;

    fn load(source: &Source, _: &mut Findings) -> Result<Program, Diagnostic> {
        let builtins = library::builtins();
        let body = python::translate(source, Surface::Python, &builtins)?;
        Ok(Program::link(body, &builtins, source, Surface::Python))
    }

    fn start(program: &Program, args: &[String]) -> State {
        Pyflow::start(program, args)
    }

    fn desugar(program: &Program) -> String {
        Pyflow::desugar(program)
    }
}
