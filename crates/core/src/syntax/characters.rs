//! Characters that come in with text pasted from slides, PDFs and word processors.

use crate::{Diagnostic, Source, Span};

/// Whether `c` separates tokens. A no-break space does, like the other Unicode spaces.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace()
}

/// The error for the character at `offset`, which begins no token.
pub fn stray_character(source: &Source, offset: usize) -> Diagnostic {
    let c = source.text().get(offset..).and_then(|rest| rest.chars().next()).unwrap_or('\0');
    let span = Span::new(offset, offset + c.len_utf8());
    let code = format!("U+{:04X}", u32::from(c));
    if source.undecodable_in(span).is_some() {
        return Diagnostic::error(span, "the file is not valid UTF-8 here").help("save it as UTF-8");
    }
    if let Some((what, ascii)) = look_alike(c) {
        return Diagnostic::error(span, format!("`{c}` ({code}) is {what}, not the ASCII `{ascii}`"))
            .help(format!("write `{ascii}` instead"));
    }
    match c {
        '\0' => Diagnostic::error(span, format!("unexpected NUL character ({code})"))
            .help("if the file is UTF-16 with no byte order mark, save it as UTF-8"),
        '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{2069}' | '\u{FEFF}' => {
            Diagnostic::error(span, format!("unexpected invisible character ({code})")).help("delete it")
        }
        _ if c.is_control() => Diagnostic::error(span, format!("unexpected control character ({code})")),
        _ if c.is_ascii() => Diagnostic::error(span, format!("unexpected character `{c}`")),
        _ => Diagnostic::error(span, format!("unexpected character `{c}` ({code})"))
            .help("names and symbols are written in ASCII"),
    }
}

fn look_alike(c: char) -> Option<(&'static str, String)> {
    const FULL_WIDTH_OFFSET: u32 = 0xFEE0;
    let (what, ascii) = match c {
        '−' => ("a typographic minus", "-"),
        '\u{2010}'..='\u{2015}' => ("a typographic dash", "-"),
        '‘' | '’' | '‚' | '′' | '´' => ("a typographic quote", "'"),
        '“' | '”' | '„' | '″' | '«' | '»' => ("a typographic quote", "\""),
        '×' | '∗' | '⋅' | '·' => ("a multiplication sign", "*"),
        '÷' | '∕' | '⁄' => ("a division sign", "/"),
        '≤' => ("a mathematical symbol", "<="),
        '≥' => ("a mathematical symbol", ">="),
        '≠' => ("a mathematical symbol", "!="),
        '⇒' => ("an arrow", "=>"),
        '→' => ("an arrow", "->"),
        '…' => ("an ellipsis", "..."),
        '\u{37E}' => ("a Greek question mark", ";"),
        'ﬁ' => ("a ligature", "fi"),
        'ﬂ' => ("a ligature", "fl"),
        '！'..='～' => {
            return Some(("a full-width character", char::from_u32(u32::from(c) - FULL_WIDTH_OFFSET)?.into()));
        }
        _ => return None,
    };
    Some((what, ascii.into()))
}
