//! The grammar of programs and statements.

mod expr;
mod literal;

use semlab_core::syntax::{self, *};
use semlab_core::{Diagnostic, Source, Span};

use crate::preprocess::preprocess;
use crate::syntax::{Arm, Catch, Definition, Expr, Function, Item, Stmt};

pub(crate) fn parse(source: &Source) -> Result<Vec<Definition>, Diagnostic> {
    thread_local!(static PROGRAM: Parser<Vec<Definition>> = program());
    let mut tokens = Vec::new();
    let preprocessed = preprocess(source, &mut tokens);
    // More tokens than bytes are the work of a runaway macro, and not worth reading for an earlier error.
    if tokens.len() > source.text().len() {
        preprocessed.clone()?;
    }
    match (PROGRAM.with(|program| syntax::parse(program, tokens)), preprocessed) {
        (Err(earlier), _) if !earlier.is_incomplete() => Err(earlier),
        (parsed, preprocessed) => preprocessed.and(parsed),
    }
}

/// The condition of an `#if`.
pub(crate) fn expression(tokens: Vec<Token>) -> Result<Node<Expr>, Diagnostic> {
    thread_local!(static EXPRESSION: Parser<Node<Expr>> = expr::assignment());
    EXPRESSION.with(|expression| syntax::parse(expression, tokens))
}

fn program() -> Parser<Vec<Definition>> {
    let assignment = expr::assignment();
    let declaration = declaration(&assignment);
    let stmt = recursive(|stmt| statement(&stmt, &expr::sequence(&assignment), &declaration));

    let param = type_name().ignore_then(name().located()).then_ignore(empty_brackets().or_not());
    let params = param.separated_by(sym(",")).at_least(1).collect::<Vec<_>>();
    let params = params.then(sym(",").then(sym("...")).or_not().map(|dots| dots.is_some()));
    let params = params.or(sym("void").silent().or_not().map(|_| (Vec::new(), false))).between("(", ")");
    let body = statements(&stmt).between("{", "}").node();
    let body = body.hint("there are no prototypes: a function is visible everywhere, even before its definition");
    let function = type_name().ignore_then(name().located()).then(params).then(body);
    let function = function.map(|((name, (params, is_variadic)), body)| Function { name, params, is_variadic, body });

    let definition = function.map(Definition::Function).or(declaration.map(Definition::Globals));
    definition.called("a function or a declaration").repeated().collect().boxed()
}

fn type_name() -> Parser<()> {
    let base = token("a type", |token| matches!(token.text.as_str(), "int" | "char" | "long" | "void").then_some(()));
    base.then_ignore(sym("*").silent().repeated()).boxed()
}

fn empty_brackets() -> Parser<()> {
    sym("(").then(sym(")")).ignored().silent()
}

fn declaration(assignment: &Parser<Node<Expr>>) -> Parser<Vec<Item>> {
    let star = sym("*").refused(|span| {
        Diagnostic::error(span, "expected a name, found `*`").help("stars belong to the type: write `int* a, b;`")
    });
    let array = sym("[").refused(|span| {
        Diagnostic::error(span, "expected `=`, `,` or `;`, found `[`: there are no array declarations")
            .help("allocate the array: `int* a = malloc(10 * QSIZE);`")
    });
    let init = choice((sym("=").ignore_then(assignment.clone()).map(Some), empty_brackets().map(|()| None), array));
    let item = name().located().or(star).then(init.or_not()).map(|(name, init)| Item { name, init: init.flatten() });
    type_name().ignore_then(item.commas()).then_ignore(sym(";")).boxed()
}

fn statements(stmt: &Parser<Node<Stmt>>) -> Parser<Stmt> {
    stmt.clone().repeated().collect().map(Stmt::Block).boxed()
}

fn statement(
    stmt: &Parser<Node<Stmt>>,
    expr: &Parser<Node<Expr>>,
    declaration: &Parser<Vec<Item>>,
) -> Parser<Node<Stmt>> {
    let test = expr.clone().between("(", ")");
    let maybe_expr = expr.clone().or_not().boxed();
    let simple = maybe_expr.clone().then_ignore(sym(";")).map(Stmt::Expr).or(declaration.clone().map(Stmt::Declare));
    let simple = simple.node();

    let header = simple.clone().then(maybe_expr.clone()).then_ignore(sym(";")).then(maybe_expr.clone());
    let for_loop = sym("for").ignore_then(header.between("(", ")")).then(stmt.clone());
    let do_loop = stmt.clone().between("do", "while").then(expr.clone()).then_ignore(sym(";"));
    let throw = name().located().then(test.clone().or_not()).between("throw", ";");
    let compound = choice((
        statements(stmt).between("{", "}"),
        maybe_expr.between("return", ";").map(Stmt::Return).boxed(),
        for_loop.map(|(((init, test), step), body)| Stmt::For { init, test, step, body }).boxed(),
        sym("while").ignore_then(test.clone()).then(stmt.clone()).map(|(e, c)| Stmt::While(e, c)).boxed(),
        do_loop.map(|(c, e)| Stmt::Do(c, e)).boxed(),
        sym("switch").ignore_then(test.clone()).then(arms(stmt)).map(|(e, arms)| Stmt::Switch(e, arms)).boxed(),
        sym("break").then(sym(";")).map(|_| Stmt::Break).boxed(),
        sym("continue").then(sym(";")).map(|_| Stmt::Continue).boxed(),
        throw.map(|(exception, payload)| Stmt::Throw(exception, payload)).boxed(),
        try_statement(stmt),
    ));
    choice((if_statement(stmt, test), simple, compound.node())).called("a statement")
}

/// `if ... else if ... else ...`, read as a list so that a long chain is not nesting.
fn if_statement(stmt: &Parser<Node<Stmt>>, test: Parser<Node<Expr>>) -> Parser<Node<Stmt>> {
    let branch = sym("if").then(test).then(stmt.clone()).boxed();
    let further = sym("else").silent().ignore_then(branch.clone().silent()).repeated().collect::<Vec<_>>();
    let last = sym("else").silent().ignore_then(stmt.clone()).or_not();
    let nest = |no: Option<Node<Stmt>>, ((keyword, test), yes): ((Span, _), Node<Stmt>)| {
        let span = keyword.to(no.as_ref().unwrap_or(&yes).span());
        Node::new(Stmt::If(test, yes, no), span)
    };
    let chain = branch.then(further).then(last).map(move |((first, further), last)| {
        nest(further.into_iter().rfold(last, |no, branch| Some(nest(no, branch))), first)
    });
    chain.boxed()
}

fn arms(stmt: &Parser<Node<Stmt>>) -> Parser<Vec<Arm>> {
    let label = sym("-").or_not().then(literal::word()).map(|(minus, n)| minus.map_or(n, |_| n.wrapping_neg()));
    let label = label.located().hint("a label is an integer or a character, written out or through `#define`");
    let case = label.between("case", ":").then(statements(stmt).node());
    let cases = case.map(|(label, body)| Arm { label: Some(label), body }).repeated().collect::<Vec<_>>();
    let late_case = sym("case").refused(|span| {
        Diagnostic::error(span, "expected a statement or `}`, found `case`").help("`default` must be the last arm")
    });
    let default = sym("default").then(sym(":")).ignore_then(statements(stmt).node()).then_ignore(late_case.or(empty()));
    let default = default.map(|body| Arm { label: None, body }).or_not();
    cases.then(default).map(|(cases, default)| cases.into_iter().chain(default).collect()).between("{", "}")
}

fn try_statement(stmt: &Parser<Node<Stmt>>) -> Parser<Stmt> {
    let pattern = name().located().then(name().located().or_not()).between("(", ")");
    let catch = sym("catch").ignore_then(pattern).then(stmt.clone());
    let catches = catch.map(|((exception, variable), body)| Catch { exception, variable, body }).repeated().collect();
    let finally = sym("finally").ignore_then(stmt.clone()).or_not();
    let parts = sym("try").ignore_then(stmt.clone()).then(catches).then(finally);
    parts.map(|((body, catches), finally)| Stmt::Try(body, catches, finally)).boxed()
}
