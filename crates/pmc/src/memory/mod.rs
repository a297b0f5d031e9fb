//! The memory `μ`: byte-addressed, persistent, and checked at every access.

mod bytes;
mod cells;
mod heap;

use std::rc::Rc;

use crate::value::{WORD_BYTES, Word};
use cells::Cells;
pub(crate) use heap::{Heap, Object, Origin};

/// A run of equally spaced addresses, one for each thing of a kind.
#[derive(Clone, Copy)]
pub(crate) struct Area {
    start: Word,
}

pub(crate) const FUNCTIONS: Area = Area { start: 0x5000_0000_1000 };
pub(crate) const ROUTINES: Area = Area { start: 0x5100_0000_1000 };
pub(crate) const STREAMS: Area = Area { start: 0x5200_0000_1000 };
pub(crate) const GLOBALS: Area = Area { start: 0x5300_0000_1000 };
pub(crate) const LOCALS: Area = Area { start: 0x5400_0000_1000 };
const OBJECTS: Word = 0x5500_0000_0000;

impl Area {
    /// Cells stand apart, so that running off one is caught and harms no other.
    const SPACING: u64 = 32;
    const LENGTH: u64 = 1 << 39;

    #[inline(always)]
    pub(crate) fn address(self, index: usize) -> Word {
        self.start + (index as u64 * Self::SPACING) as Word
    }

    /// The index of the thing at or before `k`, and how far `k` is from it.
    #[inline(always)]
    pub(crate) fn around(self, k: Word) -> Option<(usize, usize)> {
        let offset = k.wrapping_sub(self.start) as u64;
        (offset < Self::LENGTH).then_some(((offset / Self::SPACING) as usize, (offset % Self::SPACING) as usize))
    }

    /// The index of the thing whose address is `k`.
    #[inline(always)]
    pub(crate) fn index(self, k: Word) -> Option<usize> {
        self.around(k).and_then(|(index, offset)| (offset == 0).then_some(index))
    }
}

/// A word in decimal, or in hexadecimal if it lies among the addresses.
pub(crate) fn shown(v: Word) -> String {
    if (FUNCTIONS.start..1 << 47).contains(&v) { format!("{v:#x}") } else { v.to_string() }
}

/// The first address that an access was not allowed to touch.
#[derive(Clone, Copy)]
pub(crate) struct Fault(pub(crate) Word);

#[derive(Clone)]
pub(crate) struct Memory {
    pub(crate) locals: Cells,
    globals: Rc<[Word]>,
    pub(crate) heap: Heap,
}

impl Memory {
    pub(crate) fn new(globals: impl IntoIterator<Item = Word>, heap: Heap) -> Self {
        Self { locals: Cells::default(), globals: globals.into_iter().collect(), heap }
    }

    #[inline(always)]
    pub(crate) fn global(&self, index: usize) -> Word {
        self.globals[index]
    }

    pub(crate) fn set_global(&mut self, index: usize, v: Word) {
        Rc::make_mut(&mut self.globals)[index] = v;
    }

    /// The word at `k`. It may start anywhere in a cell or an object, or just after one.
    #[inline]
    pub(crate) fn load(&self, k: Word) -> Result<Word, Fault> {
        let word = match self.cell(k) {
            Some((word, offset @ ..=WORD_BYTES)) => Some((word as u64).unbounded_shr(8 * offset as u32) as Word),
            Some(_) => None,
            None => self.object(k).map(|(object, offset)| object.bytes.load(offset)),
        };
        word.ok_or(Fault(k))
    }

    /// Stores a word at `k`. It may start anywhere in a cell or an object.
    #[inline]
    pub(crate) fn store(&mut self, k: Word, v: Word) -> Result<(), Fault> {
        match self.cell_mut(k) {
            Some((word, 0)) => *word = v,
            Some((word, offset @ ..WORD_BYTES)) => overwrite(word, offset, &v.to_le_bytes()[..WORD_BYTES - offset]),
            Some(_) => return Err(Fault(k)),
            None => match self.heap.around_mut(k) {
                Some((object, offset)) if (offset as usize) < object.size => object.bytes.store(offset as usize, v),
                _ => return Err(Fault(k)),
            },
        }
        Ok(())
    }

    /// Checks that `length` bytes from `k` lie in one cell or object. The library gets no slack.
    pub(crate) fn check(&self, k: Word, length: usize) -> Result<(), Fault> {
        let room = self.reader(k).room();
        if length <= room { Ok(()) } else { Err(Fault(k + room as Word)) }
    }

    /// Whether `k` points into a live cell or object, or just after one.
    pub(crate) fn is_live(&self, k: Word) -> bool {
        self.load(k).is_ok()
    }

    /// Reads bytes from `k` on, as far as they are wanted.
    pub(crate) fn reader(&self, k: Word) -> Reader<'_> {
        let (contents, offset) = match (self.cell(k), self.object(k)) {
            (Some((word, offset @ ..WORD_BYTES)), _) => (Contents::Cell(word.to_le_bytes()), offset),
            (_, Some((object, offset))) => (Contents::Object(object), offset),
            _ => (Contents::Nothing, 0),
        };
        Reader { contents, offset, address: k }
    }

    pub(crate) fn write(&mut self, k: Word, bytes: &[u8]) -> Result<(), Fault> {
        if bytes.is_empty() {
            return Ok(());
        }
        self.check(k, bytes.len())?;
        if let Some((word, offset)) = self.cell_mut(k) {
            overwrite(word, offset, bytes);
        } else if let Some((object, offset)) = self.heap.around_mut(k) {
            object.bytes.write(offset as usize, bytes);
        }
        Ok(())
    }

    /// The live variable that `k` is in or near, and how far `k` is from its start.
    #[inline(always)]
    pub(crate) fn cell(&self, k: Word) -> Option<(Word, usize)> {
        if let Some((index, offset)) = LOCALS.around(k) {
            return Some((self.locals.get(index)?, offset));
        }
        let (index, offset) = GLOBALS.around(k)?;
        Some((*self.globals.get(index)?, offset))
    }

    #[inline(always)]
    fn cell_mut(&mut self, k: Word) -> Option<(&mut Word, usize)> {
        if let Some((index, offset)) = LOCALS.around(k) {
            return Some((self.locals.get_mut(index)?, offset));
        }
        let (index, offset) = GLOBALS.around(k)?;
        Some((Rc::make_mut(&mut self.globals).get_mut(index)?, offset))
    }

    /// The object that `k` is in or just after, and the offset.
    #[inline(always)]
    pub(crate) fn object(&self, k: Word) -> Option<(&Object, usize)> {
        let (object, offset) = self.heap.around(k)?;
        (offset as usize <= object.size).then_some((object, offset as usize))
    }
}

fn overwrite(word: &mut Word, offset: usize, bytes: &[u8]) {
    let mut all = word.to_le_bytes();
    all[offset..][..bytes.len()].copy_from_slice(bytes);
    *word = Word::from_le_bytes(all);
}

/// A place in a cell or an object, which moves forward.
#[derive(Clone)]
pub(crate) struct Reader<'a> {
    contents: Contents<'a>,
    offset: usize,
    address: Word,
}

#[derive(Clone)]
enum Contents<'a> {
    Nothing,
    Cell([u8; WORD_BYTES]),
    Object(&'a Object),
}

impl Reader<'_> {
    pub(crate) fn address(&self) -> Word {
        self.address
    }

    /// Some of the next bytes, and at least one.
    pub(crate) fn run(&self) -> Result<&[u8], Fault> {
        match (&self.contents, self.room()) {
            (Contents::Nothing, _) | (_, 0) => Err(Fault(self.address)),
            (Contents::Cell(bytes), _) => Ok(&bytes[self.offset..]),
            (Contents::Object(object), room) => {
                let run = object.bytes.run(self.offset);
                Ok(&run[..run.len().min(room)])
            }
        }
    }

    pub(crate) fn peek(&self) -> Result<u8, Fault> {
        Ok(self.run()?[0])
    }

    /// Moves past bytes that [`run`](Self::run) has given.
    pub(crate) fn skip(&mut self, count: usize) {
        self.offset += count;
        self.address += count as Word;
    }

    fn room(&self) -> usize {
        match self.contents {
            Contents::Nothing => 0,
            Contents::Cell(_) => WORD_BYTES - self.offset,
            Contents::Object(object) => object.size - self.offset,
        }
    }
}
