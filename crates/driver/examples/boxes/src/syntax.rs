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
    If(Node<Expr>, Node<Expr>, Node<Expr>),
    Vcc(Name, Node<Expr>),
    Box(Node<Expr>),
    Get(Node<Expr>),
    Set(Node<Expr>, Node<Expr>),
}

const LEXER: Lexer = Lexer::new("let in fun if then else vcc box get set", "+ - * = -> ( ) < == ,");

pub fn parse(source: &Source) -> Result<Node<Expr>, Diagnostic> {
    syntax::parse(&recursive(expr), LEXER.lex(source)?)
}

fn expr(expr: Parser<Node<Expr>>) -> Parser<Node<Expr>> {
    let bracketed = expr.clone().between("(", ")");
    let pair = expr.clone().then_ignore(sym(",")).then(expr.clone()).between("(", ")");
    let atom = choice((
        number().map(Expr::Num).node(),
        name().map(Expr::Id).node(),
        bracketed.clone(),
        sym("box").ignore_then(bracketed.clone()).map(Expr::Box).node(),
        sym("get").ignore_then(bracketed.clone()).map(Expr::Get).node(),
        sym("set").ignore_then(pair).map(|(target, value)| Expr::Set(target, value)).node(),
    ));
    let call = suffixed(atom.called("an expression"), bracketed, |f, arg, span| Node::new(Expr::App(f, arg), span));
    let table = [(0, "<"), (0, "=="), (1, "+"), (1, "-"), (2, "*")].map(|(level, op)| Operator::left(level, op, op));
    let operation = operators(call, table, |op, a, b, span| Node::new(Expr::Op(op, a, b), span));

    let branches = expr.clone().between("if", "then").then(expr.clone()).then_ignore(sym("else"));
    let binding = name().between("let", "=").then(expr).then_ignore(sym("in"));
    let opening = choice((
        binding.map(|(x, init)| Partial::new(move |body| Expr::Let(x, init, body))),
        name().between("fun", "->").map(|x| Partial::new(move |body| Expr::Fun(x, body))),
        branches.map(|(test, yes)| Partial::new(move |no| Expr::If(test, yes, no))),
        name().between("vcc", "in").map(|k| Partial::new(move |body| Expr::Vcc(k, body))),
    ));
    prefixed(opening, operation, Partial::complete)
}
