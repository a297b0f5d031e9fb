//! The persistent stack, for continuations and for values.

use super::{List, Mark, Marker};

/// The most items kept outside the shared list. It bounds the cost of a clone.
const BUFFER: usize = 48;
const OPERANDS_ARE_THERE: &str = "an instruction is missing an operand";

/// A stack that can be saved and restored in constant time.
///
/// Most items are popped soon after they are pushed, so the newest wait in a small buffer, and are
/// given a list cell only if the stack is saved or grows deep.
#[derive(Clone)]
pub struct Stack<T: 'static> {
    /// The top of the stack is the end of the buffer.
    buffer: Vec<T>,
    rest: List<T>,
}

impl<T: Clone> Stack<T> {
    /// The empty stack.
    pub const fn new() -> Self {
        Self { buffer: Vec::new(), rest: List::new() }
    }

    /// Puts `item` on top.
    #[inline(always)]
    pub fn push(&mut self, item: T) {
        // Asking after the call, too, shows the compiler that the vector's own check is redundant.
        while self.buffer.len() == self.buffer.capacity() {
            self.make_room();
        }
        self.buffer.push(item);
    }

    /// Puts `items` on top with the first of them topmost, as in `k := a, b, c, k`.
    #[inline(always)]
    pub fn prepend<const N: usize>(&mut self, items: [T; N]) {
        // An array's own iterator keeps its items in memory; by slot, they stay in registers.
        let mut slots = items.map(Some);
        for slot in slots.iter_mut().rev() {
            if let Some(item) = slot.take() {
                self.push(item);
            }
        }
    }

    /// [`push`](Self::push)es, and gives `rule` back: for a rule that does nothing else.
    #[inline(always)]
    pub fn pushed<R>(&mut self, item: T, rule: R) -> R {
        self.push(item);
        rule
    }

    /// [`prepend`](Self::prepend)s, and gives `rule` back: for a rule that does nothing else.
    #[inline(always)]
    pub fn prepended<R, const N: usize>(&mut self, items: [T; N], rule: R) -> R {
        self.prepend(items);
        rule
    }

    /// Like [`prepend`](Self::prepend), for any number of items.
    #[inline(always)]
    pub fn prepend_all(&mut self, mut items: impl DoubleEndedIterator<Item = T>) {
        while let Some(item) = items.next_back() {
            self.push(item);
        }
    }

    /// Removes the top item.
    #[inline(always)]
    pub fn pop(&mut self) -> Option<T> {
        // With one way out, the item goes from the buffer straight to registers.
        if self.buffer.is_empty() {
            self.refill();
        }
        self.buffer.pop()
    }

    /// Removes the top item, where the rules ensure that there is one.
    ///
    /// # Panics
    ///
    /// If there is none: some rule pushed an instruction without what computes its operand.
    #[inline(always)]
    pub fn operand(&mut self) -> T {
        self.pop().expect(OPERANDS_ARE_THERE)
    }

    /// Removes `N` [`operand`](Self::operand)s, and gives them in the order they were pushed: `[v1, v2]`.
    #[inline(always)]
    pub fn operands<const N: usize>(&mut self) -> [T; N] {
        let mut slots = [const { None }; N];
        for slot in slots.iter_mut().rev() {
            *slot = Some(self.operand());
        }
        slots.map(|slot| slot.expect("each slot was filled"))
    }

    /// Replaces the top two [`operand`](Self::operand)s, `v2` over `v1`, by the item that `operate(v1, v2)` gives,
    /// and gives back the rule that came with it.
    #[inline(always)]
    pub fn combine<R, E>(&mut self, operate: impl FnOnce(&T, &T) -> Result<(T, R), E>) -> Result<R, E> {
        if self.buffer.len() < 2 {
            self.buffer_at_least(2);
        }
        let [v1, v2] = self.buffer.last_chunk_mut().expect(OPERANDS_ARE_THERE);
        let (result, rule) = operate(v1, v2)?;
        *v1 = result;
        self.buffer.truncate(self.buffer.len() - 1);
        Ok(rule)
    }

    /// Removes the top `count` items (all, if there are fewer) and gives them in the order they were pushed.
    #[inline(always)]
    pub fn pop_many(&mut self, count: usize) -> impl DoubleEndedIterator<Item = T> + ExactSizeIterator {
        if self.buffer.len() < count {
            self.buffer_at_least(count);
        }
        self.buffer.drain(self.buffer.len().saturating_sub(count)..)
    }

    /// The top item.
    #[inline]
    pub fn top(&self) -> Option<&T> {
        self.buffer.last().or_else(|| self.rest.split().map(|(head, _)| head))
    }

    /// The item that has `depth` others above it.
    #[inline]
    pub fn peek(&self, depth: usize) -> Option<&T> {
        match depth.checked_sub(self.buffer.len()) {
            None => self.buffer.get(self.buffer.len() - 1 - depth),
            Some(further) => self.rest.iter().nth(further),
        }
    }

    /// The items as they are now, to be given to [`restore`](Self::restore) any number of times.
    #[inline(always)]
    pub fn save(&mut self) -> List<T> {
        if !self.buffer.is_empty() {
            self.spill(self.buffer.len());
        }
        self.rest.clone()
    }

    /// Replaces every item with the saved ones.
    #[inline(always)]
    pub fn restore(&mut self, saved: List<T>) {
        if !self.buffer.is_empty() {
            self.buffer.clear();
        }
        self.rest = saved;
    }

    /// The number of items, in constant time.
    pub fn len(&self) -> usize {
        self.buffer.len() + self.rest.len()
    }

    /// Whether there are no items.
    pub fn is_empty(&self) -> bool {
        self.buffer.is_empty() && self.rest.is_empty()
    }

    /// The items, from the top down.
    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.buffer.iter().rev().chain(self.rest.iter())
    }

    #[inline(never)]
    fn refill(&mut self) {
        if let Some(item) = self.rest.pop() {
            self.buffer.push(item);
        }
    }

    #[cold]
    fn make_room(&mut self) {
        self.spill(self.buffer.len().saturating_sub(BUFFER / 2));
        self.buffer.reserve_exact(BUFFER - self.buffer.len());
    }

    fn spill(&mut self, count: usize) {
        for item in self.buffer.drain(..count) {
            self.rest.push(item);
        }
    }

    #[inline(never)]
    fn buffer_at_least(&mut self, count: usize) {
        self.buffer.reverse();
        while self.buffer.len() < count
            && let Some(item) = self.rest.pop()
        {
            self.buffer.push(item);
        }
        self.buffer.reverse();
    }
}

impl<T: Clone> Default for Stack<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T, const N: usize> From<[T; N]> for Stack<T> {
    fn from(items: [T; N]) -> Self {
        Self { buffer: Vec::new(), rest: items.into() }
    }
}

impl<T: Mark> Mark for Stack<T> {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        self.buffer.mark(marker);
        self.rest.mark(marker);
    }
}
