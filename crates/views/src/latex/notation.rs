//! The plain notation of a rule table, set as mathematics.
//!
//! A letter is a metavariable, and so is a word with a number (`e1`, `xs2`); `en` and `ei` are too, in a
//! rule that has an `e1`. Other words are keywords, or English in a side condition.

use semlab_core::RuleInfo;

use super::escape::push_character;
use super::symbols;

/// English words that look like a metavariable with a letter for its index.
const ENGLISH: [&str; 3] = ["an", "in", "on"];

/// Sets the statement of one rule.
pub(crate) struct Notation {
    /// The metavariables that the rule numbers: `e` if it has `e1`.
    numbered: Vec<&'static str>,
}

impl Notation {
    pub(crate) fn of(rule: &RuleInfo) -> Self {
        let words = [rule.from, rule.to, rule.condition].into_iter().flat_map(tokens);
        Self { numbered: words.filter_map(split_number).map(|(stem, _)| stem).collect() }
    }

    /// A notation in which only letters and numbered words are metavariables.
    pub(crate) fn plain() -> Self {
        Self { numbered: Vec::new() }
    }

    /// A state or a judgement.
    pub(crate) fn formula(&self, text: &str) -> String {
        self.set(text, false)
    }

    /// A side condition, where formulas and English mix.
    pub(crate) fn condition(&self, text: &str) -> String {
        self.set(text, true)
    }

    fn set(&self, text: &str, is_english: bool) -> String {
        let tokens: Vec<_> = tokens(text).collect();
        let mut latex = String::new();
        for (index, &token) in tokens.iter().enumerate() {
            let is_article = is_english && matches!(tokens[index..], ["a", " ", next, ..] if is_noun(next));
            match self.metavariable(token).filter(|_| !is_article) {
                Some(math) => latex.push_str(&format!("\\semmeta{{{math}}}")),
                None if !is_english && token.starts_with(char::is_alphabetic) => {
                    latex.push_str(&format!("\\semword{{{}}}", super::prose(token)));
                }
                None => push_other(token, &mut latex),
            }
        }
        latex
    }

    fn metavariable(&self, token: &str) -> Option<String> {
        let word = token.trim_end_matches('\'');
        let primes = &token[word.len()..];
        let is_numbered = |stem: &&str| self.numbered.contains(stem) && !ENGLISH.contains(&word);
        let lettered = word.strip_suffix(['i', 'j', 'm', 'n']).filter(is_numbered);
        match split_number(word).or(lettered.map(|stem| word.split_at(stem.len()))) {
            Some((stem, index)) => Some(format!("{}{primes}_{{{index}}}", letters(stem)?)),
            None if word.chars().count() == 1 || self.numbered.contains(&word) => Some(letters(word)? + primes),
            // A kind of continuation or environment: κE is κ with the subscript E.
            None => {
                let kind = word.strip_prefix(|c| symbols::greek(c).is_some() && c != 'λ')?;
                let stem = letters(&word[..word.len() - kind.len()])?;
                kind.is_ascii().then(|| format!("{stem}{primes}_{{\\mathrm{{{kind}}}}}"))
            }
        }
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
                after_word.trim_start_matches('\'')
            }
            _ => after_first,
        };
        let token = &text[..text.len() - rest.len()];
        text = rest;
        Some(token)
    })
}

/// `xs1` as `xs` and `1`. A longer stem, as in `int64`, belongs to a keyword.
fn split_number(word: &str) -> Option<(&str, &str)> {
    let stem = word.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_short = (1..=2).contains(&stem.chars().count()) && stem.chars().all(char::is_alphabetic);
    (is_short && stem.len() < word.len()).then(|| word.split_at(stem.len()))
}

fn letters(stem: &str) -> Option<String> {
    match stem.chars().collect::<Vec<_>>()[..] {
        [letter] if letter.is_ascii_alphabetic() => Some(letter.into()),
        [letter] => symbols::greek(letter).map(String::from),
        _ => stem.chars().all(|c| c.is_ascii_alphabetic()).then(|| format!("\\mathit{{{stem}}}")),
    }
}

/// Whether `word` could follow the article "a", and not the metavariable.
fn is_noun(word: &str) -> bool {
    word.len() > 2 && word.chars().all(|c| c.is_ascii_alphabetic()) && !["and", "has", "for", "with"].contains(&word)
}

fn push_other(token: &str, latex: &mut String) {
    match token {
        ".." | "..." => latex.push_str("$\\ldots$"),
        "⊢" => latex.push_str("$\\,\\vdash\\,$"),
        "|" | "<" | ">" | "*" => latex.extend(["$", token, "$"]),
        "{" | "}" => latex.extend(["$\\", token, "$"]),
        "_" => latex.push_str("\\_"),
        "-" => latex.push_str(if latex.ends_with(' ') { "$-$" } else { "-{}" }),
        _ => token.chars().for_each(|c| push_character(c, latex)),
    }
}

#[cfg(test)]
mod tests {
    use super::Notation;

    #[test]
    fn metavariables_get_their_subscripts() {
        let notation = Notation { numbered: vec!["e"] };
        assert_eq!(notation.formula("e1..en"), r"\semmeta{e_{1}}$\ldots$\semmeta{e_{n}}");
        assert_eq!(notation.formula("if σ' fn"), r"\semword{if} \semmeta{\sigma'} \semword{fn}");
        assert_eq!(notation.formula("κE"), r"\semmeta{\kappa_{\mathrm{E}}}");
    }

    #[test]
    fn english_stays_english() {
        let notation = Notation { numbered: vec!["a", "i"] };
        assert_eq!(notation.condition("a is in a list"), r"\semmeta{a} is in a list");
    }
}
