//! Expressions, from the tightest level to the loosest.

use semlab_core::syntax::*;
use semlab_core::{Name, Span, name};

use super::pairing::continues_shift;
use super::{Parts, ahead, functions, literals, many, member_name, refuse_at, unsupported, when, word};
use crate::syntax::dart::{Argument, Expr, Infix, Type};

/// Any expression; and one in a constructor's initializer list, where the `{` of `x = (y) {` begins the body.
pub(super) fn expressions(parts: &Parts) -> (Parser<Node<Expr>>, Parser<Node<Expr>>) {
    let (primary, suffix) = (primary(parts), suffix(parts));
    let function = functions::function(parts, empty().boxed()).map(|function| Expr::Function(function.into()));
    let expression = |primary| loosest(parts, binary(parts, unary(primary, &suffix)), &suffix);
    (expression(when(ahead::function_literal, function.node()).or(primary.clone()).boxed()), expression(primary))
}

fn primary(parts: &Parts) -> Parser<Node<Expr>> {
    let inside = parts.expr.clone().then_ignore(refuse_at(",", "records").or(empty()));
    let record = super::refuse_when(|tokens| ahead::label(tokens) || ahead::starts(tokens, ")"), "records");
    let parenthesized = record.or(inside).between("(", ")").map(Expr::Parenthesized).node();

    let type_args = || parts.types.arguments.clone().silent().or_not();
    let class = name().map(Expr::Name).then_ignore(type_args()).node();
    let dotted = sym(".").ignore_then(member_name()).then_ignore(type_args());
    let constructor = suffixed(class, dotted, |class, (name, _), span| Node::new(Expr::Property(class, name), span));
    let creation = constructor.then(arguments(parts)).map(|(constructor, args)| Expr::New(constructor, args)).boxed();
    let collection = literals::collection(parts);
    choice((
        literals::atom(),
        literals::string(&parts.expr),
        parenthesized,
        collection.clone(),
        sym("new").or(sym("const")).ignore_then(creation).node(),
        sym("const").ignore_then(collection).boxed(),
        literals::symbol(),
        refuse_at("switch", "switch expressions"),
    ))
    .boxed()
}

pub(super) fn arguments(parts: &Parts) -> Parser<Vec<Argument>> {
    let name = when(ahead::label, word().then_ignore(sym(":"))).or_not();
    listed(name.then(parts.expr.clone()).map(|(name, value)| Argument { name, value })).between("(", ")")
}

enum Suffix {
    Property(Name),
    NullAwareProperty(Name),
    Index(Node<Expr>),
    NullAware,
    Call(Vec<Argument>),
    TypeArguments,
    NonNull,
    Step(Name),
}

impl Suffix {
    fn apply(e: Node<Expr>, suffix: Self, span: Span) -> Node<Expr> {
        let null_aware = |e: Node<Expr>| e.replaced(Expr::NullAware(e.clone()));
        let expr = match suffix {
            Self::Property(name) => Expr::Property(e, name),
            Self::NullAwareProperty(name) => Expr::Property(null_aware(e), name),
            Self::Index(index) => Expr::Index(e, index),
            Self::NullAware => return null_aware(e),
            Self::Call(args) => Expr::Call(e, args),
            Self::TypeArguments => return e,
            Self::NonNull => Expr::NonNull(e),
            Self::Step(operator) => Expr::Postfix(operator, e),
        };
        Node::new(expr, span)
    }
}

fn suffix(parts: &Parts) -> Parser<Suffix> {
    let may_begin = |tokens: &[Token]| {
        tokens.first().is_some_and(|next| matches!(next.text.as_str().as_bytes()[0], b'.' | b'(' | b'[' | b'?' | b'<'))
            || ahead::starts_any(tokens, &["!", "++", "--"])
    };
    let null_aware_index = |tokens: &[Token]| {
        ahead::after(tokens, "?").is_some_and(|rest| ahead::starts(rest, "[")) && !ahead::conditional(tokens)
    };
    let suffixes = choice((
        sym(".").ignore_then(member_name()).map(|(name, _)| Suffix::Property(name)).boxed(),
        arguments(parts).map(Suffix::Call).boxed(),
        parts.expr.clone().between("[", "]").map(Suffix::Index).boxed(),
        sym("?.").ignore_then(name()).map(Suffix::NullAwareProperty).boxed(),
        when(null_aware_index, sym("?").map(|_| Suffix::NullAware)),
        when(ahead::instantiation, parts.types.arguments.clone().map(|_| Suffix::TypeArguments)),
        token("an operator", |token| match token.text.as_str() {
            "!" => Some(Suffix::NonNull),
            "++" => Some(Suffix::Step(name!("+"))),
            "--" => Some(Suffix::Step(name!("-"))),
            _ => None,
        }),
    ));
    when(may_begin, suffixes)
}

fn unary(primary: Parser<Node<Expr>>, suffix: &Parser<Suffix>) -> Parser<Node<Expr>> {
    let postfix = suffixed(primary.called("an expression"), suffix.clone(), Suffix::apply);
    let prefix = token("an operator", |token| {
        Some(token.text.as_str())
            .filter(|text| matches!(*text, "-" | "!" | "~" | "++" | "--") || continues_shift(token))
    });
    prefixed(prefix, postfix, |operator, e, span| {
        let step = |method, e| Expr::Assign(Some(Infix::Method(method)), e, Node::new(Expr::Int(name!("1")), span));
        let expr = match operator {
            ">" => return e,
            "!" => Expr::Not(e),
            "-" => Expr::Unary(name!("unary-"), e),
            "~" => Expr::Unary(name!("~"), e),
            "++" => step(name!("+"), e),
            _ => step(name!("-"), e),
        };
        Node::new(expr, span)
    })
}

/// What may follow the left side of a comparison.
enum Relation {
    Operator(Name, Node<Expr>),
    NotEqual(Node<Expr>),
    Is(Node<Type>),
    IsNot(Node<Type>),
    As(Node<Type>),
}

impl Relation {
    fn apply(self, left: Node<Expr>, span: Span) -> Node<Expr> {
        let expr = match self {
            Self::Operator(method, right) => Expr::Binary(Infix::Method(method), left, right),
            Self::NotEqual(right) => Expr::Not(Self::Operator(name!("=="), right).apply(left, span)),
            Self::Is(ty) => Expr::Is(left, ty),
            Self::IsNot(ty) => Expr::Not(Self::Is(ty).apply(left, span)),
            Self::As(ty) => Expr::As(left, ty),
        };
        Node::new(expr, span)
    }

    /// `operand relation?`, since relations do not chain.
    fn after(operand: Parser<Node<Expr>>, first: &'static [&str], relation: impl Grammar<Self>) -> Parser<Node<Expr>> {
        let relation = when(|tokens| ahead::starts_any(tokens, first), relation.located()).or_not();
        let apply = |(left, relation): (Node<Expr>, Option<(Self, Span)>)| match relation {
            Some((relation, span)) => relation.apply(left.clone(), left.span().to(span)),
            None => left,
        };
        operand.then(relation).map(apply).boxed()
    }
}

fn binary(parts: &Parts, unary: Parser<Node<Expr>>) -> Parser<Node<Expr>> {
    const LEVELS: [&str; 6] = ["|", "^", "&", "<< >> >>>", "+ -", "* / ~/ %"];
    let join = |op, a, b, span| Node::new(Expr::Binary(op, a, b), span);
    let table = (1..).zip(LEVELS).flat_map(|(level, symbols)| {
        symbols.split(' ').map(move |symbol| Operator::left(level, symbol, Infix::Method(Name::new(symbol))))
    });
    let arithmetic = operators(unary, table, join);

    let ty = || parts.types.tested.clone();
    let method = |symbols: &'static [&str], right: &Parser<Node<Expr>>| {
        let operator = token("an operator", |token| symbols.contains(&token.text.as_str()).then_some(token.text));
        operator.then(right.clone()).map(|(method, right)| Relation::Operator(method, right)).boxed()
    };
    let relation = choice((
        method(&["<", "<=", ">", ">="], &arithmetic),
        sym("is").then(sym("!").silent()).ignore_then(ty()).map(Relation::IsNot).boxed(),
        sym("is").ignore_then(ty()).map(Relation::Is).boxed(),
        sym("as").ignore_then(ty()).map(Relation::As).boxed(),
    ));
    let relational = Relation::after(arithmetic, &["<", "<=", ">", ">=", "is", "as"], relation);
    let equation = method(&["=="], &relational).or(sym("!=").ignore_then(relational.clone()).map(Relation::NotEqual));
    let equality = Relation::after(relational, &["==", "!="], equation);

    let logical = [(1, "??", Infix::IfNull), (2, "||", Infix::Or), (3, "&&", Infix::And)];
    operators(equality, logical.map(|(level, symbol, op)| Operator::left(level, symbol, op)), join)
}

/// A form that lacks only the expression that it ends with.
enum Head {
    Throw(Span),
    Assign(Option<Infix>, Node<Expr>),
    Conditional(Node<Expr>, Node<Expr>),
}

impl Head {
    fn complete(last: Node<Expr>, head: Self) -> Node<Expr> {
        let end = last.span();
        let (start, expr) = match head {
            Self::Throw(span) => (span, Expr::Throw(last)),
            Self::Assign(op, target) => (target.span(), Expr::Assign(op, target, last)),
            Self::Conditional(condition, then) => (condition.span(), Expr::Conditional(condition, then, last)),
        };
        Node::new(expr, start.to(end))
    }
}

fn assignment_operator() -> Parser<Option<Infix>> {
    token("an operator", |token| {
        match token.text.as_str().strip_suffix('=').filter(|_| token.kind == Kind::Symbol)? {
            "=" | "!" | "<" | ">" => None,
            "" => Some(None),
            "??" => Some(Some(Infix::IfNull)),
            method => Some(Some(Infix::Method(Name::new(method)))),
        }
    })
}

/// Assignments, `throw`s and conditionals, which nest to the right, read by a loop: their heads, and what ends them.
fn chain(operand: &Parser<Node<Expr>>, without_cascade: Parser<Node<Expr>>) -> Parser<(Vec<Head>, Node<Expr>)> {
    let unit = many(sym("throw").silent().map(Head::Throw)).then(operand.clone()).boxed();
    let link = assignment_operator().map(Ok).or(without_cascade.between("?", ":").map(Err)).silent();
    let assemble = |((mut heads, mut last), links): ((Vec<_>, _), Vec<_>)| {
        for (link, (throws, next)) in links {
            let left = std::mem::replace(&mut last, next);
            heads.push(match link {
                Ok(op) => Head::Assign(op, left),
                Err(then) => Head::Conditional(left, then),
            });
            heads.extend::<Vec<_>>(throws);
        }
        (heads, last)
    };
    unit.clone().then(many(link.then(unit))).map(assemble).boxed()
}

fn loosest(parts: &Parts, operand: Parser<Node<Expr>>, suffix: &Parser<Suffix>) -> Parser<Node<Expr>> {
    let without_cascade =
        recursive(|inner| chain(&operand, inner).map(|(heads, last)| heads.into_iter().rfold(last, Head::complete)));

    let receiver = sym("..").or(sym("?..")).map(|span| Node::new(Expr::CascadeReceiver, span));
    let selector = name().map(Suffix::Property).or(parts.expr.clone().between("[", "]").map(Suffix::Index));
    let first =
        receiver.then(selector).checked(|(receiver, selector), span| Ok(Suffix::apply(receiver, selector, span)));
    let assigned = assignment_operator().then(without_cascade.clone()).silent().or_not();
    let section =
        suffixed(first, suffix.clone(), Suffix::apply).then(assigned).map(|(target, assigned)| match assigned {
            Some((op, value)) => Head::complete(value, Head::Assign(op, target)),
            None => target,
        });
    let section = section.boxed();
    let dots = |text| move |tokens: &[Token]| ahead::starts(tokens, text);
    let sections = when(dots("?.."), section.clone()).or_not().then(many(when(dots(".."), section)));

    chain(&operand, without_cascade).then(sections).checked(|((mut heads, last), (null_aware, sections)), span| {
        if matches!(heads.first(), Some(Head::Assign(None, target)) if is_pattern(target)) {
            return Err(unsupported(span, "patterns"));
        }
        // A cascade takes a whole conditional as its receiver, but only the right side of an assignment.
        let conditional = heads.iter().position(|head| matches!(head, Head::Conditional(..)));
        let receiver = heads.drain(conditional.unwrap_or(heads.len())..).rfold(last, Head::complete);
        Ok(heads.into_iter().rfold(cascade(receiver, null_aware, sections), Head::complete))
    })
}

fn is_pattern(target: &Expr) -> bool {
    matches!(target, Expr::List(..) | Expr::SetOrMap(..) | Expr::Parenthesized(_))
}

fn cascade(mut receiver: Node<Expr>, null_aware: Option<Node<Expr>>, mut sections: Vec<Node<Expr>>) -> Node<Expr> {
    if let Some(first) = null_aware {
        sections.insert(0, first);
        receiver = receiver.replaced(Expr::NullAware(receiver.clone()));
    }
    match sections.last().map(|last| receiver.span().to(last.span())) {
        Some(span) => Node::new(Expr::Cascade(receiver, sections), span),
        None => receiver,
    }
}
