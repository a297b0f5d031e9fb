//! Parsing and desugaring in one pass.

use std::rc::Rc;

use num_bigint::BigInt;

use self::Form::*;
use crate::student::tokens::Tokens;
use crate::student::wrong;

pub type Expr = Rc<Form>;
pub type Function = (Vec<String>, Expr);

pub enum Form {
    Id(String),
    Num(BigInt),
    Bool(bool),
    Nil,
    Binary(&'static str, Expr, Expr),
    If(Expr, Expr, Expr),
    Tuple(Vec<Expr>),
    /// A type's name stands for the test of it.
    Member(Expr, String),
    Val(String, Expr, Expr),
    Vcc(String, Expr),
    Fun(Function),
    Defs(Rc<Vec<(String, Function)>>, Expr),
    App(Expr, Vec<Expr>),
    Throw(Expr),
    Try(Expr, Expr),
}

const LEVELS: [&[&str]; 6] =
    [&["::"], &["||"], &["&&"], &["==", "!=", "<", "<=", ">", ">="], &["+", "-"], &["*", "/", "%"]];

pub fn program(source: &str) -> Option<Expr> {
    let tokens = &mut Tokens::new(source, false);
    expr(tokens).filter(|_| tokens.peek(0).is_empty())
}

fn expr(tokens: &mut Tokens) -> Option<Expr> {
    match tokens.arrow() {
        Some(params) => Some(Fun((params, Vcc("return".into(), expr(tokens)?).into())).into()),
        None => operators(tokens, 0),
    }
}

fn operators(tokens: &mut Tokens, level: usize) -> Option<Expr> {
    let symbols = match level {
        1 if wrong("and-or-one-level") => &["||", "&&"],
        2 if wrong("and-or-one-level") => &[][..],
        6 => return unary(tokens),
        _ => LEVELS[level],
    };
    let groups_right = level == 0 || (level == 4 && wrong("minus-groups-right"));
    let mut left = operators(tokens, level + 1)?;
    while let Some(op) = tokens.one_of(symbols) {
        left = binary(op, left, operators(tokens, level + usize::from(!groups_right))?);
    }
    Some(left)
}

fn binary(op: &'static str, a: Expr, b: Expr) -> Expr {
    match op {
        "-" => binary("+", a, negated(b)),
        "&&" if wrong("and-checks-right") => If(a, not(not(b)), Bool(false).into()).into(),
        "&&" => If(a, b, Bool(false).into()).into(),
        "||" => If(a, Bool(true).into(), b).into(),
        "!=" => not(binary("==", a, b)),
        ">" if wrong("greater-swaps") => binary("<", b, a),
        ">" => not(binary("<=", a, b)),
        ">=" => not(binary("<", a, b)),
        "<=" => {
            let [t, u] = if wrong("at-most-captures") { ["t", "u"] } else { ["#t", "#u"] };
            let compare = |op| binary(op, Id(t.into()).into(), Id(u.into()).into());
            Val(t.into(), a, Val(u.into(), b, binary("||", compare("=="), compare("<"))).into()).into()
        }
        _ => Binary(op, a, b).into(),
    }
}

fn negated(e: Expr) -> Expr {
    binary("*", e, Num((-1).into()).into())
}

fn not(e: Expr) -> Expr {
    If(e, Bool(false).into(), Bool(true).into()).into()
}

fn unary(tokens: &mut Tokens) -> Option<Expr> {
    if let Some(sign) = tokens.one_of(&["-", "!"]) {
        return unary(tokens).map(if sign == "-" { negated } else { not });
    }
    let mut e = primary(tokens)?;
    loop {
        e = match tokens.peek(0) {
            "(" => App(e, tokens.list(expr)?).into(),
            "." => member(e, tokens)?,
            _ => return Some(e),
        };
    }
}

fn member(e: Expr, tokens: &mut Tokens) -> Option<Expr> {
    tokens.expect(".")?;
    Some(match tokens.next()?.as_str() {
        "nonEmpty" => not(Member(e, "isEmpty".into()).into()),
        "isInstanceOf" => Member(e, tokens.between("[", Tokens::next, "]")?).into(),
        name => Member(e, name.into()).into(),
    })
}

fn primary(tokens: &mut Tokens) -> Option<Expr> {
    let form = match (tokens.peek(0), tokens.peek(1)) {
        ("(", _) => match tokens.list(expr)? {
            items if items.len() > 1 => Tuple(items),
            mut items => return items.pop(),
        },
        ("{", _) => return tokens.between("{", expr, "}"),
        ("try", _) => Try(tokens.between("try", expr, "catch")?, expr(tokens)?),
        ("vcc", _) => Vcc(tokens.between("vcc", Tokens::next, ";")?, expr(tokens)?),
        ("val", "(") => return pattern(tokens),
        ("def", _) => group(tokens)?,
        _ => match tokens.next()?.as_str() {
            "val" => Val(tokens.next()?, tokens.between("=", expr, ";")?, expr(tokens)?),
            "if" => If(tokens.between("(", expr, ")")?, expr(tokens).filter(|_| tokens.eat("else"))?, expr(tokens)?),
            "throw" => Throw(expr(tokens)?),
            "return" => App(Id("return".into()).into(), vec![expr(tokens)?]),
            "Nil" => Nil,
            word => word.parse().map(Num).or(word.parse().map(Bool)).unwrap_or(Id(word.into())),
        },
    };
    Some(form.into())
}

fn pattern(tokens: &mut Tokens) -> Option<Expr> {
    tokens.expect("val")?;
    let (names, tuple) = (tokens.list(Tokens::next)?, tokens.between("=", expr, ";")?);
    let t = if wrong("pattern-captures") { "t" } else { "#p" };
    let body = names.into_iter().enumerate().rev().fold(expr(tokens)?, |body, (index, x)| {
        Val(x, Member(Id(t.into()).into(), format!("_{}", index + 1)).into(), body).into()
    });
    Some(Val(t.into(), tuple, body).into())
}

fn group(tokens: &mut Tokens) -> Option<Form> {
    let mut defs = Vec::new();
    while tokens.eat("def") {
        let (name, params, body) = (tokens.next()?, tokens.list(Tokens::next)?, tokens.between("=", expr, ";")?);
        defs.push((name, (params, if wrong("def-without-return") { body } else { Vcc("return".into(), body).into() })));
    }
    Some(Defs(defs.into(), expr(tokens)?))
}
