//! A counted pointer that is safe to chain a million deep.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::fmt;
use std::ops::Deref;
use std::rc::{Rc, Weak};

/// Like [`Rc`], but dropping a long chain of them uses a bounded amount of the Rust stack.
///
/// Use it wherever a value, a frame or a tree can contain another of its kind.
pub struct Shared<T: 'static>(Rc<Guard<T>>);

impl<T> Shared<T> {
    /// Moves `value` to the heap.
    #[inline(always)]
    pub fn new(value: T) -> Self {
        Self(Rc::new(Guard(Some(value))))
    }

    /// Whether both point at the same allocation.
    #[inline]
    pub fn ptr_eq(this: &Self, other: &Self) -> bool {
        Rc::ptr_eq(&this.0, &other.0)
    }

    /// The value itself if this is its only owner, and otherwise a clone.
    #[inline(always)]
    pub fn unwrap_or_clone(mut this: Self) -> T
    where
        T: Clone,
    {
        match Rc::get_mut(&mut this.0).and_then(|guard| guard.0.take()) {
            Some(value) => value,
            None => T::clone(&this),
        }
    }

    /// The value to change, copied first if another owner could see the change.
    #[inline]
    pub fn make_mut(this: &mut Self) -> &mut T
    where
        T: Clone,
    {
        owned(&mut this.0).0.as_mut().expect(PRESENT)
    }

    pub(super) fn new_cyclic(build: impl FnOnce(Unowned<T>) -> T) -> Self {
        Self(Rc::new_cyclic(|weak| Guard(Some(build(Unowned(weak.clone()))))))
    }

    /// An identity for the allocation, if it can be reached by more than one path.
    pub(super) fn identity_if_shared(&self) -> Option<usize> {
        (Rc::strong_count(&self.0) > 1).then(|| Rc::as_ptr(&self.0).addr())
    }
}

/// `Rc::make_mut`, with the usual case inline.
#[inline(always)]
pub(super) fn owned<T: Clone>(shared: &mut Rc<T>) -> &mut T {
    #[inline(never)]
    fn copy<T: Clone>(shared: &mut Rc<T>) {
        *shared = Rc::new(T::clone(shared));
    }
    if Rc::get_mut(shared).is_none() {
        copy(shared);
    }
    Rc::get_mut(shared).expect("a fresh copy has one owner")
}

const PRESENT: &str = "a guard is emptied only by its last owner";

impl<T> Deref for Shared<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        self.0.0.as_ref().expect(PRESENT)
    }
}

impl<T> Clone for Shared<T> {
    #[inline]
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<T: fmt::Debug> fmt::Debug for Shared<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::syntax::deep(|| T::fmt(self, f))
    }
}

pub(super) struct Unowned<T: 'static>(Weak<Guard<T>>);

impl<T> Unowned<T> {
    #[inline]
    pub(super) fn upgrade(&self) -> Option<Shared<T>> {
        self.0.upgrade().map(Shared)
    }
}

impl<T> Clone for Unowned<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

#[derive(Clone)]
struct Guard<T: 'static>(Option<T>);

/// Drops nested deeper than this are put off.
const DEFER_DEPTH: u32 = 128;
/// The drop at this depth carries out those that were put off below it.
const RESUME_DEPTH: u32 = DEFER_DEPTH / 2;

thread_local! {
    static DEPTH: Cell<u32> = const { Cell::new(0) };
    static DEFERRED: RefCell<Vec<Box<dyn Any>>> = const { RefCell::new(Vec::new()) };
}

impl<T> Drop for Guard<T> {
    #[inline]
    fn drop(&mut self) {
        if self.0.is_none() {
            return;
        }
        let depth = DEPTH.get();
        if depth >= DEFER_DEPTH {
            return defer(Box::new(self.0.take()));
        }
        DEPTH.set(depth + 1);
        self.0 = None;
        if depth == RESUME_DEPTH {
            drop_deferred();
        }
        DEPTH.set(depth);
    }
}

#[cold]
fn defer(value: Box<dyn Any>) {
    let mut value = Some(value);
    // While a thread is ending the queue may be gone; leaking then is better than recursing.
    let _ = DEFERRED.try_with(|queue| queue.borrow_mut().extend(value.take()));
    std::mem::forget(value);
}

#[cold]
fn drop_deferred() {
    while let Ok(Some(value)) = DEFERRED.try_with(|queue| queue.borrow_mut().pop()) {
        drop(value);
    }
}
