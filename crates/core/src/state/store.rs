//! The persistent store, and the reclaiming of its unreachable cells.

use std::fmt;
use std::num::NonZeroU32;
use std::ops::{Index, IndexMut};
use std::rc::Rc;

use super::shared::owned;
use super::{Mark, Marker};

const PAGE_CELLS: usize = u64::BITS as usize;
const MOST_PAGES: usize = u32::MAX as usize / PAGE_CELLS;
/// The fewest allocations between two routine collections.
const MIN_ALLOCATIONS: usize = 8192;

/// The address of a cell in a [`Store`]. It prints as `@7`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Addr(NonZeroU32);

impl Addr {
    /// The address as a number. No two live cells have the same one.
    #[inline]
    pub fn index(self) -> usize {
        self.0.get() as usize - 1
    }

    #[inline]
    fn new(index: usize) -> Self {
        Self(NonZeroU32::MIN.saturating_add(index as u32))
    }

    #[inline]
    pub(super) fn page(self) -> usize {
        self.index() / PAGE_CELLS
    }

    #[inline]
    pub(super) fn slot(self) -> usize {
        self.index() % PAGE_CELLS
    }
}

impl fmt::Display for Addr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "@{}", self.index())
    }
}

/// Why a machine is asked to reclaim. Pass it on to [`Store::reclaim`].
#[derive(Clone, Copy, Debug)]
pub struct Need {
    pub(crate) memory_is_short: bool,
}

/// Mutable cells, read and written as `store[address]`.
///
/// Cells lie in pages that a clone shares until one side writes to them.
#[derive(Clone)]
pub struct Store<V> {
    pages: Rc<Vec<Rc<Page<V>>>>,
    /// No page before this one has a free cell.
    open_page: usize,
    allocations_until_collection: usize,
}

#[derive(Clone)]
struct Page<V> {
    taken: u64,
    cells: [Option<V>; PAGE_CELLS],
}

impl<V: Clone> Store<V> {
    /// The empty store.
    pub fn new() -> Self {
        Self { pages: Rc::default(), open_page: 0, allocations_until_collection: MIN_ALLOCATIONS }
    }

    /// Puts `value` at an address that nothing reachable has.
    #[inline(always)]
    pub fn alloc(&mut self, value: V) -> Addr {
        if self.pages.get(self.open_page).is_none_or(|page| page.taken == u64::MAX) {
            self.open_next_page();
        }
        let page = owned(&mut owned(&mut self.pages)[self.open_page]);
        let slot = page.taken.trailing_ones() as usize % PAGE_CELLS;
        page.taken |= 1 << slot;
        page.cells[slot] = Some(value);
        self.allocations_until_collection = self.allocations_until_collection.saturating_sub(1);
        Addr::new(self.open_page * PAGE_CELLS + slot)
    }

    /// The cell's value, unless it has been reclaimed.
    #[inline]
    pub fn get(&self, address: Addr) -> Option<&V> {
        self.pages.get(address.page())?.cells[address.slot()].as_ref()
    }

    /// The cells that have not been reclaimed, from the highest address down.
    pub fn iter(&self) -> impl Iterator<Item = (Addr, &V)> {
        let addresses = (0..self.pages.len() * PAGE_CELLS).rev().map(Addr::new);
        addresses.filter_map(|address| Some((address, self.get(address)?)))
    }

    /// Frees the cells that `roots` cannot reach, if it is time to. `roots` is all the rest of the state.
    ///
    /// A collection is due after as many allocations as the last one took work, so the cost for each
    /// allocation is constant. One forced by a shortage of memory drops dead values but leaves their
    /// addresses taken: addresses then depend on the program alone, and a replay gives the same ones.
    pub fn reclaim(&mut self, need: Need, roots: &[&dyn Mark])
    where
        V: Mark,
    {
        let routine = self.allocations_until_collection == 0 && !need.memory_is_short;
        if !routine && !need.memory_is_short {
            return;
        }
        let mut marker = Marker::new(self.pages.len());
        roots.iter().for_each(|root| root.mark(&mut marker));
        let (live, work) = marker.finish(|address| self.get(address));

        let pages = Rc::make_mut(&mut self.pages);
        for (page, live) in pages.iter_mut().zip(live).filter(|(page, live)| page.taken & !live != 0) {
            let page = Rc::make_mut(page);
            page.drop_values(page.taken & !live);
            if routine {
                page.taken &= live;
            }
        }
        if routine {
            self.open_page = 0;
            self.allocations_until_collection = MIN_ALLOCATIONS.max(2 * work + pages.len());
        }
    }

    #[cold]
    fn open_next_page(&mut self) {
        self.open_page += self.pages[self.open_page..].iter().take_while(|page| page.taken == u64::MAX).count();
        if self.open_page == self.pages.len() {
            assert!(self.open_page < MOST_PAGES, "the largest memory limit is reached before addresses run out");
            Rc::make_mut(&mut self.pages).push(Rc::new(Page { taken: 0, cells: [const { None }; PAGE_CELLS] }));
        }
    }
}

impl<V> Page<V> {
    fn drop_values(&mut self, mut slots: u64) {
        while slots != 0 {
            self.cells[slots.trailing_zeros() as usize] = None;
            slots &= slots - 1;
        }
    }
}

const UNMARKED: &str = "a reachable cell was reclaimed: some `Mark` implementation misses a field";

impl<V: Clone> Index<Addr> for Store<V> {
    type Output = V;

    #[inline]
    fn index(&self, address: Addr) -> &V {
        self.get(address).expect(UNMARKED)
    }
}

impl<V: Clone> IndexMut<Addr> for Store<V> {
    #[inline(always)]
    fn index_mut(&mut self, address: Addr) -> &mut V {
        let page = owned(&mut owned(&mut self.pages)[address.page()]);
        page.cells[address.slot()].as_mut().expect(UNMARKED)
    }
}

impl<V: Clone> Default for Store<V> {
    fn default() -> Self {
        Self::new()
    }
}
