//! How the entries of a REPL make a program.
//!
//! A session is a program that grows. Each entry is put after those that were accepted before it, the
//! whole is run, and only the new output is shown. So a REPL needs no second evaluator, and an entry
//! that fails or is interrupted leaves nothing behind.

/// The ability to keep definitions between the entries of a REPL. Without it, each entry is a program of its own.
///
/// ```
/// use semlab_core::repl::{Reading, Repl};
///
/// // `let x = 1` is kept for the entries that follow; anything else is evaluated and forgotten.
/// let repl = Repl::new([Reading::expression("{entry}"), Reading::statement("{entry} in")]).ending_in("0");
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Repl {
    #[doc(hidden)]
    pub parts: ReplParts,
}

#[doc(hidden)]
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReplParts {
    pub readings: Vec<Reading>,
    pub ending: &'static str,
    pub main: (&'static str, &'static str),
    pub indented: bool,
}

impl Repl {
    /// An entry is taken by the first of `readings` that makes a program which the language accepts.
    pub fn new(readings: impl IntoIterator<Item = Reading>) -> Self {
        Self { parts: ReplParts { readings: readings.into_iter().collect(), ..ReplParts::default() } }
    }

    /// Gives the expression that completes the program when the last entry is not one. Its value is not shown.
    pub fn ending_in(mut self, expression: &'static str) -> Self {
        self.parts.ending = expression;
        self
    }

    /// Gives the text before and after the statements, for a language that needs a `main`.
    ///
    /// `after` must hold a statement. An entry that ends the program before it, as `exit(0)` does, is forgotten.
    /// The program's value is not shown, so an expression's template must print.
    pub fn within(mut self, before: &'static str, after: &'static str) -> Self {
        self.parts.main = (before, after);
        self
    }

    /// Says that blocks are indented, so that an entry with one goes on until a blank line.
    pub fn indented(mut self) -> Self {
        self.parts.indented = true;
        self
    }
}

/// One way to take an entry. In each template, `{entry}` stands for the entry and a line end.
///
/// `{name}` stands for the `x` of an entry such as `int x = 1;`. A reading that uses it takes only such entries.
#[derive(Clone, Debug)]
#[must_use]
pub struct Reading {
    #[doc(hidden)]
    pub parts: ReadingParts,
}

#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct ReadingParts {
    pub is_declaration: bool,
    pub is_expression: bool,
    pub template: &'static str,
    pub kept: Option<&'static str>,
    pub closer: &'static str,
    pub companion: &'static str,
    applies: fn(&str) -> bool,
}

impl ReadingParts {
    pub fn takes(&self, entry: &str) -> bool {
        let needs_name = [self.template, self.companion].iter().any(|template| template.contains(NAME));
        (self.applies)(entry) && (!needs_name || declared_name(entry).is_some())
    }

    /// `template` with the name that `entry` declares.
    pub fn named(template: &str, entry: &str) -> String {
        template.replace(NAME, declared_name(entry).unwrap_or(""))
    }
}

const NAME: &str = "{name}";

impl Reading {
    /// As the program's last part, which gives or prints a value. It is forgotten unless [`kept_as`](Self::kept_as).
    pub fn expression(template: &'static str) -> Self {
        Self { parts: ReadingParts { is_expression: true, kept: None, ..Self::statement(template).parts } }
    }

    /// As something that later entries follow: a statement, or the head of a `let`.
    pub fn statement(template: &'static str) -> Self {
        let (is_declaration, is_expression, kept) = (false, false, Some(template));
        let (closer, companion, applies) = ("", "", |_: &str| true);
        Self { parts: ReadingParts { is_declaration, is_expression, template, kept, closer, companion, applies } }
    }

    /// As something that goes before `main`. It replaces an earlier declaration that it clashes with.
    pub fn declaration(template: &'static str) -> Self {
        Self { parts: ReadingParts { is_declaration: true, ..Self::statement(template).parts } }
    }

    /// Keeps an expression as a statement, for the sake of its effects.
    pub fn kept_as(mut self, template: &'static str) -> Self {
        self.parts.kept = Some(template);
        self
    }

    /// Gives the text that closes, after all later entries, a bracket that the template opens.
    pub fn closed_by(mut self, closer: &'static str) -> Self {
        self.parts.closer = closer;
        self
    }

    /// Adds text to the other part of the program: a declaration to a statement, or a statement to a declaration.
    pub fn with_companion(mut self, template: &'static str) -> Self {
        self.parts.companion = template;
        self
    }

    /// Tries this reading only on the entries that `applies` accepts.
    pub fn only_if(mut self, applies: fn(&str) -> bool) -> Self {
        self.parts.applies = applies;
        self
    }
}

/// The last character of an entry that is no blank and no part of a `//` comment.
pub fn last_symbol(entry: &str) -> Option<char> {
    entry.lines().rev().find_map(|line| line.split("//").next()?.trim_end().chars().next_back())
}

/// The letters, digits and underscores that an entry begins with.
pub fn first_word(entry: &str) -> &str {
    entry.trim_start().split(|c| !is_in_word(c)).next().unwrap_or("")
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// The `x` of `T x = e`, if the entry holds nothing else.
fn declared_name(entry: &str) -> Option<&str> {
    let (head, value) = entry.split_once('=')?;
    let ty = head.trim_end().trim_end_matches(is_in_word);
    let name = head[ty.len()..].trim_end();
    let is_type = !first_word(ty).is_empty() && ty.chars().all(|c| is_in_word(c) || " *<,>?".contains(c));
    let mut depth = 0;
    let is_one_value = value.trim_end().trim_end_matches(';').chars().all(|c| {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        depth > 0 || !",;".contains(c)
    });
    (is_type && !name.is_empty() && is_one_value && !value.starts_with(['=', '>'])).then_some(name)
}
