//! The syntax tree and the grammar.

use semlab::core::syntax::{self, *};
use semlab::core::{Diagnostic, Int, Name, Source};

pub enum Expr {
    Num(Int),
    Id(Name),
    Op(&'static str, Node<Expr>, Node<Expr>),
    Let(Name, Node<Expr>, Node<Expr>),
    Fun(Name, Node<Expr>),
    App(Node<Expr>, Node<Expr>),
}

const LEXER: Lexer = Lexer::new("let in fun", "+ - * = -> ( )");

pub fn parse(source: &Source) -> Result<Node<Expr>, Diagnostic> {
    syntax::parse(&recursive(expr), LEXER.lex(source)?)
}

fn expr(expr: Parser<Node<Expr>>) -> Parser<Node<Expr>> {
    let bracketed = expr.clone().between("(", ")");
    let atom = choice((number().map(Expr::Num).node(), name().map(Expr::Id).node(), bracketed.clone()));
    let call = suffixed(atom.called("an expression"), bracketed, |f, arg, span| Node::new(Expr::App(f, arg), span));
    let table = [(1, "+"), (1, "-"), (2, "*")].map(|(level, op)| Operator::left(level, op, op));
    let operation = operators(call, table, |op, a, b, span| Node::new(Expr::Op(op, a, b), span));

    let binding = name().between("let", "=").then(expr).then_ignore(sym("in"));
    let opening = choice((
        binding.map(|(x, init)| Partial::new(move |body| Expr::Let(x, init, body))),
        name().between("fun", "->").map(|x| Partial::new(move |body| Expr::Fun(x, body))),
    ));
    prefixed(opening, operation, Partial::complete)
}
