use semlab_core::syntax::Lexer;
use semlab_core::{Diagnostic, Position, Source, Span};

const LEXER: Lexer = Lexer::new("if", "- = ==");

fn words(bytes: &[u8]) -> Result<Vec<&'static str>, String> {
    let tokens = LEXER.lex(&Source::decode("p", bytes)).map_err(|error| error.message().to_owned())?;
    Ok(tokens.iter().map(|token| token.text.as_str()).collect())
}

#[test]
fn symbols_are_read_longest_first_and_words_whole() {
    assert_eq!(words(b"iffy===1 /* - */ if//x"), Ok(vec!["iffy", "==", "=", "1", "if"]));
}

#[test]
fn a_legacy_byte_is_accepted_only_in_a_comment() {
    assert_eq!(words(b"a // caf\xE9\nb"), Ok(vec!["a", "b"]));
    assert!(words(b"caf\xE9").unwrap_err().contains("not valid UTF-8"));
}

#[test]
fn columns_count_characters() {
    assert_eq!(Source::new("p", "é\r\néé x").position(8), Position { line: 2, column: 4 });
}

#[test]
fn a_diagnostic_passes_no_control_character_to_the_terminal() {
    let source = Source::new("p", "x \u{1b}[2J\u{9b} y");
    let shown = Diagnostic::error(Span::new(0, 1), "bad \u{1b}[2J").render(&source, false);
    assert!(shown.contains("[2J") && !shown.contains(['\u{1b}', '\u{9b}']), "{shown}");
}

#[test]
fn a_diagnostic_on_a_very_long_line_is_cropped() {
    let source = Source::new("p", &format!("{}?{}", "a".repeat(5000), "b".repeat(5000)));
    let shown = Diagnostic::error(Span::new(5000, 5001), "bad").render(&source, false);
    assert!(shown.contains("p:1:5001") && shown.contains("aa?bb") && shown.len() < 300, "{shown}");
}
