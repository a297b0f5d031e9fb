//! Statements.

use semlab_core::Diagnostic;
use semlab_core::syntax::*;

use super::expressions::arguments;
use super::{Parts, ahead, functions, many, one_or_more, refuse_at, refuse_when, unsupported, when, word};
use crate::syntax::dart::{Case, Catch, CountingHead, Expr, ForHead, Function, Infix, Stmt, Variables, Word};

pub(super) fn block(parts: &Parts) -> Parser<Node<Stmt>> {
    many(recursive(|inner| statement(parts, &inner))).between("{", "}").map(Stmt::Block).node()
}

fn statement(parts: &Parts, inner: &Parser<Node<Stmt>>) -> Parser<Node<Stmt>> {
    let expr = || parts.expr.clone();
    let end = || sym(";").ignored().boxed();
    let simple = choice((
        sym("return").ignore_then(expr().or_not()).map(Stmt::Return).boxed(),
        sym("break").ignore_then(word().or_not()).map(Stmt::Break).boxed(),
        sym("continue").ignore_then(word().or_not()).map(Stmt::Continue).boxed(),
        sym("rethrow").map(|_| Stmt::Rethrow).boxed(),
        sym("assert").ignore_then(arguments(parts)).map(Stmt::Assert).boxed(),
        inner.clone().between("do", "while").then(condition(parts)).map(|(body, c)| Stmt::Do(body, c)).boxed(),
    ));
    let cases = many(case(parts, inner)).between("{", "}");
    let after_keyword = choice((
        if_chain(parts, inner),
        simple.then_ignore(end()).boxed(),
        for_head(parts).then(inner.clone()).map(|(head, body)| Stmt::For(head, body)).boxed(),
        sym("while").ignore_then(condition(parts)).then(inner.clone()).map(|(c, body)| Stmt::While(c, body)).boxed(),
        sym("switch").ignore_then(condition(parts)).then(cases).map(|(e, cases)| Stmt::Switch(e, cases)).boxed(),
        try_statement(parts),
    ));

    let function = parts.types.annotation.clone().then(word()).then(functions::function(parts, end()));
    let function = function.map(|((returns, name), function)| Stmt::Function(name, Function { returns, ..function }));
    let labeled = labels().then(inner.clone()).map(|(labels, body)| Stmt::Labeled(labels, body));
    let other = choice((
        when(|tokens| tokens.first().is_some_and(|first| first.kind == Kind::Keyword), after_keyword),
        when(ahead::label, labeled),
        when(ahead::local_function, function),
        local_variables(parts).then_ignore(end()).map(Stmt::Variables).boxed(),
        when(|tokens| !ahead::starts_any(tokens, &["{", "}", "switch"]), expr().then_ignore(end()).map(Stmt::Expr)),
        end().map(|()| Stmt::Empty).boxed(),
    ));
    parts.block.clone().or(other.node()).called("a statement")
}

fn labels() -> Parser<Vec<Word>> {
    many(when(ahead::label, word().then_ignore(sym(":"))))
}

fn local_variables(parts: &Parts) -> Parser<Variables> {
    let head = functions::modifiers(&["late", "final", "const", "var"]).then(parts.types.annotation.clone()).boxed();
    let pattern = refuse_when(ahead::pattern_declaration, "patterns and records");
    when(ahead::local_variables, pattern.or(functions::variables(head, parts)))
}

pub(super) fn condition(parts: &Parts) -> Parser<Node<Expr>> {
    parts.expr.clone().then_ignore(refuse_at("case", "patterns").or(empty())).between("(", ")")
}

/// `if … else if … else …`, read by a loop.
fn if_chain(parts: &Parts, inner: &Parser<Node<Stmt>>) -> Parser<Stmt> {
    let arm = sym("if").ignore_then(condition(parts)).then(inner.clone()).boxed();
    let otherwise = || sym("else").silent();
    let further = many(otherwise().ignore_then(arm.clone().located().silent()));
    arm.then(further)
        .then(otherwise().ignore_then(inner.clone()).or_not())
        .map(|(((c, then), further), last)| {
            let rest = further.into_iter().rfold(last, |rest, ((c, then), span)| {
                let span = rest.as_ref().map_or(span, |rest| span.to(rest.span()));
                Some(Node::new(Stmt::If(c, then, rest), span))
            });
            Stmt::If(c, then, rest)
        })
        .boxed()
}

pub(super) fn for_head(parts: &Parts) -> Parser<ForHead> {
    let expr = || parts.expr.clone();
    let init = local_variables(parts).map(Stmt::Variables).or(expr().map(Stmt::Expr)).node().or_not();
    let counting = expr().or_not().between(";", ";").then(listed(expr()));
    let rest = counting.map(Ok).or(sym("in").ignore_then(expr()).map(Err));
    let head = init.then(rest).checked(|(init, rest), span| match (rest, init.as_deref()) {
        (Ok((condition, updates)), _) => Ok(ForHead::Counting(CountingHead { init, condition, updates })),
        (Err(items), Some(Stmt::Expr(x))) if matches!(**x, Expr::Name(_)) => Ok(ForHead::Assigning(x.clone(), items)),
        (Err(items), Some(Stmt::Variables(declared))) if let [(x, None)] = declared.names[..] => {
            let variable = Variables { modifiers: declared.modifiers, ty: declared.ty.clone(), names: vec![(x, None)] };
            Ok(ForHead::Declaring(variable, items))
        }
        _ => Err(Diagnostic::error(span, "expected one variable, with no initialiser, before `in`")),
    });
    sym("for").ignore_then(head.between("(", ")")).boxed()
}

fn case(parts: &Parts, inner: &Parser<Node<Stmt>>) -> Parser<Node<Case>> {
    let pattern = |tokens: &[Token]| {
        ahead::starts_any(tokens, &["var", "final", "[", "{", "<", "<=", ">", ">=", "==", "!=", "_"])
            || ahead::after_type(tokens)
                .is_some_and(|rest| ahead::starts(rest, "(") || ahead::after_name(rest).is_some())
    };
    let constant = parts.expr.clone().checked(|e, span| match *e {
        Expr::Binary(Infix::And | Infix::Or, ..) => Err(unsupported(span, "patterns")),
        _ => Ok(e),
    });
    let bracketed = sym("const").silent().ignore_then(condition(parts)).or(constant);
    let constant =
        refuse_when(pattern, "patterns").or(bracketed).then_ignore(refuse_at("when", "patterns").or(empty()));
    let head = sym("case").ignore_then(constant).map(Some).or(sym("default").map(|_| None)).then_ignore(sym(":"));
    let body = many(when(|tokens| !ahead::case(tokens), inner.clone()));
    labels().then(head).then(body).map(|((labels, constant), body)| Case { labels, constant, body }).node()
}

fn try_statement(parts: &Parts) -> Parser<Stmt> {
    let block = || parts.block.clone();
    let variables = sym("catch").ignore_then(one_or_more(word()).between("(", ")"));
    let variables = variables.checked(|variables, span| match variables.len() {
        1 | 2 => Ok(variables),
        _ => Err(Diagnostic::error(span, "`catch` takes the exception and, at most, its stack trace")),
    });
    let on = sym("on").ignore_then(parts.types.any.clone()).map(Some).then(variables.clone().or_not());
    let clause = on.or(variables.map(|variables| (None, Some(variables)))).then(block());
    let clause = clause.map(|((on, variables), body)| Catch { on, variables: variables.unwrap_or_default(), body });
    let finally = sym("finally").ignore_then(block()).boxed();
    let clauses = clause.repeated().at_least(1).collect::<Vec<_>>().then(finally.clone().or_not());
    let handlers = clauses.or(finally.map(|finally| (Vec::new(), Some(finally))));
    sym("try").ignore_then(block()).then(handlers).map(|(body, (cs, finally))| Stmt::Try(body, cs, finally)).boxed()
}
