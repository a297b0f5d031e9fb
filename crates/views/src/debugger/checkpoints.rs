//! Saved states of a run, few enough to fit in memory however long it is.

use std::collections::VecDeque;

use semlab_core::Run;

/// A state is offered at every multiple of this many steps.
pub(super) const STRIDE: u64 = 4096;
const MOST_SPACED: usize = 128;
const FEWEST_SPACED: usize = 4;
const MOST_RECENT: usize = 2;
/// States share what they have not changed, so only the size of the process tells what they cost.
/// Past this many bytes their number is halved, and again after each further `MEMORY_SLACK`.
const MEMORY_TARGET: usize = 96 << 20;
const MEMORY_SLACK: usize = 8 << 20;

pub(super) struct Checkpoints {
    /// The states at steps 0, `interval`, 2 × `interval` and so on.
    spaced: Vec<Run>,
    interval: u64,
    capacity: usize,
    memory_target: usize,
    /// The last states passed, which make stepping back from here cheap.
    recent: VecDeque<Run>,
}

impl Checkpoints {
    pub(super) fn new(start: &Run) -> Self {
        let (spaced, recent) = (vec![start.clone()], VecDeque::new());
        Self { spaced, interval: STRIDE, capacity: MOST_SPACED, memory_target: MEMORY_TARGET, recent }
    }

    /// Keeps `run` if it stands at a step worth keeping.
    pub(super) fn offer(&mut self, run: &Run) {
        if !run.steps().is_multiple_of(STRIDE) {
            return;
        }
        self.recent.truncate(MOST_RECENT - 1);
        self.recent.push_front(run.clone());
        if run.steps() == self.spaced.len() as u64 * self.interval {
            self.spaced.push(run.clone());
            self.thin(memory_stats::memory_stats().map_or(0, |stats| stats.physical_mem));
        }
    }

    /// The last state kept that is not after `step`.
    pub(super) fn at_or_before(&self, step: u64) -> &Run {
        let candidates = self.spaced.iter().chain(&self.recent).filter(|run| run.steps() <= step);
        candidates.max_by_key(|run| run.steps()).unwrap_or(&self.spaced[0])
    }

    fn thin(&mut self, resident_bytes: usize) {
        if resident_bytes > self.memory_target {
            self.capacity = (self.spaced.len() / 2).max(FEWEST_SPACED);
            self.memory_target = resident_bytes + MEMORY_SLACK;
        }
        while self.spaced.len() > self.capacity {
            self.interval *= 2;
            self.spaced.retain(|run| run.steps().is_multiple_of(self.interval));
        }
    }
}
