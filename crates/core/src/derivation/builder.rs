//! Following a run's notes, and keeping the judgements that are within bounds.

use super::{Beginning, Bounds, Judgement, Notes};
use crate::{RuleInfo, Run};

#[derive(Clone, Default)]
pub(super) struct Builder {
    /// The unfinished judgements, the outermost first.
    open: Vec<Open>,
    kept: Vec<Judgement>,
    /// The root's place in `open`, and the bounds; `None` while nothing is to be kept.
    window: Option<(usize, Bounds)>,
    /// How many judgements were open when the last rule was applied.
    open_at_rule: usize,
}

#[derive(Clone)]
struct Open {
    beginning: Beginning,
    rule: Option<&'static RuleInfo>,
    first_step: u64,
    premises: u64,
    /// Its place in `kept`.
    place: Option<usize>,
}

impl Builder {
    /// Takes one step, and says whether the run goes on.
    pub(super) fn follow(&mut self, run: &mut Run) -> bool {
        let (mut notes, step) = (Notes::default(), run.steps() + 1);
        run.step_noting(&mut notes);
        let first_step = self.window.map_or(u64::MAX, |(_, bounds)| bounds.from);
        for beginning in notes.begun {
            if self.begin(beginning, step) && step > first_step {
                self.keep(self.open.len() - 1, run);
            }
        }
        if step == first_step {
            self.keep_unfinished(run);
        }
        self.open_at_rule = self.open.len();
        if let Some(innermost) = self.open.last_mut() {
            innermost.rule = notes.rule.or(innermost.rule);
        }
        if let Some((height, result)) = notes.result {
            while let Some(ended) = self.open.pop_if(|open| open.beginning.height >= height) {
                self.close(&ended, Some(&result), step);
            }
        }
        !run.has_ended()
    }

    /// The place in `open` of the innermost judgement that spans the steps from the next one to `last`.
    pub(super) fn root_spanning(mut self, run: &mut Run, last: u64) -> usize {
        let mut fewest_open = usize::MAX;
        loop {
            let goes_on = self.follow(run);
            fewest_open = fewest_open.min(self.open_at_rule);
            if !goes_on || run.steps() >= last {
                return fewest_open.saturating_sub(1);
            }
            fewest_open = fewest_open.min(self.open.len());
        }
    }

    /// From the next step on, keeps what lies within `bounds` under `open[root]`.
    pub(super) fn open_window(&mut self, root: usize, bounds: Bounds) {
        self.window = Some((root, bounds));
    }

    pub(super) fn finish(mut self, last_step: u64) -> Vec<Judgement> {
        while let Some(unfinished) = self.open.pop() {
            self.close(&unfinished, None, last_step);
        }
        self.kept
    }

    /// Says whether the judgement is a new premise, and not one in the place of another.
    fn begin(&mut self, beginning: Beginning, step: u64) -> bool {
        // A loop's next round is a premise of the last. Unseen rounds replace each other, so memory stays flat.
        let unseen_round = self.open.pop_if(|open| open.place.is_none() && open.beginning == beginning);
        if let (None, Some(conclusion)) = (&unseen_round, self.open.last_mut()) {
            conclusion.premises += 1;
        }
        self.open.push(Open { beginning, rule: None, first_step: step, premises: 0, place: None });
        unseen_round.is_none()
    }

    /// Keeps the judgements that the window's first step works within.
    fn keep_unfinished(&mut self, run: &Run) {
        for index in 0..self.open.len() {
            self.keep(index, run);
            if let Some(place) = self.open[index].place {
                let unfinished_premises = u64::from(index + 1 < self.open.len());
                self.kept[place].elided_before = self.open[index].premises - unfinished_premises;
            }
        }
    }

    /// Keeps `open[index]` if it is within bounds, and otherwise counts it as left out.
    fn keep(&mut self, index: usize, run: &Run) {
        let Some((root, bounds)) = self.window.filter(|&(root, _)| index >= root) else { return };
        let (depth, place) = (index - root, self.kept.len());
        let fits = depth <= bounds.depth && place < bounds.judgements;
        match index.checked_sub(1).and_then(|outer| self.open[outer].place) {
            Some(conclusion) if fits => self.kept[conclusion].premises.push(place),
            Some(conclusion) => return self.kept[conclusion].elided_after += 1,
            None if fits && depth == 0 && place == 0 => {}
            None => return,
        }
        let open = &mut self.open[index];
        open.place = Some(place);
        self.kept.push(Judgement {
            rule: None,
            phrase: run.phrase(open.beginning.phrase),
            span: open.beginning.span.known(),
            result: None,
            depth,
            premises: Vec::new(),
            elided_before: 0,
            elided_after: 0,
            steps: open.first_step..=open.first_step,
        });
    }

    fn close(&mut self, open: &Open, result: Option<&str>, last_step: u64) {
        if let Some(judgement) = open.place.map(|place| &mut self.kept[place]) {
            judgement.rule = open.rule;
            judgement.result = result.map(String::from);
            judgement.steps = open.first_step..=last_step.max(open.first_step);
        }
    }
}
