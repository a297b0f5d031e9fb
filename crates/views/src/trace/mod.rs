//! A run, step by step.

mod jsonl;
mod text;

pub use jsonl::jsonl;
use semlab_core::Run;
pub use text::text;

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

/// A selected step, just taken.
pub(crate) struct Step<'r> {
    pub(crate) run: &'r Run,
    /// Whether the step began and ended in the language's library.
    pub(crate) inside_library: bool,
}

impl Selection {
    /// Runs until the last selected step, calling `show` after each. `show` may fail to stop early.
    pub(crate) fn walk<E>(&self, run: &mut Run, mut show: impl FnMut(Step<'_>) -> Result<(), E>) -> Result<(), E> {
        if self.from == 0 && self.rules.is_empty() {
            show(Step { run, inside_library: false })?;
        }
        run.advance(self.from.saturating_sub(1));
        while self.to.is_none_or(|to| run.steps() < to) {
            let began_in_library = run.in_library();
            let Some(rule) = run.step() else { break };
            if self.rules.is_empty() || self.rules.contains(&rule.name) {
                show(Step { run, inside_library: began_in_library && run.in_library() })?;
            }
        }
        Ok(())
    }
}
