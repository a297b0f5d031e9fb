//! The grammar of expressions.

use semlab_core::syntax::*;
use semlab_core::{Diagnostic, Span};

use super::{literal, type_name};
use crate::syntax::{Expr, Infix, Prefix};
use crate::value::{Bump, Op};

/// An expression without a comma operator at its top.
pub(super) fn assignment() -> Parser<Node<Expr>> {
    recursive(|assignment| {
        let expr = sequence(&assignment);
        let table = Infix::TABLE.map(|(op, symbol, level)| Operator::left(level, symbol, op));
        let binary =
            operators(unary(&assignment, &expr), table, |op, a, b, span| Node::new(Expr::Infix(op, a, b), span));
        let ops = [Op::Add, Op::Sub, Op::Mul, Op::Div, Op::Mod, Op::Shl, Op::Shr, Op::And, Op::Ior, Op::Xor];
        let table = ops.map(|op| Operator::right(0, &format!("{}=", op.symbol_and_level().0), Some(op)));
        let table = table.into_iter().chain([Operator::right(0, "=", None)]);
        operators(conditional(binary, expr), table, |op, a, e, span| Node::new(Expr::Assign(op, a, e), span))
    })
}

/// Any expression.
pub(super) fn sequence(assignment: &Parser<Node<Expr>>) -> Parser<Node<Expr>> {
    let more = sym(",").silent().ignore_then(assignment.clone()).repeated().collect::<Vec<_>>();
    assignment.clone().then(more).checked(|(first, more), span| match more.is_empty() {
        true => Ok(first),
        false => Ok(Node::new(Expr::Sequence(std::iter::once(first).chain(more).collect()), span)),
    })
}

/// `a ? b : c ? d : e`, read as a list so that a long chain is not nesting.
fn conditional(binary: Parser<Node<Expr>>, expr: Parser<Node<Expr>>) -> Parser<Node<Expr>> {
    let branches = expr.between("?", ":").silent().then(binary.clone().located()).repeated().collect::<Vec<_>>();
    let chain = binary.located().then(branches).map(|(first, mut branches)| {
        let Some((mut yes, (mut no, end))) = branches.pop() else { return first.0 };
        let choice = |(test, start): (_, Span), yes, no| Node::new(Expr::Cond(test, yes, no), start.to(end));
        while let Some((earlier_yes, test)) = branches.pop() {
            no = choice(test, std::mem::replace(&mut yes, earlier_yes), no);
        }
        choice(first, yes, no)
    });
    chain.boxed()
}

/// An operator with one operand missing.
enum Affix {
    Prefix(Prefix),
    Bump(Bump),
    Index(Node<Expr>),
}

impl Affix {
    fn applied_to(self, e: Node<Expr>) -> Expr {
        match self {
            Self::Prefix(op) => Expr::Prefix(op, e),
            Self::Bump(bump) => Expr::Bump(bump, e),
            Self::Index(i) => Expr::Index(e, i),
        }
    }
}

fn unary(assignment: &Parser<Node<Expr>>, expr: &Parser<Node<Expr>>) -> Parser<Node<Expr>> {
    let prefix = token("an operator", |token| {
        Some(match token.text.as_str() {
            "++" => Affix::Bump(Bump::PreInc),
            "--" => Affix::Bump(Bump::PreDec),
            "+" => Affix::Prefix(Prefix::Plus),
            "-" => Affix::Prefix(Prefix::Minus),
            "!" => Affix::Prefix(Prefix::LogicalNot),
            "~" => Affix::Prefix(Prefix::Complement),
            "*" => Affix::Prefix(Prefix::Deref),
            "&" => Affix::Prefix(Prefix::Address),
            _ => return None,
        })
    });
    let call = sym("(").refused(|span| {
        Diagnostic::error(span, "expected an operator, found `(`: only a name can be called")
            .help("put the function's address in a variable, and call that: `int f = table[0]; f(1);`")
    });
    let suffix = choice((
        expr.clone().between("[", "]").map(Affix::Index),
        sym("++").map(|_| Affix::Bump(Bump::PostInc)),
        sym("--").map(|_| Affix::Bump(Bump::PostDec)),
        call,
    ));
    let is_suffix = |next: &Token| matches!(next.text.as_str(), "[" | "++" | "--" | "(");
    let suffix = lookahead(move |tokens| tokens.first().is_some_and(is_suffix)).ignore_then(suffix);
    let postfix = suffixed(primary(assignment, expr), suffix, |e, affix, span| Node::new(affix.applied_to(e), span));
    prefixed(prefix, postfix, |affix, e, span| Node::new(affix.applied_to(e), span))
}

fn primary(assignment: &Parser<Node<Expr>>, expr: &Parser<Node<Expr>>) -> Parser<Node<Expr>> {
    let no_bracket = lookahead(|tokens| !tokens.first().is_some_and(|next| next.is("("))).map(|()| None);
    let arguments = no_bracket.or(assignment.clone().commas().between("(", ")").map(Some));
    let named = name().located().then(arguments).map(|(name, arguments)| match arguments {
        Some(arguments) => Expr::Call(Box::new((name, arguments))),
        None => Expr::Name(name.0),
    });
    let cast = type_name().then(sym(")")).refused(|span| {
        Diagnostic::error(span, "expected an expression, found a type: there are no casts")
            .help("every value is a word already, so leave the cast out")
    });
    let simple = choice((named, literal::word().map(Expr::Number), literal::string().map(Expr::Text)));
    simple.node().or(expr.clone().or(cast).between("(", ")")).called("an expression")
}
