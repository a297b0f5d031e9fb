//! Running entries, and the `:` commands.

use std::io;
use std::ops::ControlFlow;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use semlab_core::text::visible;
use semlab_core::{Diagnostic, Io, Lang, Outcome, Program, Run};
use semlab_views::trace::Selection;

use super::session::{Attempt, Refusal, Session, Verdict};
use super::transcript::Composed;
use crate::commands::watching::rule_named;
use crate::failure::Failure;
use crate::options::LimitOptions;
use crate::{console, files};

const HELP: &str = "\
Type an expression to see its value, or a definition to keep it. An unfinished entry goes on
on the next line. Ctrl-C gives up an entry or its run, and keeps all before it.

  :trace [ENTRY]     the steps of an entry, or of the last one
  :desugar [ENTRY]   the core form of an entry, or of the last one
  :rules [NAME]      the rules, or one of them
  :load FILE         take a file as if it were typed
  :help              this text
  :quit              leave; Ctrl-D does too";

/// Output is shown, and Ctrl-C is noticed, after every so many steps.
const STRIDE: u64 = 1 << 14;
const MOST_TRACED_STEPS: u64 = 1000;

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

pub(super) struct Shell<'w> {
    lang: &'w Lang,
    limits: LimitOptions,
    session: Session<'w>,
    /// How much the kept entries write to each stream. That has been shown already.
    replayed: (usize, usize),
    last: Option<Attempt>,
}

struct Execution {
    run: Run,
    /// The same run, at least a stride before.
    earlier: Run,
}

impl<'w> Shell<'w> {
    pub(super) fn new(lang: &'w Lang, limits: LimitOptions, interactive: bool) -> Self {
        if interactive {
            // If the handler cannot be set, Ctrl-C ends the REPL as it would any command.
            let _ = ctrlc::set_handler(|| INTERRUPTED.store(true, Ordering::Relaxed));
        }
        Self { lang, limits, session: Session::new(lang), replayed: (0, 0), last: None }
    }

    pub(super) fn session(&self) -> &Session<'w> {
        &self.session
    }

    /// Takes `entry` as it stands, since no more of it will come.
    pub(super) fn finish(&mut self, entry: &str) -> Result<(), Failure> {
        if entry.trim().is_empty() { Ok(()) } else { self.enter(self.session.read(entry)) }
    }

    pub(super) fn enter(&mut self, verdict: Verdict) -> Result<(), Failure> {
        let Some(attempt) = accepted(verdict) else { return Ok(()) };
        self.last = Some(attempt.clone());
        // A new declaration in an old one's place may change what the earlier entries write.
        let shown = if attempt.replaces.is_some() { (usize::MAX, usize::MAX) } else { self.replayed };
        let Execution { run, earlier } = self.execute(&attempt.program, shown)?;
        let Some(report) = run.report() else {
            console::complain("Interrupted. The entry is forgotten.\n");
            return Ok(());
        };
        report.error().into_iter().for_each(|error| complain(&attempt.composed, error));
        if report.outcome != Outcome::Value {
            return Ok(());
        }
        if report.exit != 0 || !attempt.composed.is_run_through_by(earlier) {
            let result = report.value.unwrap_or_else(|| format!("status {}", report.exit));
            console::complain(&visible(&format!("The entry ends the program with {result}, and is forgotten.\n")));
            return Ok(());
        }
        let is_expression = attempt.entry.reading.is_expression;
        if let Some(value) = report.value.filter(|_| is_expression && !attempt.composed.has_main()) {
            console::print(|out| writeln!(out, "{value}"))?;
        }
        self.session.keep(&attempt);
        if !is_expression {
            self.replayed = run.io().written();
        } else if run.io().written() != self.replayed
            && let Some(kept) = self.session.program()
        {
            // What an expression printed to show its value will not be printed again.
            self.replayed = self.execute(&kept, (usize::MAX, usize::MAX))?.run.io().written();
        }
        Ok(())
    }

    pub(super) fn obey(&mut self, line: &str) -> Result<ControlFlow<()>, Failure> {
        let (command, argument) = line.trim().split_once(char::is_whitespace).unwrap_or((line.trim(), ""));
        let argument = argument.trim();
        let obeyed = match command {
            ":quit" | ":q" => return Ok(ControlFlow::Break(())),
            ":help" | ":h" | ":?" => console::print(|out| writeln!(out, "{HELP}")).map_err(Failure::from),
            ":trace" | ":t" => self.trace(argument),
            ":desugar" | ":d" => self.desugar(argument),
            ":rules" | ":r" => self.rules(argument),
            ":load" | ":l" => self.load(argument),
            _ => Err(Failure::usage(format!("there is no command `{command}`"), ":help lists them")),
        };
        match obeyed {
            Err(failure @ Failure::Output(_)) => return Err(failure),
            Err(failure) => console::complain(&visible(&format!("Error: {failure}\n"))),
            Ok(()) => {}
        }
        Ok(ControlFlow::Continue(()))
    }

    fn trace(&self, entry: &str) -> Result<(), Failure> {
        let Some(attempt) = self.subject(entry)? else { return Ok(()) };
        let place = attempt.composed.newest();
        let mut scout = self.start(&attempt.program);
        while !scout.focus().is_some_and(|span| place.contains(&span.start())) && scout.step().is_some() {}
        let from = if scout.has_ended() { 0 } else { scout.steps() };
        let mut run = attempt.program.start(&[], Io::default(), self.limits.limits(Some(from + MOST_TRACED_STEPS)));
        let selection = Selection { from, ..Selection::default() };
        console::print(|out| semlab_views::trace::text(&mut run, &selection, out))?;
        Ok(())
    }

    fn desugar(&self, entry: &str) -> Result<(), Failure> {
        let Some(attempt) = self.subject(entry)? else { return Ok(()) };
        // The entry alone is what was asked about, where it makes sense without the others.
        let alone = self.lang.load(&semlab_core::Source::new("", &attempt.entry.text));
        let program = alone.unwrap_or_else(|_| match Session::new(self.lang).read(&attempt.entry.text) {
            Verdict::Ready(alone) => alone.program,
            _ => attempt.program,
        });
        Ok(console::print(|out| writeln!(out, "{}", program.desugar().trim_end()))?)
    }

    fn rules(&self, name: &str) -> Result<(), Failure> {
        let rules =
            if name.is_empty() { self.lang.rules().iter().collect() } else { vec![rule_named(self.lang, name)?] };
        Ok(console::print(|out| semlab_views::rules::text(&rules, out))?)
    }

    fn load(&mut self, path: &str) -> Result<(), Failure> {
        if path.is_empty() {
            return Err(Failure::usage("no file was named", "write :load FILE"));
        }
        let text = format!("{}\n", files::read_source(Path::new(path))?.text().trim_end());
        self.session.entries_of(&text).into_iter().try_for_each(|entry| self.finish(entry))
    }

    /// What a command is about: its argument, or else the last entry.
    fn subject(&self, entry: &str) -> Result<Option<Attempt>, Failure> {
        match (entry, &self.last) {
            ("", None) => Err(Failure::usage("there is no entry yet", "put one after the command")),
            ("", last) => Ok(last.clone()),
            _ => Ok(accepted(self.session.read(&format!("{entry}\n")))),
        }
    }

    fn start(&self, program: &Program) -> Run {
        program.start(&[], self.limits.grant(Io::default()), self.limits.limits(None))
    }

    /// Runs until the end or Ctrl-C, passing on the output beyond what has been `shown`.
    fn execute(&self, program: &Program, mut shown: (usize, usize)) -> Result<Execution, Failure> {
        let mut run = self.start(program);
        let (mut earlier, mut previous) = (run.clone(), run.clone());
        let mut line_is_open = false;
        INTERRUPTED.store(false, Ordering::Relaxed);
        while !run.has_ended() && !INTERRUPTED.load(Ordering::Relaxed) {
            earlier = std::mem::replace(&mut previous, run.clone());
            run.advance(STRIDE);
            let (stdout, stderr) = (run.io().stdout_from(shown.0), run.io().stderr_from(shown.1));
            shown = (shown.0 + stdout.len(), shown.1 + stderr.len());
            if let Some(&last) = stdout.last() {
                line_is_open = last != b'\n';
                console::print(|out| out.write_all(&stdout))?;
            }
            console::complain(&String::from_utf8_lossy(&stderr));
        }
        if line_is_open {
            console::print(|out| writeln!(out))?;
        }
        Ok(Execution { run, earlier })
    }
}

/// The attempt, or else nothing, with the reason shown.
fn accepted(verdict: Verdict) -> Option<Attempt> {
    match verdict {
        Verdict::Ready(attempt) => Some(attempt),
        Verdict::Incomplete(Refusal { composed, error }) | Verdict::Rejected(Refusal { composed, error }) => {
            complain(&composed, &error);
            None
        }
    }
}

fn complain(composed: &Composed, error: &Diagnostic) {
    console::complain(&composed.render(error, console::colored(&io::stderr())));
}
