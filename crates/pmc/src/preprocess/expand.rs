//! Replacing the uses of macros.

use semlab_core::syntax::{Kind, MAX_NESTING, deep};
use semlab_core::text::counted;
use semlab_core::{Diagnostic, Name, Source, Span};

use super::Preprocessor;
use super::definition::{Macro, Part};
use super::lexer::{Lexeme, scan};

/// What is yet to be scanned, the next token last.
pub(super) struct Queue {
    entries: Vec<Entry>,
    precedes_source: bool,
    /// How many arguments of macros it lies within.
    nesting: usize,
}

enum Entry {
    Token(Lexeme),
    EndOf(Name),
}

impl Queue {
    pub(super) fn before_source() -> Self {
        Self { entries: Vec::new(), precedes_source: true, nesting: 0 }
    }

    pub(super) fn of(tokens: &[Lexeme]) -> Self {
        Self { entries: tokens.iter().rev().copied().map(Entry::Token).collect(), precedes_source: false, nesting: 0 }
    }
}

/// How far expansion may go, so that an exponential macro is refused promptly.
pub(super) struct Allowance {
    most_tokens: usize,
    /// Tokens that may still be copied, and bytes of new ones that may still be made.
    work_left: usize,
}

impl Allowance {
    const ADDED_TOKENS: usize = 2_000_000;
    const WORK_PER_TOKEN: usize = 5;
    const BYTES_PER_WORK: usize = 4;

    pub(super) fn for_source(source: &Source) -> Self {
        let most_tokens = source.text().len() + Self::ADDED_TOKENS;
        Self { most_tokens, work_left: Self::WORK_PER_TOKEN * most_tokens }
    }

    pub(super) fn check_length(&self, tokens: usize, span: Span) -> Result<(), Diagnostic> {
        if tokens < self.most_tokens { Ok(()) } else { Err(Self::exceeded(span)) }
    }

    /// Counts a token's bytes, since a long string is copied into the program at each use.
    pub(super) fn spend_on(&mut self, token: Lexeme) -> Result<(), Diagnostic> {
        self.spend(token.text.as_str().len() / Self::BYTES_PER_WORK, token.span)
    }

    fn spend(&mut self, work: usize, span: Span) -> Result<(), Diagnostic> {
        self.work_left = self.work_left.checked_sub(work).ok_or_else(|| Self::exceeded(span))?;
        Ok(())
    }

    fn exceeded(span: Span) -> Diagnostic {
        Diagnostic::error(span, "the expansion of macros has grown past its limit")
            .help("a macro that uses another twice doubles the program at each level: use a function or a loop")
    }
}

/// One use of a macro.
struct Use {
    span: Span,
    arguments: Vec<Vec<Lexeme>>,
    nesting: usize,
}

impl Preprocessor<'_> {
    pub(super) fn next_expanded(&mut self, queue: &mut Queue) -> Result<Option<Lexeme>, Diagnostic> {
        loop {
            let Some(name) = self.next_unexpanded(queue)? else { return Ok(None) };
            let Some(definition) = self.macros.get(&name.text).filter(|_| !name.is_inert).cloned() else {
                return Ok(Some(name));
            };
            let Some(this_use) = self.read_use(name, &definition, queue)? else { return Ok(Some(name)) };
            let mut expansion = self.substitute(&definition, &this_use)?;
            if let Some(first) = expansion.first_mut() {
                first.follows_space = name.follows_space;
            }
            self.expanding.insert(name.text);
            queue.entries.push(Entry::EndOf(name.text));
            queue.entries.extend(expansion.into_iter().rev().map(Entry::Token));
        }
    }

    pub(super) fn next_unexpanded(&mut self, queue: &mut Queue) -> Result<Option<Lexeme>, Diagnostic> {
        loop {
            match queue.entries.pop() {
                Some(Entry::EndOf(name)) => _ = self.expanding.remove(&name),
                Some(Entry::Token(lexeme)) => {
                    let is_inert = lexeme.is_inert || self.expanding.contains(&lexeme.text);
                    return Ok(Some(Lexeme { is_inert, ..lexeme }));
                }
                None if queue.precedes_source => return self.next_written(),
                None => return Ok(None),
            }
        }
    }

    /// Reads any arguments after `name`. `None` if the macro takes some and no bracket follows.
    fn read_use(&mut self, name: Lexeme, definition: &Macro, queue: &mut Queue) -> Result<Option<Use>, Diagnostic> {
        let mut this_use = Use { span: name.span, arguments: Vec::new(), nesting: queue.nesting };
        let Some(arity) = definition.arity else { return Ok(Some(this_use)) };
        let next = self.next_unexpanded(queue)?;
        if !next.is_some_and(|open| open.is("(")) {
            queue.entries.extend(next.map(Entry::Token));
            return Ok(None);
        }
        self.read_arguments(&mut this_use, if definition.is_variadic { arity } else { usize::MAX }, queue)?;
        match this_use.arguments.as_slice() {
            [only] if arity == 0 && only.is_empty() => {}
            given if definition.is_variadic && given.len() + 1 == arity => this_use.arguments.push(Vec::new()),
            given if given.len() == arity => {}
            given => {
                let (wanted, given) = (counted(arity, "argument"), given.len());
                let message = format!("the macro `{}` takes {wanted}, but is given {given}", name.text);
                return Err(Diagnostic::error(this_use.span, message));
            }
        }
        self.move_to_first_line(&mut this_use);
        Ok(Some(this_use))
    }

    /// Reads up to the closing bracket. The last of `most` arguments takes any further commas.
    fn read_arguments(&mut self, this_use: &mut Use, most: usize, queue: &mut Queue) -> Result<(), Diagnostic> {
        let (mut argument, mut depth, span) = (Vec::new(), 0_usize, this_use.span);
        loop {
            let unclosed = || Diagnostic::error(span, "the arguments of this macro are never closed").incomplete();
            let next = self.next_unexpanded(queue)?.ok_or_else(unclosed)?;
            self.allowance.spend(1, span)?;
            if depth == 0 && next.is(")") {
                this_use.arguments.push(argument);
                this_use.span = span.to(next.span);
                return Ok(());
            } else if depth == 0 && next.is(",") && this_use.arguments.len() + 1 < most {
                this_use.arguments.push(std::mem::take(&mut argument));
            } else {
                depth = depth + usize::from(next.is("(")) - usize::from(next.is(")"));
                argument.push(next);
            }
        }
    }

    /// A whole expansion has the line of the use, so only arguments on that line keep their own spans.
    fn move_to_first_line(&self, this_use: &mut Use) {
        let line = self.source.line_span(self.source.line_of(this_use.span.start())).unwrap_or(this_use.span);
        for token in this_use.arguments.iter_mut().flatten().filter(|token| token.span.start() > line.end()) {
            token.span = this_use.span;
        }
    }

    fn substitute(&mut self, definition: &Macro, this_use: &Use) -> Result<Vec<Lexeme>, Diagnostic> {
        let mut expanded_arguments = vec![None; this_use.arguments.len()];
        let mut expansion: Vec<Lexeme> = Vec::new();
        // Where the left operand of a `##` would begin. An empty argument pastes as nothing.
        let mut operand_start = 0;
        for (index, element) in definition.body.iter().enumerate() {
            let is_beside_paste =
                element.is_pasted || definition.body.get(index + 1).is_some_and(|next| next.is_pasted);
            let (written, start) = (Lexeme { span: this_use.span, ..element.written }, expansion.len());
            match element.part {
                Part::Argument(n) if is_beside_paste => expansion.extend(&this_use.arguments[n]),
                Part::Argument(n) => expansion.extend(match &mut expanded_arguments[n] {
                    Some(tokens) => &*tokens,
                    unknown => unknown.insert(self.expand_argument(&this_use.arguments[n], this_use)?),
                }),
                part => expansion.push(self.single_token(part, written, this_use)?),
            }
            self.allowance.spend(1 + expansion.len() - start, this_use.span)?;
            self.allowance.check_length(expansion.len(), this_use.span)?;
            if let Some(first) = expansion.get_mut(start) {
                first.follows_space = written.follows_space;
            }
            let is_rest = matches!(element.part, Part::Argument(n) if definition.is_variadic && n + 1 == this_use.arguments.len());
            match (element.is_pasted, start > operand_start, expansion.len() > start) {
                (false, ..) => operand_start = start,
                // As in GNU C, `, ## __VA_ARGS__` drops the comma when nothing follows it.
                (true, true, has_right) if is_rest && expansion[start - 1].is(",") => {
                    expansion.truncate(expansion.len() - usize::from(!has_right));
                }
                (true, true, true) => {
                    let right = expansion.remove(start);
                    expansion[start - 1] = self.paste(expansion[start - 1], right, this_use.span)?;
                }
                (true, ..) => {}
            }
        }
        Ok(expansion)
    }

    fn expand_argument(&mut self, argument: &[Lexeme], this_use: &Use) -> Result<Vec<Lexeme>, Diagnostic> {
        if this_use.nesting == MAX_NESTING {
            let message = format!("macros are nested more deeply than the limit of {MAX_NESTING} levels");
            return Err(Diagnostic::error(this_use.span, message));
        }
        let (mut queue, mut tokens) = (Queue { nesting: this_use.nesting + 1, ..Queue::of(argument) }, Vec::new());
        while let Some(token) = deep(|| self.next_expanded(&mut queue))? {
            self.allowance.check_length(tokens.len(), this_use.span)?;
            tokens.push(token);
        }
        Ok(tokens)
    }

    fn single_token(&mut self, part: Part, written: Lexeme, this_use: &Use) -> Result<Lexeme, Diagnostic> {
        let escaped = |text: &str| text.replace('\\', "\\\\").replace('"', "\\\"");
        let (kind, text) = match part {
            Part::Token | Part::Argument(_) => return Ok(written),
            Part::Line => (Kind::Number, self.source.line_of(this_use.span.start()).to_string()),
            Part::File => (Kind::Text, format!("\"{}\"", escaped(self.source.name()).replace('\n', "\\n"))),
            Part::Spelling(n) => {
                let argument = &this_use.arguments[n];
                self.allowance.spend(argument.iter().map(|token| token.text.as_str().len()).sum(), this_use.span)?;
                let spell = |token: &Lexeme| match token.kind {
                    Kind::Text => escaped(token.text.as_str()),
                    _ => token.text.to_string(),
                };
                (Kind::Text, format!("\"{}\"", spelling(argument, spell)))
            }
        };
        Ok(written.replaced(kind, &text))
    }

    fn paste(&mut self, left: Lexeme, right: Lexeme, span: Span) -> Result<Lexeme, Diagnostic> {
        let text = format!("{}{}", left.text, right.text);
        self.allowance.spend(text.len(), span)?;
        match scan(&text) {
            Some((kind, length)) if length == text.len() => Ok(Lexeme { span, ..left.replaced(kind, &text) }),
            _ => {
                let message = format!("pasting `{:.40}` and `{:.40}` does not give one token", left.text, right.text);
                Err(Diagnostic::error(span, message))
            }
        }
    }
}

/// The tokens, each as `spell` writes it, with one space wherever there was any.
pub(super) fn spelling(tokens: &[Lexeme], spell: impl Fn(&Lexeme) -> String) -> String {
    let mut text = String::new();
    for token in tokens {
        if token.follows_space && !text.is_empty() {
            text.push(' ');
        }
        text.push_str(&spell(token));
    }
    text
}
