//! What the panes show of the present step.

use semlab_core::text::{Component, Detail, visible};
use semlab_core::{RuleInfo, Span};

use super::timeline::Timeline;
use crate::changes;

const DETAIL: Detail = Detail::new(48, 200);
/// The most output that its pane can have room for.
const OUTPUT_BYTES: usize = 16 << 10;

pub(super) struct Scene {
    pub(super) focus: Option<Span>,
    pub(super) next_rule: Option<&'static RuleInfo>,
    /// Each component, and which of its items the step changed.
    pub(super) components: Vec<(Component, Vec<bool>)>,
    /// The ends of standard output and of standard error.
    pub(super) output: [String; 2],
}

impl Scene {
    pub(super) fn of(timeline: &mut Timeline) -> Self {
        let next_rule = timeline.look_ahead();
        let view = timeline.now().view(DETAIL);
        let earlier = timeline.previous().map_or(Vec::new(), |run| run.view(DETAIL).components().to_vec());
        let components = view.components().iter().map(|part| (part.clone(), changes::marks(&earlier, part))).collect();
        let fault = timeline.ending().and_then(|report| report.error()?.span());
        Self { focus: fault.or(view.focus()), next_rule, components, output: output(timeline, OUTPUT_BYTES) }
    }
}

/// The last `bytes` of standard output and of standard error.
pub(super) fn output(timeline: &Timeline, bytes: usize) -> [String; 2] {
    let io = timeline.now().io();
    let tails = match timeline.ending() {
        Some(report) => [&report.stdout, &report.stderr].map(|all| all[all.len().saturating_sub(bytes)..].to_vec()),
        None => {
            let (stdout, stderr) = io.written();
            [io.stdout_from(stdout.saturating_sub(bytes)), io.stderr_from(stderr.saturating_sub(bytes))]
        }
    };
    tails.map(|tail| visible(&String::from_utf8_lossy(&tail)).into_owned())
}
