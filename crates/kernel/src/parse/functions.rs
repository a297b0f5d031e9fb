//! Parameters, bodies and variable declarations, which members and statements share.

use semlab_core::Diagnostic;
use semlab_core::syntax::*;

use super::types::Types;
use super::{Parts, ahead, function_type, many, one_or_more, refuse_at, when, word};
use crate::syntax::dart::{Expr, Forward, Function, Modifiers, Param, Passing, Stmt, Type, Variables};

/// Each `Default` step looks at all of a function's optional or named parameters.
const MOST_OPTIONAL: usize = 1_000;

/// Any run of the words in `allowed`.
pub(super) fn modifiers(allowed: &'static [&'static str]) -> Parser<Modifiers> {
    let is_modifier = |tokens: &[Token]| ahead::starts_any(tokens, allowed) && ahead::modifier(tokens);
    many(when(is_modifier, token("", |token| Some(token.text.as_str()))))
        .map(|words| Modifiers {
            is_static: words.contains(&"static"),
            is_abstract: words.contains(&"abstract") || words.contains(&"sealed"),
            is_factory: words.contains(&"factory"),
            is_late: words.contains(&"late"),
            is_final: words.contains(&"final") || words.contains(&"const"),
            is_var: words.contains(&"var"),
            is_required: words.contains(&"required"),
        })
        .boxed()
}

pub(super) fn parameters(types: &Types, expr: &Parser<Node<Expr>>) -> Parser<Vec<Param>> {
    recursive(|parameters| {
        let plain = parameter(types, parameters);
        let group = |passing, open, close| {
            let default = sym("=").or(sym(":").silent()).ignore_then(expr.clone()).or_not();
            let param = plain.clone().then(default).map(move |(param, default)| Param { passing, default, ..param });
            listed(param).between(open, close).checked(|params, span| match params.len() {
                ..=MOST_OPTIONAL => Ok(params),
                _ => Err(Diagnostic::error(
                    span,
                    format!("there are more optional parameters than the limit of {MOST_OPTIONAL}"),
                )),
            })
        };
        let optional = group(Passing::Optional, "[", "]").or(group(Passing::Named, "{", "}"));
        let only_optional = optional.clone().silent();
        let after_comma = sym(",").ignore_then(optional.silent().or_not()).or_not().map(Option::flatten);
        let both = one_or_more(plain).then(after_comma).map(|(mut params, optional)| {
            params.extend(optional.into_iter().flatten());
            params
        });
        only_optional.or(both).or_not().map(Option::unwrap_or_default).between("(", ")")
    })
}

fn parameter(types: &Types, parameters: Parser<Vec<Param>>) -> Parser<Param> {
    let forwards = sym("this").to(Forward::This).or(sym("super").to(Forward::Super)).then_ignore(sym("."));
    let signature = types.parameters.clone().then(parameters).then(sym("?").or_not()).silent();
    modifiers(&["required", "covariant", "final", "var"])
        .then(types.annotation.clone())
        .then(forwards.silent().or_not())
        .then(word())
        .then(signature.or_not())
        .map(|((((modifiers, ty), forwards), name), signature)| {
            let ty = signature.map(|_| function_type(name.1)).or(ty);
            Param { modifiers, passing: Passing::Required, ty, forwards, name, default: None }
        })
        .called("a parameter")
}

/// A block, or `=> E` and then `end`.
pub(super) fn body(parts: &Parts, end: Parser<()>) -> Parser<Node<Stmt>> {
    let arrow = sym("=>").ignore_then(parts.expr.clone()).map(|e| e.replaced(Stmt::Return(Some(e.clone()))));
    choice((
        parts.block.clone(),
        arrow.then_ignore(end).boxed(),
        refuse_at("async", "`async` functions"),
        refuse_at("sync", "`sync*` generators"),
    ))
    .boxed()
}

/// All of a function after its name.
pub(super) fn function(parts: &Parts, end: Parser<()>) -> Parser<Function> {
    let signature = parts.types.parameters.clone().then(parts.params.clone());
    signature
        .then(body(parts, end))
        .map(|((type_params, params), body)| Function { returns: None, type_params, params, body: Some(body) })
        .boxed()
}

/// The variables after `head`, which reads their modifiers and type.
pub(super) fn variables(head: Parser<(Modifiers, Option<Node<Type>>)>, parts: &Parts) -> Parser<Variables> {
    let names = one_or_more(word().then(sym("=").ignore_then(parts.expr.clone()).or_not()));
    head.then(names).checked(|((modifiers, ty), names), span| {
        if ty.is_none() && !modifiers.is_final && !modifiers.is_var {
            return Err(Diagnostic::error(span, "a variable is declared with `var`, `final`, `const` or a type"));
        }
        Ok(Variables { modifiers, ty, names })
    })
}
