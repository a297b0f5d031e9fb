//! Strings and bytes. Each function touches only the bytes that it needs.

use memchr::memmem;
use semlab_core::reserve;

use super::{Answer, Call, NULL, read_bytes, read_string, visit_until};
use crate::value::Word;

/// How many bytes from `k` come before the first of `stops`, up to `most`.
fn distance(call: &Call, k: Word, most: usize, stops: &[u8]) -> Answer<usize> {
    visit_until(call.memory, k, most, stops, |_| {})
}

pub(super) fn strlen(call: &mut Call) -> Answer {
    Ok(distance(call, call.args[0], usize::MAX, &[0])? as Word)
}

/// The difference of the first unequal bytes among `most`, stopping also at `end`.
pub(super) fn compare(call: &Call, most: usize, end: Option<u8>) -> Answer {
    let (mut left, mut right) = (call.memory.reader(call.args[0]), call.memory.reader(call.args[1]));
    let mut remaining = most;
    while remaining > 0 {
        let mut pairs = left.run()?.iter().zip(right.run()?).take(remaining);
        let length = pairs.len();
        if let Some((&a, &b)) = pairs.find(|&(a, b)| a != b || Some(*a) == end) {
            return Ok(Word::from(a) - Word::from(b));
        }
        reserve(length)?;
        left.skip(length);
        right.skip(length);
        remaining -= length;
    }
    Ok(0)
}

pub(super) fn strcpy(call: &mut Call) -> Answer {
    call.write_string(call.args[0], call.string(1)?)?;
    Ok(call.args[0])
}

pub(super) fn strncpy(call: &mut Call) -> Answer {
    let (to, length) = (call.args[0], call.size(2));
    let text = read_string(call.memory, call.args[1], length)?;
    call.memory.write(to, &text)?;
    fill(call, to + text.len() as Word, 0, length - text.len())?;
    Ok(to)
}

/// `strcat` and `strncat`
pub(super) fn append(call: &mut Call, most: usize) -> Answer {
    let end = strlen(call)? + call.args[0];
    call.write_string(end, read_string(call.memory, call.args[1], most)?)?;
    Ok(call.args[0])
}

pub(super) fn strchr(call: &mut Call) -> Answer {
    let wanted = call.args[1] as u8;
    let stop = distance(call, call.args[0], usize::MAX, &[wanted, 0])? as Word + call.args[0];
    Ok(if call.memory.reader(stop).peek()? == wanted { stop } else { NULL })
}

pub(super) fn strrchr(call: &mut Call) -> Answer {
    let mut text = call.string(0)?;
    text.push(0);
    Ok(text.iter().rposition(|&byte| byte == call.args[1] as u8).map_or(NULL, |offset| call.args[0] + offset as Word))
}

pub(super) fn strstr(call: &mut Call) -> Answer {
    let (start, needle) = (call.args[0], call.string(1)?);
    // Reading ever longer beginnings keeps a loop over all the matches of a long text linear.
    let mut most = needle.len().max(64);
    loop {
        let text = read_string(call.memory, start, most)?;
        match memmem::find(&text, &needle) {
            Some(offset) => return Ok(start + offset as Word),
            None if text.len() < most => return Ok(NULL),
            None => most *= 2,
        }
    }
}

pub(super) fn memmove(call: &mut Call) -> Answer {
    let bytes = read_bytes(call.memory, call.args[1], call.size(2))?;
    call.memory.write(call.args[0], &bytes)?;
    Ok(call.args[0])
}

pub(super) fn memset(call: &mut Call) -> Answer {
    fill(call, call.args[0], call.args[1] as u8, call.size(2))?;
    Ok(call.args[0])
}

fn fill(call: &mut Call, k: Word, byte: u8, length: usize) -> Answer<()> {
    const PIECE: usize = 1 << 16;
    call.memory.check(k, length)?;
    let piece = vec![byte; length.min(PIECE)];
    for offset in (0..length).step_by(PIECE) {
        let piece = &piece[..PIECE.min(length - offset)];
        reserve(piece.len())?;
        call.memory.write(k + offset as Word, piece)?;
    }
    Ok(())
}

pub(super) fn memchr(call: &mut Call) -> Answer {
    let offset = distance(call, call.args[0], call.size(2), &[call.args[1] as u8])?;
    Ok(if offset < call.size(2) { call.args[0] + offset as Word } else { NULL })
}

pub(super) fn with_case(c: Word, change: fn(&u8) -> u8) -> Word {
    u8::try_from(c).map_or(c, |byte| change(&byte).into())
}
