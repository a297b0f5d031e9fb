//! Types, type arguments and type parameters.

use semlab_core::name;
use semlab_core::syntax::*;

use super::{ahead, function_type, one_or_more, refuse_at, when, word};
use crate::syntax::dart::{Type, Word};

#[derive(Clone)]
pub(super) struct Types {
    pub(super) any: Parser<Node<Type>>,
    /// After `is` or `as`, where a `?` may belong to a conditional expression.
    pub(super) tested: Parser<Node<Type>>,
    /// The type of what is being declared, if one is given.
    pub(super) annotation: Parser<Option<Node<Type>>>,
    pub(super) arguments: Parser<Vec<Node<Type>>>,
    /// `<T extends Bound, …>`, or nothing.
    pub(super) parameters: Parser<Vec<Word>>,
}

impl Types {
    pub(super) fn new() -> Self {
        let any = recursive(|any| ty(&any, |_| true));
        Self {
            tested: ty(&any, |tokens| !ahead::conditional(tokens)),
            annotation: when(ahead::typed_name, any.clone()).or(refuse_at("(", "records")).or_not().boxed(),
            arguments: arguments(&any),
            parameters: parameters(&any),
            any,
        }
    }
}

fn ty(any: &Parser<Node<Type>>, may_be_nullable: fn(&[Token]) -> bool) -> Parser<Node<Type>> {
    let qualified = name().then(sym(".").ignore_then(name()).or_not().silent());
    let named = qualified.then(when(ahead::angles, arguments(any)).or_not()).map(|((first, second), args)| Type {
        prefix: second.map(|_| first),
        args: args.unwrap_or_default(),
        ..Type::named(second.unwrap_or(first))
    });
    let function = when(ahead::function_type, signature(any)).located().map(|((), span)| function_type(span)).boxed();
    let void = sym("void").map(|_| Type::named(name!("void")));
    let first = choice((function.clone(), named.or(void).node(), refuse_at("(", "records"))).called("a type");
    let suffix = function.map(Some).or(when(may_be_nullable, sym("?")).map(|_| None));
    suffixed(first, suffix, |ty, function, span| {
        function.unwrap_or_else(|| Node::new(Type { nullable: true, ..Type::clone(&ty) }, span))
    })
}

/// `Function<T>(int, {required T name})`
fn signature(any: &Parser<Node<Type>>) -> Parser<()> {
    let required = when(ahead::modifier, sym("required")).or_not();
    let params = listed(required.then(any.clone()).then(name().or_not()).ignored());
    let group = params.clone().between("[", "]").or(params.clone().between("{", "}"));
    sym("Function").then(parameters(any)).then(params.then(group.or_not()).between("(", ")")).ignored().boxed()
}

fn arguments(any: &Parser<Node<Type>>) -> Parser<Vec<Node<Type>>> {
    angled(any.clone())
}

fn angled<T: 'static>(item: impl Grammar<T>) -> Parser<Vec<T>> {
    let close = token("`>`", |token| matches!(token.text.as_str(), ">" | ">>" | ">>>").then_some(()));
    one_or_more(item).delimited_by(sym("<"), close).boxed()
}

fn parameters(any: &Parser<Node<Type>>) -> Parser<Vec<Word>> {
    let parameter = word().then_ignore(sym("extends").then(any.clone()).or_not());
    angled(parameter).silent().or_not().map(Option::unwrap_or_default).boxed()
}
