//! Random programs.

mod cases;
#[cfg(test)]
mod tests;

use std::sync::LazyLock;

use semlab_core::syntax::Node;
use semlab_core::{Lang, Source};
use semlab_portable::specimen::{Case, Cases, Generator, Grammar, Tree};

use crate::machine::State;
use crate::syntax::{Expr, Function, Step, Sugar};
use crate::{desugar, parse, print};

static GRAMMAR: LazyLock<Grammar> = LazyLock::new(|| Grammar::new(include_str!("programs.grammar")));

pub(crate) fn generator(lang: &Lang) -> Generator {
    Generator::from_grammar::<Expr>(lang, &GRAMMAR)
}

impl Tree for Expr {
    const ATOMS: &[&str] = &["1", "0", "2", "true", "false", "x => x", "undefined"];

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

    fn rewritten(&self) -> Vec<Self> {
        let then = |a: &Node<Self>, b: &Node<Self>| Self::Seq(a.clone(), b.clone());
        match self {
            Self::Sugar(Sugar::Function(f, function, rest)) => {
                vec![Self::Var(*f, Self::Fun(function.clone()).into(), rest.clone())]
            }
            Self::Sugar(Sugar::ForOf(_, a, _)) => vec![Self::Next(a.clone(), None)],
            Self::Assign(x, _) | Self::Sugar(Sugar::Update(x, ..)) => {
                vec![Self::Id(*x), Self::Sugar(Sugar::Post(*x, Step::Up))]
            }
            Self::Sugar(Sugar::Pre(_, x) | Sugar::Post(x, _)) => vec![Self::Id(*x)],
            Self::Var(x, a, b) => {
                let function = Function::new(false, vec![*x], b.clone());
                vec![then(a, b), Self::App(Self::Fun(function.into()).into(), [a.clone()].into())]
            }
            Self::Seq(a, b) => vec![then(b, a)],
            Self::If(c, a, b) => vec![then(c, a), then(c, b)],
            Self::Binary(_, a, b) | Self::While(a, b) | Self::Try(a, _, b) => vec![then(a, b)],
            _ => Vec::new(),
        }
    }
}
