//! `qsort` and `bsearch`. They stop at each comparison, so that the comparator runs on the machine.

use std::ops::Range;
use std::rc::Rc;

use super::{Answer, Call, NULL, Reply, Routine, read_bytes};
use crate::memory::Memory;
use crate::value::Word;

/// A sort or a search that waits for a comparison.
#[derive(Clone)]
pub(crate) struct Job {
    routine: Routine,
    comparator: Word,
    array: Array,
    task: Task,
}

pub(crate) enum Progress {
    Comparing,
    Done(Word),
}

#[derive(Clone)]
enum Task {
    Search { key: Word, range: Range<usize> },
    Sort(Rc<Sort>),
}

#[derive(Clone, Copy)]
struct Array {
    start: Word,
    element_size: usize,
}

#[derive(Clone, Default)]
struct Sort {
    /// The ranges yet to be merged, the next one last, each with whether its halves are sorted or come before it here.
    pending: Vec<(Range<usize>, bool)>,
    /// The merge in progress: where it starts, what is left of each half, and the scratch area.
    first: usize,
    left: Range<usize>,
    right: Range<usize>,
    merged: Vec<u8>,
}

pub(super) fn qsort(call: &mut Call) -> Answer<Reply> {
    let (array, count) = (Array { start: call.args[0], element_size: call.size(2) }, call.size(1));
    let mut sort = Sort { pending: vec![(0..count, false)], ..Sort::default() };
    if !sort.start_next_merge() {
        return Ok(Reply::Value(0));
    }
    call.memory.check(array.start, count.saturating_mul(array.element_size))?;
    Ok(Reply::Job(Job { routine: call.routine, comparator: call.args[3], array, task: Task::Sort(Rc::new(sort)) }))
}

pub(super) fn bsearch(call: &mut Call) -> Answer<Reply> {
    let (array, count) = (Array { start: call.args[1], element_size: call.size(3) }, call.size(2));
    if count == 0 {
        return Ok(Reply::Value(NULL));
    }
    let task = Task::Search { key: call.args[0], range: 0..count };
    Ok(Reply::Job(Job { routine: call.routine, comparator: call.args[4], array, task }))
}

impl Job {
    pub(crate) fn routine(&self) -> Routine {
        self.routine
    }

    pub(crate) fn comparator(&self) -> Word {
        self.comparator
    }

    /// The comparator's arguments.
    pub(crate) fn candidates(&self) -> [Word; 2] {
        match &self.task {
            Task::Search { key, range } => [*key, self.array.address(middle(range))],
            Task::Sort(sort) => [self.array.address(sort.left.start), self.array.address(sort.right.start)],
        }
    }

    /// Goes on from the comparator's answer to the next comparison.
    pub(crate) fn advance(&mut self, order: Word, memory: &mut Memory) -> Answer<Progress> {
        let goes_on = match &mut self.task {
            Task::Search { range, .. } => {
                let probe = middle(range);
                match order {
                    0 => return Ok(Progress::Done(self.array.address(probe))),
                    ..0 => range.end = probe,
                    _ => range.start = probe + 1,
                }
                range.start < range.end
            }
            Task::Sort(sort) => Rc::make_mut(sort).take_lesser(order, self.array, memory)?,
        };
        Ok(if goes_on { Progress::Comparing } else { Progress::Done(0) })
    }
}

impl Sort {
    /// Whether another comparison is needed.
    fn take_lesser(&mut self, order: Word, array: Array, memory: &mut Memory) -> Answer<bool> {
        let half = if order <= 0 { &mut self.left } else { &mut self.right };
        self.merged.extend(array.read(half.start..half.start + 1, memory)?);
        half.start += 1;
        if !self.left.is_empty() && !self.right.is_empty() {
            return Ok(true);
        }
        // What is left of the right half is in its place already.
        self.merged.extend(array.read(self.left.clone(), memory)?);
        memory.write(array.address(self.first), &self.merged)?;
        self.merged.clear();
        Ok(self.start_next_merge())
    }

    /// Whether there is one.
    fn start_next_merge(&mut self) -> bool {
        while let Some((range, has_sorted_halves)) = self.pending.pop() {
            let (left, right) = (range.start..middle(&range), middle(&range)..range.end);
            if has_sorted_halves {
                (self.first, self.left, self.right) = (range.start, left, right);
                return true;
            } else if range.len() > 1 {
                self.pending.extend([(range, true), (right, false), (left, false)]);
            }
        }
        false
    }
}

impl Array {
    fn address(self, index: usize) -> Word {
        self.start.wrapping_add(index.wrapping_mul(self.element_size) as Word)
    }

    fn read(self, elements: Range<usize>, memory: &Memory) -> Answer<Vec<u8>> {
        read_bytes(memory, self.address(elements.start), elements.len() * self.element_size)
    }
}

fn middle(range: &Range<usize>) -> usize {
    range.start.midpoint(range.end)
}
