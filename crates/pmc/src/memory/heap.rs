//! Objects: heap blocks, string literals and the program's arguments.
//!
//! Each object has a *plot* of addresses to itself, a power of two long and over twice its size, and stands a quarter
//! of the way in. The plots of one 4 GiB region are equally long. So an address gives its object without a search,
//! even if it has strayed a little, and no address is given out twice.

use std::rc::Rc;

use im::shared_ptr::RcK;
use rustc_hash::FxBuildHasher;
use semlab_core::Span;

use super::OBJECTS;
use super::bytes::Bytes;
use crate::value::{WORD_BYTES, Word};

const REGION_BITS: u32 = 32;
const SMALLEST_PLOT: usize = 128;
const GROUP: usize = 8;
/// How many freed blocks are remembered with their places in the source. Forgetting older ones keeps memory flat.
const FREES_REMEMBERED: usize = 16_384;

#[derive(Clone, Default)]
pub(crate) struct Heap {
    /// The live objects. Neighbours are kept together, so that the map stays small. No group is empty.
    groups: im::GenericHashMap<u64, Rc<[Option<Object>; GROUP]>, FxBuildHasher, RcK>,
    plots: Rc<Plots>,
    freed: im::GenericVector<Freed, RcK>,
}

#[derive(Clone)]
pub(crate) struct Object {
    pub(crate) size: usize,
    pub(crate) origin: Origin,
    pub(crate) made_at: Span,
    /// `size` bytes, and a word of slack.
    pub(super) bytes: Bytes,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Origin {
    Block,
    Literal,
    Argument,
}

#[derive(Clone, Copy)]
pub(crate) struct Freed {
    plot: Plot,
    pub(crate) size: usize,
    pub(crate) made_at: Span,
    pub(crate) freed_at: Span,
}

/// Which plots have been given out. Offsets count from [`OBJECTS`].
#[derive(Clone)]
struct Plots {
    /// The length of each region's plots, as a power of two.
    bits_by_region: Vec<u8>,
    /// For each such power, the offset after the last plot given out.
    ends: [u64; 64],
}

impl Default for Plots {
    fn default() -> Self {
        Self { bits_by_region: Vec::new(), ends: [0; 64] }
    }
}

impl Plots {
    /// The plot for a new object.
    fn take(&mut self, size: usize) -> Plot {
        let bits = (2 * size + SMALLEST_PLOT / 2).max(SMALLEST_PLOT).next_power_of_two().ilog2();
        let end = &mut self.ends[bits as usize];
        if end.trailing_zeros() >= REGION_BITS {
            let regions = 1 << bits.saturating_sub(REGION_BITS);
            let first = self.bits_by_region.len().next_multiple_of(regions);
            self.bits_by_region.resize(first, 0);
            self.bits_by_region.resize(first + regions, bits as u8);
            *end = (first as u64) << REGION_BITS;
        }
        let plot = Plot { number: *end >> bits, bits };
        *end += 1 << bits;
        plot
    }

    #[inline(always)]
    fn around(&self, k: Word) -> Option<Plot> {
        let offset = k.wrapping_sub(OBJECTS) as u64;
        let bits = u32::from(*self.bits_by_region.get((offset >> REGION_BITS) as usize)?);
        Some(Plot { number: offset >> bits, bits })
    }
}

/// The addresses from `number << bits` on, counting from [`OBJECTS`].
#[derive(Clone, Copy, PartialEq)]
struct Plot {
    number: u64,
    bits: u32,
}

impl Plot {
    /// Where its object starts.
    #[inline(always)]
    fn address(self) -> Word {
        OBJECTS.wrapping_add_unsigned((self.number << self.bits) + (1 << self.bits) / 4)
    }

    #[inline(always)]
    fn group(self) -> u64 {
        self.number / GROUP as u64 * u64::from(u64::BITS) + u64::from(self.bits)
    }

    #[inline(always)]
    fn place(self) -> usize {
        self.number as usize % GROUP
    }
}

impl Heap {
    /// A new object of zeros.
    pub(crate) fn allocate(&mut self, size: usize, origin: Origin, made_at: Span) -> Word {
        self.allocate_with(size, origin, made_at, |_| {})
    }

    /// A new object that holds `text` and a zero byte.
    pub(crate) fn allocate_string(&mut self, text: &[u8], origin: Origin, made_at: Span) -> Word {
        self.allocate_with(text.len() + 1, origin, made_at, |bytes| bytes.write(0, text))
    }

    /// A new block that begins as `old` does.
    pub(crate) fn allocate_copy(&mut self, old: &Object, size: usize, made_at: Span) -> Word {
        self.allocate_with(size, Origin::Block, made_at, |bytes| bytes.copy_start(&old.bytes, size.min(old.size)))
    }

    fn allocate_with(&mut self, size: usize, origin: Origin, made_at: Span, fill: impl FnOnce(&mut Bytes)) -> Word {
        let (plot, mut bytes) = (Rc::make_mut(&mut self.plots).take(size), Bytes::zeroed(size + WORD_BYTES));
        fill(&mut bytes);
        let group = Rc::make_mut(self.groups.entry(plot.group()).or_default());
        group[plot.place()] = Some(Object { size, origin, made_at, bytes });
        plot.address()
    }

    /// The live block that starts at `address`.
    pub(crate) fn block(&self, address: Word) -> Option<&Object> {
        let (object, offset) = self.around(address)?;
        (offset == 0 && object.origin == Origin::Block).then_some(object)
    }

    /// Ends that block, and gives it.
    pub(crate) fn free(&mut self, address: Word, freed_at: Span) -> Option<Object> {
        let plot = self.block(address).and(self.plots.around(address))?;
        let group = Rc::make_mut(self.groups.get_mut(&plot.group())?);
        let object = group[plot.place()].take()?;
        if group.iter().all(Option::is_none) {
            self.groups.remove(&plot.group());
        }
        if self.freed.len() == FREES_REMEMBERED {
            self.freed.pop_front();
        }
        self.freed.push_back(Freed { plot, size: object.size, made_at: object.made_at, freed_at });
        Some(object)
    }

    /// The live object that `k` is in or near, and how far `k` is from its start.
    #[inline(always)]
    pub(crate) fn around(&self, k: Word) -> Option<(&Object, Word)> {
        let plot = self.plots.around(k)?;
        Some((self.groups.get(&plot.group())?[plot.place()].as_ref()?, k - plot.address()))
    }

    #[inline(always)]
    pub(super) fn around_mut(&mut self, k: Word) -> Option<(&mut Object, Word)> {
        let plot = self.plots.around(k)?;
        Some((Rc::make_mut(self.groups.get_mut(&plot.group())?)[plot.place()].as_mut()?, k - plot.address()))
    }

    /// Whether `k` is in or near a block that has been freed.
    pub(crate) fn was_freed(&self, k: Word) -> bool {
        let was_given_out = |plot: Plot| plot.number << plot.bits < self.plots.ends[plot.bits as usize];
        self.plots.around(k).is_some_and(was_given_out) && self.around(k).is_none()
    }

    /// What is remembered of that block.
    pub(crate) fn freed_around(&self, k: Word) -> Option<&Freed> {
        let plot = self.plots.around(k)?;
        self.freed.iter().find(|freed| freed.plot == plot)
    }
}

impl Object {
    /// The bytes from `offset` on, without the slack.
    pub(crate) fn bytes_from(&self, offset: usize) -> impl Iterator<Item = u8> {
        (offset..self.size).map(|offset| self.bytes.run(offset)[0])
    }
}
