//! The contents of one object.

use std::rc::Rc;

use crate::value::{WORD_BYTES, Word};

const PAGE: usize = 4096;
static ZEROS: [u8; PAGE] = [0; PAGE];

/// Bytes that a clone shares until one side writes. Callers check the bounds.
#[derive(Clone)]
pub(super) enum Bytes {
    Small(Rc<[u8]>),
    /// A page that was never written is absent, and reads as zeros.
    Paged(Rc<[Option<Rc<[u8; PAGE]>>]>),
}

impl Bytes {
    pub(super) fn zeroed(length: usize) -> Self {
        match ZEROS.get(..length) {
            Some(zeros) => Self::Small(zeros.into()),
            None => Self::Paged(std::iter::repeat_n(None, length.div_ceil(PAGE)).collect()),
        }
    }

    /// The bytes from `offset` on, as far as they lie together.
    #[inline(always)]
    pub(super) fn run(&self, offset: usize) -> &[u8] {
        match self {
            Self::Small(bytes) => &bytes[offset..],
            Self::Paged(pages) => &pages[offset / PAGE].as_deref().unwrap_or(&ZEROS)[offset % PAGE..],
        }
    }

    #[inline(always)]
    fn run_mut(&mut self, offset: usize) -> &mut [u8] {
        match self {
            Self::Small(bytes) => &mut Rc::make_mut(bytes)[offset..],
            Self::Paged(pages) => {
                let page = Rc::make_mut(pages)[offset / PAGE].get_or_insert_with(blank_page);
                &mut Rc::make_mut(page)[offset % PAGE..]
            }
        }
    }

    #[inline(always)]
    pub(super) fn load(&self, offset: usize) -> Word {
        let across_pages = || std::array::from_fn(|index| self.run(offset + index)[0]);
        Word::from_le_bytes(self.run(offset).first_chunk().copied().unwrap_or_else(across_pages))
    }

    #[inline(always)]
    pub(super) fn store(&mut self, offset: usize, v: Word) {
        match self.run_mut(offset).first_chunk_mut::<WORD_BYTES>() {
            Some(word) => *word = v.to_le_bytes(),
            None => self.write(offset, &v.to_le_bytes()),
        }
    }

    pub(super) fn write(&mut self, mut offset: usize, mut bytes: &[u8]) {
        while !bytes.is_empty() {
            let run = self.run_mut(offset);
            let (now, later) = bytes.split_at(run.len().min(bytes.len()));
            run[..now.len()].copy_from_slice(now);
            (offset, bytes) = (offset + now.len(), later);
        }
    }

    /// Takes the first `length` bytes of `other`. Whole pages are shared, so growing a block bit by bit stays cheap.
    pub(super) fn copy_start(&mut self, other: &Self, length: usize) {
        let mut copied = 0;
        if let (Self::Paged(pages), Self::Paged(others)) = (&mut *self, other) {
            Rc::make_mut(pages)[..length / PAGE].clone_from_slice(&others[..length / PAGE]);
            copied = length - length % PAGE;
        }
        // What remains is less than a page, and starts where one does.
        self.write(copied, &other.run(copied)[..length - copied]);
    }
}

#[cold]
fn blank_page() -> Rc<[u8; PAGE]> {
    Rc::new(ZEROS)
}
