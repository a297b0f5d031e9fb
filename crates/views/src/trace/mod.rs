//! A run, step by step.

mod digest;
mod html;
mod jsonl;
mod latex;
mod text;

use std::io::{self, Write};

pub use html::html;
pub use jsonl::jsonl;
pub use latex::latex;
use semlab_core::Run;
pub use text::text;

use crate::wording;

/// Which steps of a run to show. Step 0 is the first state.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    /// The first step to show.
    pub from: u64,
    /// The last step to show. The run still goes on to its end.
    pub to: Option<u64>,
    /// Only steps by these rules, if there are any.
    pub rules: Vec<&'static str>,
    /// Whether a format for people shows the steps inside a language's own library too.
    pub library: bool,
}

impl Selection {
    /// The next step by a chosen rule may never come, and an interrupted run must not lose those before it.
    fn flush_if_sparse(&self, out: &mut dyn Write) -> io::Result<()> {
        if self.rules.is_empty() { Ok(()) } else { out.flush() }
    }
}

/// How many steps or judgements a document holds.
#[derive(Clone, Copy, Debug)]
pub struct Capacity {
    /// Unless the selection names its last step.
    pub(crate) usual: usize,
    /// In any case.
    pub(crate) most: usize,
}

impl Capacity {
    pub(crate) fn for_steps(self, selection: &Selection) -> usize {
        if selection.to.is_some() { self.most } else { self.usual }
    }
}

/// The selected steps of a run, taken one by one.
struct Walk<'s> {
    selection: &'s Selection,
    folds_library: bool,
    has_begun: bool,
    /// How many more steps may be shown.
    room: usize,
    /// The library steps passed over since the step shown before.
    folded: u64,
    /// The last step shown, if another was selected and there was no room for it.
    cut_after: Option<u64>,
}

impl<'s> Walk<'s> {
    /// Every selected step, for a program to read.
    fn complete(selection: &'s Selection, run: &mut Run) -> Self {
        run.advance(selection.from.saturating_sub(1));
        Self { selection, folds_library: false, has_begun: false, room: usize::MAX, folded: 0, cut_after: None }
    }

    /// The selected steps without those inside the library, unless they were asked for.
    fn folding(selection: &'s Selection, run: &mut Run) -> Self {
        Self { folds_library: !selection.library && selection.rules.is_empty(), ..Self::complete(selection, run) }
    }

    fn within(self, capacity: Capacity) -> Self {
        Self { room: capacity.for_steps(self.selection), ..self }
    }

    /// Takes `run` to the next step to show, and says whether there was one.
    fn advance(&mut self, run: &mut Run) -> bool {
        let last_shown = run.steps();
        let found = self.find_next(run);
        if found && self.room == 0 {
            (self.cut_after, self.folded) = (Some(last_shown), 0);
            return false;
        }
        self.room -= usize::from(found);
        found
    }

    fn find_next(&mut self, run: &mut Run) -> bool {
        let Selection { from, to, rules, .. } = self.selection;
        self.folded = 0;
        if !std::mem::replace(&mut self.has_begun, true) && *from == 0 && rules.is_empty() {
            return true;
        }
        while to.is_none_or(|to| run.steps() < to) {
            let began_in_library = run.in_library();
            let Some(rule) = run.step() else { break };
            if self.folds_library && began_in_library && run.in_library() {
                self.folded += 1;
            } else if rules.is_empty() || rules.contains(&rule.name) {
                return true;
            }
        }
        false
    }

    /// What a document must say if it had no room for every selected step.
    fn cut_notice(&self) -> Option<String> {
        let last = wording::grouped(self.cut_after?);
        Some(format!("The trace is cut after step {last}. Choose other steps with --from and --to."))
    }
}
