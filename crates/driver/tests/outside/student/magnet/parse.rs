//! Parsing and desugaring in one pass.

use std::rc::Rc;

use num_bigint::BigInt;

use self::Form::*;
use crate::student::tokens::Tokens;
use crate::student::wrong;

pub type Expr = Rc<Form>;

pub enum Form {
    Undefined,
    Num(BigInt),
    Bool(bool),
    Binary(&'static str, Expr, Expr),
    Var(String, Expr, Expr),
    Id(String),
    Assign(String, Expr),
    Seq(Expr, Expr),
    If(Expr, Expr, Expr),
    While(Expr, Expr),
    /// `break` or `continue`
    Leave(&'static str),
    Fun(Rc<Function>),
    App(Expr, Vec<Expr>),
    Return(Expr),
    Try(Expr, String, Expr),
    Throw(Expr),
    Next(Expr, Expr),
    Yield(Expr),
    Field(Expr, &'static str),
}

pub struct Function {
    pub params: Vec<String>,
    pub is_generator: bool,
    pub body: Expr,
}

const LEVELS: [&[&str]; 6] = [&["||"], &["&&"], &["==", "!="], &["<", "<=", ">", ">="], &["+", "-"], &["*", "/", "%"]];
const ASSIGNMENTS: [&str; 6] = ["=", "+=", "-=", "*=", "/=", "%="];

pub fn program(source: &str) -> Option<Expr> {
    let tokens = &mut Tokens::new(source, true);
    sequence(tokens).filter(|_| tokens.peek(0).is_empty())
}

fn sequence(tokens: &mut Tokens) -> Option<Expr> {
    let mut left = item(tokens)?;
    while tokens.eat(";") && !["", ")", "}", ",", "else"].contains(&tokens.peek(0)) {
        left = Seq(left, item(tokens)?).into();
    }
    Some(left)
}

fn item(tokens: &mut Tokens) -> Option<Expr> {
    if tokens.eat("var") {
        return Some(Var(tokens.next()?, tokens.between("=", item, ";")?, sequence(tokens)?).into());
    }
    if !ASSIGNMENTS.contains(&tokens.peek(1)) {
        return operators(tokens, 0);
    }
    let (x, op, e) = (tokens.next()?, tokens.one_of(&ASSIGNMENTS)?, item(tokens)?);
    Some(if op == "=" { Assign(x, e).into() } else { update(&x, op, e) })
}

/// `x op= e`, where `op` is the first character of `symbol`.
fn update(x: &str, symbol: &'static str, e: Expr) -> Expr {
    Assign(x.into(), binary(&symbol[..1], id(x), e)).into()
}

fn operators(tokens: &mut Tokens, level: usize) -> Option<Expr> {
    let symbols = match level {
        3 if wrong("equality-binds-tighter") => &["==", "!=", "<", "<=", ">", ">="],
        6 => return unary(tokens),
        _ => LEVELS[level],
    };
    let mut left = operators(tokens, level + 1)?;
    while let Some(op) = tokens.one_of(symbols) {
        left = binary(op, left, operators(tokens, level + 1)?);
    }
    Some(left)
}

fn binary(op: &'static str, a: Expr, b: Expr) -> Expr {
    let at_most = |a: Expr, b: Expr| binary("||", binary("==", a.clone(), b.clone()), binary("<", a, b));
    match op {
        "-" => binary("+", a, negated(b)),
        "&&" => If(a, b, Bool(false).into()).into(),
        "||" => If(a, Bool(true).into(), b).into(),
        "!=" => not(binary("==", a, b)),
        ">" => not(binary("<=", a, b)),
        ">=" => not(binary("<", a, b)),
        "<=" if wrong("at-most-runs-twice") => at_most(a, b),
        "<=" => Var("#a".into(), a, Var("#b".into(), b, at_most(id("#a"), id("#b"))).into()).into(),
        _ => Binary(op, a, b).into(),
    }
}

fn id(x: &str) -> Expr {
    Id(x.into()).into()
}

fn negated(e: Expr) -> Expr {
    binary("*", e, Num((-1).into()).into())
}

fn not(e: Expr) -> Expr {
    If(e, Bool(false).into(), Bool(true).into()).into()
}

fn stepped(x: &str, symbol: &'static str, result: &str) -> Form {
    Seq(update(x, symbol, Num(1.into()).into()), id(result))
}

fn unary(tokens: &mut Tokens) -> Option<Expr> {
    match tokens.one_of(&["-", "!", "++", "--"]) {
        Some("-") => unary(tokens).map(negated),
        Some("!") => unary(tokens).map(not),
        Some(step) => tokens.next().map(|x| stepped(&x, step, &x).into()),
        None => postfix(tokens),
    }
}

fn postfix(tokens: &mut Tokens) -> Option<Expr> {
    let mut e = primary(tokens)?;
    loop {
        e = Rc::new(match tokens.eat(".").then(|| tokens.one_of(&["next", "value", "done"])) {
            Some(Some("next")) => Next(e, tokens.list(sequence)?.pop().unwrap_or(Undefined.into())),
            Some(field) => Field(e, field?),
            None if tokens.peek(0) == "(" => App(e, tokens.list(sequence)?),
            None => return Some(e),
        });
    }
}

fn primary(tokens: &mut Tokens) -> Option<Expr> {
    if let Some(params) = tokens.arrow() {
        return Some(Fun(Function { params, is_generator: tokens.eat("*"), body: item(tokens)? }.into()).into());
    }
    let condition = |tokens: &mut Tokens| tokens.between("(", sequence, ")");
    Some(Rc::new(match tokens.next()?.as_str() {
        "(" => return sequence(tokens).filter(|_| tokens.eat(")")),
        "{" => return sequence(tokens).filter(|_| tokens.eat("}")),
        "undefined" => Undefined,
        "break" => Leave("break"),
        "continue" => Leave(if wrong("continue-breaks") { "break" } else { "continue" }),
        "function" => declaration(tokens)?,
        "if" => If(condition(tokens)?, sequence(tokens).filter(|_| tokens.eat("else"))?, item(tokens)?),
        "while" => While(condition(tokens)?, item(tokens)?),
        "for" => for_of(
            tokens.between("(", Tokens::next, "of")?,
            sequence(tokens).filter(|_| tokens.eat(")"))?,
            item(tokens)?,
        ),
        "try" => {
            Try(item(tokens).filter(|_| tokens.eat("catch"))?, tokens.between("(", Tokens::next, ")")?, item(tokens)?)
        }
        "return" => Return(item(tokens)?),
        "throw" => Throw(item(tokens)?),
        "yield" => Yield(item(tokens)?),
        word => match tokens.one_of(&["++", "--"]) {
            Some(step) if wrong("postfix-gives-new") => stepped(word, step, word),
            Some(step) => Var("#old".into(), id(word), stepped(word, step, "#old").into()),
            None => word.parse().map(Num).or(word.parse().map(Bool)).unwrap_or(Id(word.into())),
        },
    }))
}

fn declaration(tokens: &mut Tokens) -> Option<Form> {
    let (is_generator, f, params) = (tokens.eat("*"), tokens.next()?, tokens.list(Tokens::next)?);
    let function = Fun(Function { params, is_generator, body: tokens.between("{", sequence, "}")? }.into()).into();
    let rest = sequence(tokens)?;
    Some(match wrong("function-is-recursive") {
        true => Var(f.clone(), Undefined.into(), Seq(Assign(f, function).into(), rest).into()),
        false => Var(f, function, rest),
    })
}

fn for_of(x: String, iterator: Expr, body: Expr) -> Form {
    let [t, u] = if wrong("for-captures") { ["t", "u"] } else { ["#t", "#u"] };
    let next: Expr = Next(id(t), Undefined.into()).into();
    let advance = Assign(u.into(), next.clone()).into();
    let round = if wrong("for-advances-first") { Seq(advance, body) } else { Seq(body, advance) };
    let repeat = While(not(Field(id(u), "done").into()), Var(x, Field(id(u), "value").into(), round.into()).into());
    Var(t.into(), iterator, Var(u.into(), next, repeat.into()).into())
}
