//! Reading a grammar's text.

use super::{Binding, Grammar, Piece, Template, Type, Word, is_type_variable};

impl Grammar {
    /// Reads a grammar.
    ///
    /// # Panics
    ///
    /// If the text is malformed. It is part of a language's source, so its first test finds that.
    pub fn new(text: &'static str) -> Self {
        let mut grammar = Self::default();
        let mut sort = "";
        for line in text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#')) {
            match line.split_once(' ') {
                None => sort = line,
                Some(("names", names)) => grammar.names.extend(names.split_whitespace()),
                Some(("types", types)) => grammar.types.extend(types.split_whitespace()),
                Some((weight, rest)) => {
                    let template = template(grammar.template_count, weight, rest);
                    let template = template.unwrap_or_else(|| panic!("malformed template: {line}"));
                    grammar.sorts.entry(sort).or_default().push(template);
                    grammar.template_count += 1;
                }
            }
        }
        for piece in grammar.pieces() {
            if let Piece::Hole(sort, _) = piece {
                assert!(is_type_variable(sort) || grammar.sorts.contains_key(sort), "there is no sort {sort}");
            }
        }
        grammar
    }
}

fn template(number: usize, weight: Word, text: Word) -> Option<Template> {
    let (premises, mut rest) = text.split_once('⊢').unwrap_or(("", text));
    let mut pieces = Vec::new();
    while !rest.is_empty() {
        let (next, after) = piece(rest)?;
        pieces.push(next);
        rest = after;
    }
    Some(Template {
        number,
        weight: weight.trim_end_matches('.').parse().ok()?,
        is_leaf: weight.ends_with('.'),
        premises: bindings(premises)?,
        pieces,
    })
}

/// The first piece of `text`, and what follows it.
fn piece(text: Word) -> Option<(Piece, Word)> {
    if let Some(rest) = text.strip_prefix('«') {
        let (hole, rest) = rest.split_once('»')?;
        let (sort, scope) = hole.split_once(' ').unwrap_or((hole, ""));
        Some((Piece::Hole(sort, bindings(scope)?), rest))
    } else if let Some(rest) = text.strip_prefix('⟦') {
        let (words, rest) = rest.split_once('⟧')?;
        Some((Piece::OneOf(words.split_whitespace().collect()), rest))
    } else if let Some(rest) = text.strip_prefix('$') {
        rest.split_at_checked(1).map(|(key, rest)| (Piece::Name(key), rest))
    } else {
        let (plain, rest) = text.split_at(text.find(['«', '⟦', '$']).unwrap_or(text.len()));
        Some((Piece::Text(plain), rest))
    }
}

fn bindings(text: Word) -> Option<Vec<Binding>> {
    let binding = |word: Word| match word.split_once(':') {
        Some((key, ty)) => {
            Some(Binding { key, ty: Some(Type { sort: ty.trim_start_matches('~'), is_jump: ty.starts_with('~') }) })
        }
        None => word.strip_prefix('-').map(|key| Binding { key, ty: None }),
    };
    text.split_whitespace().map(binding).collect()
}
