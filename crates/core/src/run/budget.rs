//! Limits on steps, memory and time.
//!
//! Memory is the growth of the process's resident set since the run began, so everything counts,
//! whoever allocated it. The meter of the run in progress is thread-local, which lets an integer or a
//! string ask for room without every rule passing a budget along.

use std::cell::Cell;
use std::time::{Duration, Instant};

use crate::{Diagnostic, Halt, Span};

const MIB: usize = 1 << 20;
/// Asking the system for the resident size costs about as much as a thousand steps.
const SAMPLE_INTERVAL: Duration = Duration::from_millis(1);
/// The budget is checked at once when this many bytes have been reserved since the last sample.
const SAMPLE_BYTES: usize = MIB / 2;

/// The most that a run may use. By default that is 2,048 MiB, with no limit on steps or time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Limits {
    pub(super) steps: Option<u64>,
    memory_mib: u64,
    timeout: Option<Duration>,
}

impl Limits {
    /// The default limit on memory.
    pub const DEFAULT_MEMORY_MIB: u64 = 2048;

    /// The default limits.
    pub const fn new() -> Self {
        Self { steps: None, memory_mib: Self::DEFAULT_MEMORY_MIB, timeout: None }
    }

    /// A run of exactly `steps` steps fits.
    pub const fn with_steps(self, steps: u64) -> Self {
        Self { steps: Some(steps), ..self }
    }

    /// The process may grow by this many MiB during the run. More than 32 GiB counts as 32 GiB.
    pub const fn with_memory_mib(self, memory_mib: u64) -> Self {
        // A store's 32-bit addresses would run out beyond this.
        const MOST_MIB: u64 = 32 << 10;
        Self { memory_mib: if memory_mib < MOST_MIB { memory_mib } else { MOST_MIB }, ..self }
    }

    /// The run may last this long, counting the time it waits for input.
    pub const fn with_timeout(self, timeout: Duration) -> Self {
        Self { timeout: Some(timeout), ..self }
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::new()
    }
}

#[derive(Clone, Copy)]
pub(super) struct Meter {
    pub(super) limits: Limits,
    started: Option<Instant>,
    sampled_after: Duration,
    /// The resident size before the run; `None` outside a run.
    baseline: Option<usize>,
    /// The bytes reserved since the store was last collected out of turn.
    uncollected: usize,
}

thread_local! {
    static METER: Cell<Meter> = const { Cell::new(Meter::IDLE) };
    static RESERVED: Cell<usize> = const { Cell::new(0) };
    static URGENT: Cell<bool> = const { Cell::new(false) };
}

impl Meter {
    const IDLE: Self =
        Self { limits: Limits::new(), started: None, sampled_after: Duration::ZERO, baseline: None, uncollected: 0 };

    pub(super) fn start(limits: Limits) -> Self {
        Self { limits, started: Some(Instant::now()), baseline: resident_bytes(), ..Self::IDLE }
    }

    /// Makes this the thread's meter, and returns the one that was.
    pub(super) fn install(self) -> Self {
        METER.replace(self)
    }

    fn allowed_bytes(&self) -> usize {
        usize::try_from(self.limits.memory_mib).unwrap_or(usize::MAX).saturating_mul(MIB)
    }

    fn used_bytes(&self) -> usize {
        self.baseline.and_then(|baseline| resident_bytes()?.checked_sub(baseline)).unwrap_or(0)
    }

    fn elapsed(&self) -> Duration {
        self.started.map_or(Duration::ZERO, |started| started.elapsed())
    }

    /// How much may be reserved before a collection out of turn: enough to pay for it, yet within the limit.
    fn garbage_allowance(&self, used: usize) -> usize {
        let room = self.allowed_bytes().saturating_sub(used);
        (used / 2).max(16 * MIB).min(room / 4).max(used / 16)
    }

    fn check_memory(&self, bytes: usize) -> Result<(), Halt> {
        if bytes <= self.allowed_bytes() {
            return Ok(());
        }
        Err(self.out_of_memory("the program needs more memory than the limit"))
    }

    fn check_time(&self, elapsed: Duration) -> Result<(), Halt> {
        if self.limits.timeout.is_some_and(|timeout| elapsed >= timeout) { Err(out_of_time()) } else { Ok(()) }
    }

    fn out_of_memory(&self, what: &str) -> Halt {
        let error = Diagnostic::error(Span::NONE, format!("{what} of {} MiB", self.limits.memory_mib));
        Halt::limit(error.help("look for a recursion or a loop that never ends; if there is none, raise --max-memory"))
    }
}

fn resident_bytes() -> Option<usize> {
    memory_stats::memory_stats().map(|stats| stats.physical_mem)
}

/// Fails with a limit unless the run has room for `bytes` more, and time to go on.
///
/// Call it before any allocation whose size the program controls, and now and then in any loop whose
/// length it controls. It is cheap until the amounts add up.
#[inline]
pub fn reserve(bytes: usize) -> Result<(), Halt> {
    let reserved = RESERVED.get().saturating_add(bytes);
    RESERVED.set(reserved);
    if reserved < SAMPLE_BYTES { Ok(()) } else { reserve_now(bytes) }
}

#[cold]
fn reserve_now(bytes: usize) -> Result<(), Halt> {
    URGENT.set(true);
    let mut meter = METER.get();
    meter.uncollected = meter.uncollected.saturating_add(RESERVED.replace(0));
    METER.set(meter);
    meter.check_time(meter.elapsed())?;
    meter.check_memory(meter.used_bytes().saturating_add(bytes))
}

/// Like [`reserve`], where the step cannot fail: the check comes after it.
pub(crate) fn note_work(bytes: usize) {
    if reserve(bytes).is_err() {
        URGENT.set(true);
    }
}

/// One integer may take a 1,024th of the budget: arithmetic on a larger one could not be interrupted for minutes.
pub(crate) fn reserve_integer(bytes: usize) -> Result<(), Halt> {
    const ALWAYS_ALLOWED: usize = MIB / 2;
    if bytes > ALWAYS_ALLOWED && bytes > METER.get().allowed_bytes() / 1024 {
        return Err(METER.get().out_of_memory("an integer has grown too large for the memory limit"));
    }
    reserve(bytes)
}

/// A printed value may take a 16th of the budget, so that one of exponential length is given up promptly.
pub(crate) fn reserve_text(written: usize, more: usize) -> Result<(), Halt> {
    const ALWAYS_ALLOWED: usize = 32 * MIB;
    if written > ALWAYS_ALLOWED && written > METER.get().allowed_bytes() / 16 {
        return Err(METER.get().out_of_memory("the value is too long to print within the memory limit"));
    }
    reserve(more + 1)
}

#[inline]
pub(super) fn check_is_urgent() -> bool {
    URGENT.get()
}

/// Checks time and memory between steps, and calls `reclaim` if much has been reserved.
pub(super) fn check(reclaim: impl FnOnce()) -> Result<(), Halt> {
    let mut meter = METER.get();
    let elapsed = meter.elapsed();
    meter.check_time(elapsed)?;
    if !URGENT.replace(false) && elapsed < meter.sampled_after + SAMPLE_INTERVAL {
        return Ok(());
    }
    let used = meter.used_bytes();
    meter.check_memory(used)?;
    // A few cells can hold large values, and then counting allocations would collect too late.
    if meter.uncollected > meter.garbage_allowance(used) {
        reclaim();
        meter.uncollected = 0;
    }
    METER.set(Meter { sampled_after: elapsed, ..meter });
    Ok(())
}

pub(super) fn time_left() -> Option<Duration> {
    let meter = METER.get();
    Some(meter.limits.timeout?.saturating_sub(meter.elapsed()))
}

pub(super) fn out_of_time() -> Halt {
    let seconds = METER.get().limits.timeout.unwrap_or_default().as_secs_f64();
    let message = format!("the program did not end within the time limit of {seconds} s");
    Halt::limit(Diagnostic::error(Span::NONE, message).help("if it only needs longer, raise --timeout"))
}
