//! Deciding what an entry is, given those before it.

use std::cmp::Reverse;

use semlab_core::repl::{Reading, Repl, ReplParts};
use semlab_core::{Diagnostic, Lang, Program, Span};

use super::transcript::{Composed, Entry};

#[derive(Clone)]
pub(super) struct Session<'w> {
    lang: &'w Lang,
    repl: ReplParts,
    kept: Vec<Entry>,
}

pub(super) enum Verdict {
    Ready(Attempt),
    /// More lines could mend it. If none come, this is what is wrong.
    Incomplete(Refusal),
    Rejected(Refusal),
}

/// An entry that makes a program.
#[derive(Clone)]
pub(super) struct Attempt {
    pub(super) program: Program,
    pub(super) composed: Composed,
    pub(super) entry: Entry,
    /// The earlier declaration that the entry takes the place of.
    pub(super) replaces: Option<usize>,
}

pub(super) struct Refusal {
    pub(super) composed: Composed,
    pub(super) error: Diagnostic,
}

/// Why a reading failed. The greatest is the likeliest to be what the entry meant.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fault {
    /// A syntax error, this far into the entry.
    Syntax(usize),
    EndsEarly,
    /// The entry parses, but something else is wrong with it.
    Static,
    /// The language itself says that more text could mend it.
    Unfinished,
}

impl<'w> Session<'w> {
    pub(super) fn new(lang: &'w Lang) -> Self {
        let separate_programs = || Repl::new([Reading::expression("{entry}")]);
        Self { lang, repl: lang.ability::<Repl>().cloned().unwrap_or_else(separate_programs).parts, kept: Vec::new() }
    }

    /// Tries each of the language's readings on `text`, which ends in a line end.
    pub(super) fn read(&self, text: &str) -> Verdict {
        let readings = self.repl.readings.iter().map(|reading| reading.parts).filter(|reading| reading.takes(text));
        let mut failures = Vec::new();
        for entry in readings.map(|reading| Entry { text: text.into(), reading }) {
            match self.attempt(&entry, None) {
                Ok(attempt) => return Verdict::Ready(attempt),
                Err(refusal) => failures.push((self.fault(&refusal), entry, refusal)),
            }
        }
        for (_, entry, _) in
            failures.iter().filter(|(fault, entry, _)| *fault == Fault::Static && entry.reading.is_declaration)
        {
            let mut earlier = (0..self.kept.len()).rev().filter(|&index| self.kept[index].reading.is_declaration);
            if let Some(attempt) = earlier.find_map(|index| self.attempt(entry, Some(index)).ok()) {
                return Verdict::Ready(attempt);
            }
        }
        // The longer a template, the likelier that a syntax error speaks of its text and not of the entry's.
        let plainness = |fault: &Fault, entry: &Entry| {
            Reverse(if matches!(fault, Fault::Syntax(_)) { entry.reading.template.len() } else { 0 })
        };
        match failures.into_iter().rev().max_by_key(|(fault, entry, _)| (*fault, plainness(fault, entry))) {
            Some((Fault::EndsEarly | Fault::Unfinished, _, refusal)) => Verdict::Incomplete(refusal),
            Some((_, _, refusal)) => Verdict::Rejected(refusal),
            None => Verdict::Rejected(Refusal {
                composed: Composed::new(&self.repl, &[], None),
                error: Diagnostic::error(Span::NONE, "the REPL cannot take this entry"),
            }),
        }
    }

    /// Makes an entry that ran well a part of the session.
    pub(super) fn keep(&mut self, attempt: &Attempt) {
        match attempt.replaces {
            Some(index) => self.kept[index] = attempt.entry.clone(),
            None if attempt.entry.reading.kept.is_some() => self.kept.push(attempt.entry.clone()),
            None => {}
        }
    }

    /// The program of the entries kept so far.
    pub(super) fn program(&self) -> Option<Program> {
        self.lang.load(&Composed::new(&self.repl, &self.kept, None).source).ok()
    }

    /// Whether `entry` has an indented block that no blank line has ended.
    pub(super) fn block_is_open(&self, entry: &str) -> bool {
        let opens_block = |(line, next): (&str, &str)| line.trim_end().ends_with(':') && next.starts_with([' ', '\t']);
        self.repl.indented
            && entry.lines().zip(entry.lines().skip(1)).any(opens_block)
            && entry.lines().last().is_some_and(|line| !line.trim().is_empty())
    }

    /// Whether `line` begins a new entry after the block in `entry`, and is no `else:` or the like.
    pub(super) fn block_ends_before(&self, entry: &str, line: &str) -> bool {
        self.block_is_open(entry)
            && line.starts_with(|c: char| !c.is_whitespace() && c != '#')
            && matches!(self.read(entry), Verdict::Ready(_))
            && !matches!(self.read(&format!("{line}\n")), Verdict::Rejected(_))
    }

    /// A file as entries: its definitions and then its last expression, if it ends in one that would hide them.
    pub(super) fn entries_of<'t>(&self, file: &'t str) -> Vec<&'t str> {
        const MOST_CUTS: usize = 200;
        let defines = |text: &str| match self.read(text) {
            Verdict::Ready(attempt) if !attempt.entry.reading.is_expression => Some(attempt),
            _ => None,
        };
        let splits_well = |(definitions, rest): &(&str, &str)| {
            defines(definitions).is_some_and(|attempt| {
                let mut after = self.clone();
                after.keep(&attempt);
                matches!(after.read(rest), Verdict::Ready(_))
            })
        };
        if defines(file).is_some() {
            return vec![file];
        }
        // A line that begins at the margin is the likeliest start of a new part.
        let cuts = file.trim_end().rmatch_indices('\n').map(|(end, _)| file.split_at(end + 1));
        let mut cuts = cuts.filter(|(_, rest)| !rest.starts_with(char::is_whitespace)).take(MOST_CUTS);
        cuts.find(splits_well).map_or(vec![file], |(definitions, rest)| vec![definitions, rest])
    }

    fn attempt(&self, entry: &Entry, replaces: Option<usize>) -> Result<Attempt, Refusal> {
        let composed = match replaces {
            None => Composed::new(&self.repl, &self.kept, Some(entry)),
            Some(index) => {
                let mut kept = self.kept.clone();
                kept[index] = entry.clone();
                Composed::new(&self.repl, &kept, None)
            }
        };
        match self.lang.load(&composed.source) {
            Ok(program) => Ok(Attempt { program, composed, entry: entry.clone(), replaces }),
            Err(mut rejection) => Err(Refusal { composed, error: rejection.diagnostics.swap_remove(0) }),
        }
    }

    fn fault(&self, Refusal { composed, error }: &Refusal) -> Fault {
        let (entry, at) = (composed.newest(), error.span().map_or(0, Span::start));
        if error.is_incomplete() {
            return Fault::Unfinished;
        }
        if at >= entry.end {
            return Fault::EndsEarly;
        }
        // If the entry parses, stray brackets after it are the first thing that the parser objects to.
        let probe = self.lang.load(&composed.cut_off_with("])")).err();
        match probe.and_then(|report| report.error()?.span()) {
            Some(span) if span.start() < entry.end => Fault::Syntax(at.saturating_sub(entry.start)),
            _ => Fault::Static,
        }
    }
}
