//! The plain notation of a rule table, set as mathematics.
//!
//! A letter is a metavariable, and so are its plural (`xs`) and either with an index (`e1`, `vn`, `xsi`).
//! Other words are keywords, or English in a side condition.

use super::escape::{prose, push_character};
use super::symbols;

/// Words that only look like a plural, or like a letter with an index.
const WORDS: [&str; 7] = ["am", "an", "as", "in", "is", "on", "us"];

/// A state or a judgement.
pub(crate) fn formula(text: &str) -> String {
    set(text, false)
}

/// A side condition, where formulas and English mix.
pub(crate) fn condition(text: &str) -> String {
    set(text, true)
}

fn set(text: &str, is_english: bool) -> String {
    let tokens: Vec<_> = tokens(text).collect();
    let mut latex = String::new();
    for (index, &token) in tokens.iter().enumerate() {
        let is_article = is_english && matches!(tokens[index..], ["a", " ", next, ..] if is_noun(next));
        let is_hyphen = token == "-" && index > 0 && is_noun(tokens[index - 1]);
        match metavariable(token).filter(|_| !is_article) {
            Some(math) => latex.push_str(&format!("\\semmeta{{{math}}}")),
            None if is_hyphen => latex.push('-'),
            None if !is_english && token.starts_with(char::is_alphabetic) => {
                latex.push_str(&format!("\\semword{{{}}}", prose(token)));
            }
            None => push_other(token, &mut latex),
        }
    }
    latex
}

fn metavariable(token: &str) -> Option<String> {
    let word = token.trim_end_matches('\'');
    let primes = &token[word.len()..];
    let mut rest = word.chars();
    let letter = rest.next().filter(|_| !WORDS.contains(&word))?;
    let greek = symbols::greek(letter);
    let (stem, index) = match (greek, rest.as_str().strip_prefix('s')) {
        (Some(greek), _) => (greek.into(), rest.as_str()),
        _ if !letter.is_ascii_alphabetic() => return None,
        (None, Some(index)) => (format!("\\mathit{{{letter}s}}"), index),
        (None, None) => (letter.to_string(), rest.as_str()),
    };
    match index {
        "" => Some(format!("{stem}{primes}")),
        "i" | "j" | "m" | "n" => Some(format!("{stem}{primes}_{index}")),
        _ if index.bytes().all(|byte| byte.is_ascii_digit()) => Some(format!("{stem}{primes}_{{{index}}}")),
        // After a Greek letter, a word tells the kind: κE is the continuation of an expression.
        _ => greek.map(|_| format!("{stem}{primes}_{{\\mathrm{{{index}}}}}")),
    }
}

/// Words with their primes, rows of dots, and single other characters.
fn tokens(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let first = text.chars().next()?;
        let after_first = &text[first.len_utf8()..];
        let rest = match first {
            '.' => after_first.trim_start_matches('.'),
            _ if first != 'λ' && (first.is_ascii_alphanumeric() || symbols::greek(first).is_some()) => {
                let after_word = after_first.trim_start_matches(|c: char| c.is_ascii_alphanumeric());
                let is_long = after_first.len() - after_word.len() > 1;
                after_word.strip_prefix("'s").filter(|_| is_long).unwrap_or(after_word.trim_start_matches('\''))
            }
            _ => after_first,
        };
        let token = &text[..text.len() - rest.len()];
        text = rest;
        Some(token)
    })
}

/// Whether `word` could follow the article "a", and not the metavariable.
fn is_noun(word: &str) -> bool {
    word.len() > 2
        && word.starts_with(|c: char| c.is_ascii_alphabetic())
        && !["and", "has", "for", "with"].contains(&word)
}

fn push_other(token: &str, latex: &mut String) {
    match token {
        ".." | "..." => latex.push_str("$\\ldots$"),
        "⊢" => latex.push_str("$\\,\\vdash\\,$"),
        "|" | "<" | ">" | "*" | "-" => latex.extend(["$", token, "$"]),
        "{" | "}" => latex.extend(["$\\", token, "$"]),
        "_" => latex.push_str("\\_"),
        _ => token.chars().for_each(|c| push_character(c, latex)),
    }
}

#[cfg(test)]
mod tests {
    use super::{condition, formula};

    #[test]
    fn metavariables_get_their_subscripts() {
        assert_eq!(formula("e1..en"), r"\semmeta{e_{1}}$\ldots$\semmeta{e_n}");
        assert_eq!(formula("if σ' in xsi"), r"\semword{if} \semmeta{\sigma'} \semword{in} \semmeta{\mathit{xs}_i}");
        assert_eq!(formula("-κE"), r"$-$\semmeta{\kappa_{\mathrm{E}}}");
    }

    #[test]
    fn english_stays_english() {
        assert_eq!(condition("a is in a frame's built-in list"), r"\semmeta{a} is in a frame's built-in list");
    }
}
