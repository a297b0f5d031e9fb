//! Questions about the tokens that come next.

use semlab_core::syntax::{Kind, Token};

use super::pairing::{after_group, has_partner};

pub(super) fn starts(tokens: &[Token], text: &str) -> bool {
    tokens.first().is_some_and(|token| token.is(text))
}

pub(super) fn starts_any(tokens: &[Token], texts: &[&str]) -> bool {
    texts.iter().any(|text| starts(tokens, text))
}

pub(super) fn after<'t>(tokens: &'t [Token], text: &str) -> Option<&'t [Token]> {
    starts(tokens, text).then(|| &tokens[1..])
}

pub(super) fn after_name(tokens: &[Token]) -> Option<&[Token]> {
    tokens.split_first().filter(|(first, _)| first.kind == Kind::Name).map(|(_, rest)| rest)
}

fn after_any_angles(tokens: &[Token]) -> &[Token] {
    after_group(tokens, "<").unwrap_or(tokens)
}

pub(super) fn starts_expression(tokens: &[Token]) -> bool {
    const FIRST: [&str; 18] = [
        "(", "[", "{", "<", "-", "!", "~", "++", "--", "#", "null", "true", "false", "this", "super", "new", "const",
        "throw",
    ];
    tokens.first().is_some_and(|token| match token.kind {
        Kind::Name | Kind::Number => true,
        Kind::Text => !token.text.as_str().starts_with('}'),
        _ => starts_any(tokens, &FIRST) || token.is("switch"),
    })
}

/// Whether the next token is the `?` of a `?:`.
pub(super) fn conditional(tokens: &[Token]) -> bool {
    starts(tokens, "?") && has_partner(&tokens[0])
}

pub(super) fn angles(tokens: &[Token]) -> bool {
    starts(tokens, "<") && has_partner(&tokens[0])
}

/// Whether a `<` after an expression opens type arguments, and is no comparison.
pub(super) fn instantiation(tokens: &[Token]) -> bool {
    const FOLLOWERS: [&str; 12] = ["(", ".", ")", "]", "}", ";", ":", ",", "==", "!=", "..", "?."];
    after_group(tokens, "<").is_some_and(|rest| {
        starts_any(rest, &FOLLOWERS) || rest.first().is_some_and(|next| next.text.as_str().starts_with('}'))
    })
}

pub(super) fn function_type(tokens: &[Token]) -> bool {
    after_function_type(tokens).is_some()
}

fn after_function_type(tokens: &[Token]) -> Option<&[Token]> {
    after_group(after_any_angles(after(tokens, "Function")?), "(")
}

/// These words may name a variable but not a type.
fn is_built_in(token: &Token) -> bool {
    matches!(token.text.as_str(), "get" | "set" | "operator" | "as" | "typedef")
}

pub(super) fn after_type(tokens: &[Token]) -> Option<&[Token]> {
    let mut rest = match after_function_type(tokens).or_else(|| after(tokens, "void")) {
        Some(rest) => rest,
        None => {
            let rest = after_name(tokens).filter(|_| !is_built_in(&tokens[0]))?;
            after_any_angles(after(rest, ".").and_then(after_name).unwrap_or(rest))
        }
    };
    loop {
        rest = after(rest, "?").unwrap_or(rest);
        match after_function_type(rest) {
            Some(further) => rest = further,
            None => return Some(rest),
        }
    }
}

/// Whether a type comes next, and then the name that it is the type of.
pub(super) fn typed_name(tokens: &[Token]) -> bool {
    after_type(tokens).is_some_and(|rest| after_name(rest).is_some() || starts_any(rest, &["this", "super"]))
}

/// Whether the next word, `static` say, is followed by more of a declaration and so is not itself the name.
pub(super) fn modifier(tokens: &[Token]) -> bool {
    matches!(tokens, [_, next, ..] if next.kind == Kind::Name || (next.kind == Kind::Keyword && !next.is("in")))
}

/// Whether parameters come next, and then a function's body.
pub(super) fn function_literal(tokens: &[Token]) -> bool {
    after_group(after_any_angles(tokens), "(").is_some_and(|rest| starts_any(rest, &["{", "=>", "async", "sync"]))
}

pub(super) fn local_function(tokens: &[Token]) -> bool {
    let named = |tokens| after_name(tokens).is_some_and(function_literal);
    named(tokens) || after_type(tokens).is_some_and(named)
}

pub(super) fn local_variables(tokens: &[Token]) -> bool {
    let named = |tokens: &[Token]| after_name(tokens).is_some_and(|rest| starts_any(rest, &["=", ",", ";", "in"]));
    // `a ? b = c : d` begins like `T? b = c`.
    let typed = |tokens: &[Token]| {
        after_type(tokens).is_some_and(|rest| named(rest) && !conditional(&tokens[tokens.len() - rest.len() - 1..]))
    };
    match tokens.first().map(|first| first.text.as_str()) {
        Some("var" | "final") => true,
        Some("late") => modifier(tokens) && !starts_any(&tokens[1..], &["is", "as"]),
        Some("const") => named(&tokens[1..]) || typed(&tokens[1..]),
        _ => typed(tokens),
    }
}

/// Whether `var` or `final` comes next, and then a pattern that takes a value apart.
pub(super) fn pattern_declaration(tokens: &[Token]) -> bool {
    starts_any(tokens, &["var", "final"]) && {
        let rest = &tokens[1..];
        starts_any(rest, &["(", "[", "{", "<"])
            || (!function_type(rest) && after_type(rest).is_some_and(|rest| starts(rest, "(")))
    }
}

/// Whether a name and a colon come next: a label, or a named argument.
pub(super) fn label(tokens: &[Token]) -> bool {
    after_name(tokens).is_some_and(|rest| starts(rest, ":"))
}

/// Whether a case of a `switch` begins here, with any labels.
pub(super) fn case(mut tokens: &[Token]) -> bool {
    while label(tokens) {
        tokens = &tokens[2..];
    }
    starts_any(tokens, &["case", "default"])
}
