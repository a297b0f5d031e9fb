//! Unformatted input and output.

use super::numbers::Text;
use super::streams::Until;
use super::{Answer, Call, EOF, FAILED, NULL, read_bytes};
use crate::memory::STREAMS;
use crate::value::Word;

/// Writes `bytes`, and gives `result` if that works.
fn put(call: &mut Call, handle: Word, bytes: &[u8], result: Word) -> Answer {
    Ok(if call.stream(handle)?.write(bytes)? { result } else { FAILED })
}

pub(super) fn puts(call: &mut Call) -> Answer {
    let mut line = call.string(0)?;
    line.push(b'\n');
    put(call, call.stdout(), &line, line.len() as Word)
}

pub(super) fn fputs(call: &mut Call) -> Answer {
    put(call, call.args[1], &call.string(0)?, 1)
}

pub(super) fn put_byte(call: &mut Call, handle: Word) -> Answer {
    let byte = call.args[0] as u8;
    put(call, handle, &[byte], byte.into())
}

pub(super) fn fwrite(call: &mut Call) -> Answer {
    let bytes = read_bytes(call.memory, call.args[0], call.size(1).saturating_mul(call.size(2)))?;
    Ok(if !bytes.is_empty() && call.stream(call.args[3])?.write(&bytes)? { call.args[2] } else { 0 })
}

/// No buffering shows, so there is nothing to flush.
pub(super) fn fflush(call: &mut Call) -> Answer {
    if call.args[0] != NULL {
        call.stream(call.args[0])?;
    }
    Ok(0)
}

pub(super) fn get_byte(call: &mut Call, handle: Word) -> Answer {
    Ok(call.stream(handle)?.take(Some)?.map_or(EOF, Word::from))
}

pub(super) fn ungetc(call: &mut Call) -> Answer {
    if call.int(0) == EOF {
        return Ok(EOF);
    }
    let byte = call.args[0] as u8;
    call.stream(call.args[1])?.unread(byte);
    Ok(byte.into())
}

pub(super) fn fgets(call: &mut Call) -> Answer {
    let Ok(most) = usize::try_from(call.int(1) - 1) else { return Ok(NULL) };
    let line = call.stream(call.args[2])?.read(most, Until::LineEnd)?;
    if line.is_empty() && most > 0 {
        return Ok(NULL);
    }
    call.write_string(call.args[0], line)?;
    Ok(call.args[0])
}

pub(super) fn fread(call: &mut Call) -> Answer {
    let wanted = call.size(1).saturating_mul(call.size(2));
    let bytes = call.stream(call.args[3])?.read(wanted, Until::End)?;
    call.memory.write(call.args[0], &bytes)?;
    Ok(bytes.len().checked_div(call.size(1)).unwrap_or(0) as Word)
}

pub(super) fn feof(call: &mut Call) -> Answer {
    Ok(call.stream(call.args[0])?.has_met_end().into())
}

pub(super) fn fclose(call: &mut Call) -> Answer {
    let stream = call.stream(call.args[0])?;
    let was_open = stream.is_open();
    stream.close()?;
    call.library.streams.forget(call.args[0]);
    Ok(if was_open { 0 } else { EOF })
}

pub(super) fn read(call: &mut Call) -> Answer {
    let (descriptor, wanted) = (call.int(0), call.size(2));
    let mut stdin = call.stream(STREAMS.address(0))?;
    if descriptor != 0 || !stdin.is_open() {
        return Ok(-1);
    }
    let bytes = stdin.read(wanted, Until::Pause)?;
    call.memory.write(call.args[1], &bytes)?;
    Ok(bytes.len() as Word)
}

pub(super) fn write(call: &mut Call) -> Answer {
    let descriptor @ (1 | 2) = call.int(0) else { return Ok(-1) };
    let bytes = read_bytes(call.memory, call.args[1], call.size(2))?;
    Ok(if call.stream(STREAMS.address(descriptor as usize))?.write(&bytes)? { call.args[2] } else { -1 })
}

pub(super) fn perror(call: &mut Call) -> Answer {
    let topic = if call.args[0] == NULL { Vec::new() } else { call.string(0)? };
    let colon: &[u8] = if topic.is_empty() { b"" } else { b": " };
    let line = [&topic, colon, call.library.last_error.as_bytes(), b"\n"].concat();
    put(call, call.stderr(), &line, 0).map(|_| 0)
}
