//! What only an added language can show: the built-in one that sets its exit status has a `main`.

use clap::{Args, Command, FromArgMatches};
use semlab_core::repl::{Reading, Repl};
use semlab_core::text::View;
use semlab_core::{Diagnostic, Findings, Halt, Io, Lang, Language, Machine, Source, Span};

use super::shell::Shell;
use crate::options::LimitOptions;

semlab_core::rules! {
    "Statements" {
        Skip: "skip, rest" => "rest";
    }
}

/// A program is a row of words. `fail` ends it with status 3, and any other does nothing.
#[derive(Clone)]
struct Words {
    reversed: Vec<String>,
}

impl Machine for Words {
    type Rule = Rule;

    fn step(&mut self, _: &mut Io) -> Result<Rule, Halt> {
        match self.reversed.pop().as_deref() {
            None => Err(Halt::done()),
            Some("fail") => Err(Halt::done().with_status(3)),
            Some(_) => Ok(Rule::Skip),
        }
    }

    fn view(&self, _: &mut View) {}

    fn focus(&self) -> Option<Span> {
        None
    }
}

impl Language for Words {
    type Program = Self;
    type Machine = Self;

    fn load(source: &Source, _: &mut Findings) -> Result<Self, Diagnostic> {
        Ok(Self { reversed: source.text().split_whitespace().rev().map(String::from).collect() })
    }

    fn start(program: &Self, _args: &[String]) -> Self {
        program.clone()
    }
}

#[test]
fn an_entry_that_sets_a_failing_status_is_forgotten_in_a_language_without_main() {
    let lang = Lang::new::<Words>("words", &[]).with(Repl::new([Reading::statement("{entry}")]));
    let no_options = LimitOptions::augment_args(Command::new("repl")).get_matches_from(["repl"]);
    let mut shell = Shell::new(&lang, LimitOptions::from_arg_matches(&no_options).unwrap(), false);
    for entry in ["first\n", "fail\n", "second\n"] {
        assert!(shell.finish(entry).is_ok());
    }
    let kept = shell.session().program().unwrap();
    assert_eq!(kept.source().text().split_whitespace().collect::<Vec<_>>(), ["first", "second"]);
}
