//! Random programs.

mod cases;
#[cfg(test)]
mod tests;

use std::sync::LazyLock;

use semlab_core::syntax::Node;
use semlab_core::{Lang, Source};
use semlab_portable::specimen::{Case, Cases, Generator, Grammar, Tree};

use crate::machine::State;
use crate::syntax::Expr;
use crate::{desugar, parse, print};

static GRAMMAR: LazyLock<Grammar> = LazyLock::new(|| Grammar::new(include_str!("programs.grammar")));

pub(crate) fn generator(lang: &Lang) -> Generator {
    Generator::from_grammar::<Expr>(lang, &GRAMMAR)
}

impl Tree for Expr {
    const ATOMS: &[&str] = &["1", "0", "2", "Nil", "true", "false", "x => x"];

    fn parse(text: &str) -> Option<Node<Self>> {
        parse::parse(&Source::new("<generated>", text)).ok()
    }

    fn print(&self) -> String {
        print::print(self)
    }

    fn map(&self, change: &mut dyn FnMut(&Node<Self>) -> Node<Self>) -> Self {
        self.map(change)
    }

    fn cases(program: &Node<Self>) -> Vec<Case> {
        Cases::of_run(State::new(&desugar::desugar(program)), cases::observe)
    }

    /// A group without one of its functions; or a lone `def` as a `val`, which can then be inlined.
    fn rewritten(&self) -> Vec<Self> {
        let Self::Defs(defs, body) = self else { return Vec::new() };
        let without = |index| defs.iter().enumerate().filter(move |(other, _)| *other != index).map(|(_, def)| def);
        match &**defs {
            [(name, function)] => vec![Self::Val(*name, Self::Fun(function.clone()).into(), body.clone())],
            _ => (0..defs.len()).map(|index| Self::Defs(without(index).cloned().collect(), body.clone())).collect(),
        }
    }
}
