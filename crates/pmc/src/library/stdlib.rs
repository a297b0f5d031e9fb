//! The heap, random numbers and `exit`.

use std::rc::Rc;

use semlab_core::{Halt, reserve};

use super::random::Random;
use super::{Answer, Call, Failure, NULL};
use crate::memory::Origin;

/// No address space has room for this many bytes. A smaller request may be past the run's own limit instead.
const IMPOSSIBLE_SIZE: usize = 1 << 47;

pub(super) fn allocate(call: &mut Call, size: usize) -> Answer {
    if size >= IMPOSSIBLE_SIZE {
        return Ok(NULL);
    }
    reserve(size)?;
    Ok(call.memory.heap.allocate(size, Origin::Block, call.span))
}

pub(super) fn strdup(call: &mut Call) -> Answer {
    let text = call.string(0)?;
    Ok(call.memory.heap.allocate_string(&text, Origin::Block, call.span))
}

pub(super) fn realloc(call: &mut Call) -> Answer {
    let (old, size) = (call.args[0], call.size(1));
    if old == NULL {
        return allocate(call, size);
    }
    let old_size = call.memory.heap.block(old).ok_or(Failure::NotABlock(old))?.size;
    if size >= IMPOSSIBLE_SIZE {
        return Ok(NULL);
    }
    reserve(size.saturating_sub(old_size))?;
    let block = call.memory.heap.free(old, call.span).ok_or(Failure::NotABlock(old))?;
    Ok(call.memory.heap.allocate_copy(&block, size, call.span))
}

pub(super) fn free(call: &mut Call) -> Answer {
    match call.args[0] {
        NULL => Ok(0),
        k => call.memory.heap.free(k, call.span).map(|_| 0).ok_or(Failure::NotABlock(k)),
    }
}

pub(super) fn rand(call: &mut Call) -> Answer {
    let random = call.library.random.get_or_insert_with(|| Rc::new(Random::seeded(1)));
    Ok(Rc::make_mut(random).draw().into())
}

pub(super) fn srand(call: &mut Call) -> Answer {
    call.library.random = Some(Rc::new(Random::seeded(call.args[0] as i32)));
    Ok(0)
}

pub(super) fn exit(call: &mut Call) -> Answer {
    Err(Halt::done().with_status(call.args[0] as u8).into())
}
