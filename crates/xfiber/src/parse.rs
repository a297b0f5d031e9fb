//! The grammar.

use semlab_core::syntax::{self, *};
use semlab_core::{Diagnostic, Source};

use crate::syntax::{Expr, Function, Infix, Member, Op, Sugar, Type};

const LEXER: Lexer = Lexer::new(
    "Nil catch def else false if return throw true try val vcc",
    ":: || && == != < <= > >= + - * / % ! => = ( ) { } [ ] , ; .",
);

pub(crate) fn parse(source: &Source) -> Result<Node<Expr>, Diagnostic> {
    thread_local!(static PROGRAM: Parser<Node<Expr>> = program());
    PROGRAM.with(|program| syntax::parse(program, LEXER.lex(source)?))
}

fn program() -> Parser<Node<Expr>> {
    let sequence = sym(";").refused(|span| {
        Diagnostic::error(span, "expected an operator or the end of the program, found `;`")
            .help("there are no sequences: a `;` only ends the head of a `val`, `vcc` or `def`")
    });
    recursive(expr).then_ignore(sequence.or(empty())).boxed()
}

fn expr(expr: Parser<Node<Expr>>) -> Parser<Node<Expr>> {
    let opening = opening(&expr);
    let open_ended = completed(opening.clone(), &expr);
    let postfix = suffixed(primary(&expr).or(open_ended).called("an expression"), suffix(&expr), |e, suffix, span| {
        suffix.complete(e, span)
    });
    let sign = choice((
        sym("-").map(|_| Partial::new(|e| Expr::Sugar(Sugar::Neg(e)))),
        sym("!").map(|_| Partial::new(|e| Expr::Sugar(Sugar::Not(e)))),
    ));
    let table = Infix::TABLE.map(|(op, symbol, level)| match op {
        Infix::Core(Op::Cons) => Operator::right(level, symbol, op),
        _ => Operator::left(level, symbol, op),
    });
    let cons =
        operators(prefixed(sign, postfix, Partial::complete), table, |op, a, b, span| Node::new(op.apply(a, b), span));
    let misplaced_arrow = sym("=>").refused(|span| {
        Diagnostic::error(span, "expected an operator, found `=>`")
            .help("parameters are plain names, and an arrow function needs brackets to be an operand: `(x => x)`")
    });
    // Reading the openings here too, and not only as operands, keeps a long chain of them flat.
    prefixed(arrow().or(opening), cons.then_ignore(misplaced_arrow.or(empty())), Partial::complete)
}

fn primary(expr: &Parser<Node<Expr>>) -> Parser<Node<Expr>> {
    let literal = choice((
        name().map(Expr::Id),
        number().map(Expr::Num),
        sym("true").map(|_| Expr::Bool(true)),
        sym("false").map(|_| Expr::Bool(false)),
        sym("Nil").map(|_| Expr::Nil),
    ));
    let items = expr.clone().separated_by(sym(",")).at_least(1).collect::<Vec<_>>();
    let bracketed = items.between("(", ")").checked(|items, span| match items.as_slice() {
        [only] => Ok(only.clone()),
        _ => Ok(Node::new(Expr::Tuple(items.into()), span)),
    });
    choice((literal.node(), bracketed, expr.clone().between("{", "}"))).boxed()
}

/// All of a form but the expression that it ends with.
fn opening(expr: &Parser<Node<Expr>>) -> Parser<Partial<Expr>> {
    let init = sym("=").ignore_then(expr.clone()).then_ignore(sym(";")).boxed();
    let pattern = name().located().separated_by(sym(",")).at_least(2).collect::<Vec<_>>().between("(", ")");
    let pattern = pattern.checked(|names, _| distinct("name", names)).node();
    let binding = choice((
        name().then(init.clone()).map(|(x, a)| Partial::new(move |b| Expr::Val(x, a, b))),
        pattern.then(init.clone()).map(|(xs, a)| Partial::new(|b| Expr::Sugar(Sugar::ValTuple(xs, a, b)))),
    ));

    let function = parameters().then(init).map(|(params, body)| Function { params, body }).node();
    let group = sym("def").ignore_then(name().located()).then(function).repeated().at_least(1).collect::<Vec<_>>();
    let group = group.checked(|defs, _| {
        distinct("function", defs.iter().map(|(name, _)| *name))?;
        let defs = defs.into_iter().map(|((name, _), function)| (name, function)).collect();
        Ok(Partial::new(|e| Expr::Defs(defs, e)))
    });

    let branch = expr.clone().then_ignore(sym("else").hint("every `if` needs an `else`"));
    let conditional = expr.clone().between("(", ")").then(branch);
    choice((
        sym("if").ignore_then(conditional).map(|(c, a)| Partial::new(|b| Expr::If(c, a, b))).boxed(),
        sym("val").ignore_then(binding).boxed(),
        name().between("vcc", ";").map(|x| Partial::new(move |e| Expr::Vcc(x, e))).boxed(),
        group,
        expr.clone().between("try", "catch").map(|a| Partial::new(|b| Expr::Try(a, b))).boxed(),
        sym("throw").map(|_| Partial::new(Expr::Throw)).boxed(),
        sym("return").map(|_| Partial::new(|e| Expr::Sugar(Sugar::Return(e)))).boxed(),
    ))
    .boxed()
}

fn arrow() -> Parser<Partial<Expr>> {
    let function = |params| Partial::spanned(|body, span| Expr::Fun(Node::new(Function { params, body }, span)));
    arrow_parameters().map(function).boxed()
}

fn suffix(expr: &Parser<Node<Expr>>) -> Parser<Partial<Expr>> {
    let ty = token("`Int`, `Boolean`, `Tuple`, `List` or `Function`", |token| {
        Type::ALL.into_iter().find(|ty| token.is(&ty.to_string()))
    });
    let member = choice((
        token("an index such as `_1`", |token| index(token.text.as_str())).map(Member::Proj),
        sym("isEmpty").to(Member::IsEmpty),
        sym("head").to(Member::Head),
        sym("tail").to(Member::Tail),
        sym("isInstanceOf").ignore_then(ty.between("[", "]")).map(Member::Test),
    ));
    let member = choice((
        member.map(|member| Partial::new(move |e| Expr::Member(e, member))),
        sym("nonEmpty").map(|_| Partial::new(|e| Expr::Sugar(Sugar::NonEmpty(e)))),
    ));
    let call = expr.clone().commas().between("(", ")").map(|args| Partial::new(|f| Expr::App(f, args.into())));
    call.or(sym(".").ignore_then(member)).boxed()
}

/// The number in `_[1-9][0-9]*`. One too large to hold is beyond every tuple, as the largest is.
fn index(word: &str) -> Option<usize> {
    let digits = word.strip_prefix('_')?;
    let well_formed = digits.starts_with(|c| matches!(c, '1'..='9')) && digits.bytes().all(|b| b.is_ascii_digit());
    well_formed.then(|| digits.parse().unwrap_or(usize::MAX))
}
