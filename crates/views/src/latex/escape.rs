//! Any text as LaTeX that only prints it.

use super::symbols;

/// A line may break after punctuation this far into a word, and anywhere at twice as far.
const LONG_WORD: usize = 12;

/// `text` in the typewriter font, with its spaces kept.
pub(crate) fn code(text: &str) -> String {
    format!("\\semcode{{{}}}", prose(text))
}

/// `text` in the current font. It can be broken into lines however long its words are.
pub(crate) fn prose(text: &str) -> String {
    let mut latex = String::new();
    let (mut previous, mut unbroken) = (' ', 0);
    for c in text.chars() {
        if unbroken >= 2 * LONG_WORD
            || (unbroken >= LONG_WORD && previous.is_ascii_punctuation() && c.is_alphanumeric())
        {
            latex.push_str("\\allowbreak{}");
            unbroken = 0;
        }
        match c {
            ' ' if previous == ' ' => latex.push_str("\\ "),
            // These pairs are ligatures.
            '-' | ',' | '\'' if previous == c => latex.extend(['{', '}', c]),
            _ => push_character(c, &mut latex),
        }
        unbroken = if c == ' ' { 0 } else { unbroken + 1 };
        previous = c;
    }
    latex
}

pub(super) fn push_character(c: char, latex: &mut String) {
    match c {
        '#' | '%' | '&' => latex.extend(['\\', c]),
        '\\' | '{' | '}' | '$' | '^' | '_' | '~' | '<' | '>' | '|' | '"' | '`' => {
            latex.push_str(&format!("\\semchar{{{}}}", u32::from(c)));
        }
        '\t' | '\n' => latex.push_str("\\ "),
        ' '..='~' => latex.push(c),
        _ => {
            let known = symbols::math(c).map(|math| format!("${math}$")).or_else(|| symbols::text(c));
            latex.push_str(&known.unwrap_or_else(|| format!("\\semunicode{{{:04X}}}", u32::from(c))));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::prose;

    #[test]
    fn commands_are_only_printed() {
        assert_eq!(prose(r"\input{x}%"), r"\semchar{92}input\semchar{123}x\semchar{125}\%");
        assert_eq!(prose("^^5c"), r"\semchar{94}\semchar{94}5c");
        assert_eq!(prose("i--\n\nj"), r"i-{}-\ \ j");
    }

    #[test]
    fn other_characters_are_set_or_named() {
        assert_eq!(prose("ψ₁ é 한\0"), r"$\psi$${}_1$ \'{e} \semunicode{D55C}\semunicode{0000}");
    }

    #[test]
    fn a_long_word_can_be_broken() {
        assert_eq!(prose(&"x".repeat(100)).matches(r"\allowbreak").count(), 4);
    }
}
