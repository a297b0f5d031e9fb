//! Why no rule applies, in a student's words.

use semlab_core::text::counted;
use semlab_core::{Diagnostic, Halt, Io, Name, Span};

use crate::library::{Failure, Routine};
use crate::memory::{Fault, LOCALS, Memory, Object, Origin, shown};
use crate::rules::Rule;
use crate::value::{Flag, WORD_BYTES, Word, as_int};

/// An access below this address is one through a null pointer.
const NULL_PAGE: Word = 4096;
const UNCAUGHT_STATUS: u8 = 111;

#[cold]
pub(super) fn division_by_zero(rule: Rule, dividend: Word, at: Span) -> Halt {
    Diagnostic::error(at, "division by zero")
        .stuck(rule, format!("a divisor other than 0, but got {dividend} and 0"))
        .help("a run-time error is no exception, so `try` cannot catch it: test the divisor first")
        .into()
}

#[cold]
pub(super) fn access(Fault(k): Fault, rule: Rule, memory: &Memory, at: Span) -> Halt {
    let what = if matches!(rule, Rule::Idx | Rule::Ptr) { "read" } else { "write" };
    bad_address(what, k, memory, at).stuck(rule, format!("an address in dom μ, but got {}", shown(k))).into()
}

/// Says what lies at or near `k`. `what` is the noun for the access.
fn bad_address(what: &str, k: Word, memory: &Memory, at: Span) -> Diagnostic {
    let error = |problem: String| Diagnostic::error(at, format!("{what} {problem}"));
    if (0..NULL_PAGE).contains(&k) {
        error("through a null pointer".into())
    } else if let Some((object, offset)) = memory.heap.around(k) {
        let overran = object.origin == Origin::Block && offset >= object.size as Word;
        let help = "sizes count bytes, and `p[i]` is the word at `p + 8 * i`: n words take `n * QSIZE` bytes, and a string one more than its length";
        with_origin(error(format!("out of bounds, at byte {offset} of {}", described(object))), object)
            .maybe_help(overran.then_some(help))
    } else if memory.heap.was_freed(k) {
        with_history(error("of a block that has been freed".into()), k, memory)
    } else if let Some((_, offset)) = memory.cell(k) {
        error(format!("out of bounds, at byte {offset} of a variable of {WORD_BYTES} bytes"))
            .help("a variable is one word: anything longer needs a block from `malloc`")
    } else if LOCALS.around(k).is_some() {
        error("out of bounds, where no variable is live".into())
            .help("a local ends with its block, and so do pointers to it")
    } else if k < 0 {
        error(format!("out of bounds, at address {k}, which is below null"))
    } else {
        error(format!("out of bounds: nothing can be read or written at address {}", shown(k)))
    }
}

fn described(object: &Object) -> String {
    let what = match object.origin {
        Origin::Block => "a block",
        Origin::Literal => "a string literal",
        Origin::Argument => "program arguments",
    };
    format!("{what} of {}", counted(object.size, "byte"))
}

fn with_origin(error: Diagnostic, object: &Object) -> Diagnostic {
    let text = if object.origin == Origin::Block { "the block was allocated here" } else { "this is the literal" };
    error.label(object.made_at, text)
}

fn with_history(error: Diagnostic, k: Word, memory: &Memory) -> Diagnostic {
    match memory.heap.freed_around(k) {
        Some(freed) => error
            .label(freed.freed_at, "the block was freed here")
            .label(freed.made_at, format!("its {} had been allocated here", counted(freed.size, "byte"))),
        None => error.note("that was too many blocks ago to say where"),
    }
}

#[cold]
pub(super) fn library(routine: Routine, failure: Failure, memory: &Memory, at: Span) -> Halt {
    let name = routine.name();
    let error = match failure {
        Failure::Halt(halt) => return halt.or_at(at),
        Failure::Fault(Fault(k)) => bad_address(&format!("`{name}` makes an access"), k, memory, at),
        Failure::NotABlock(k) => not_a_block(name, k, memory, at),
        Failure::Misuse(problem) => Diagnostic::error(at, format!("`{name}` {problem}")),
    };
    error.caption("Call-Lib does not apply").into()
}

fn not_a_block(name: &str, k: Word, memory: &Memory, at: Span) -> Diagnostic {
    let error = |what: String| Diagnostic::error(at, format!("`{name}` cannot free {what}"));
    let help = "only an address that `malloc`, `calloc`, `realloc` or `strdup` gave can be freed, and only once";
    match memory.heap.around(k) {
        Some((object, 0)) => with_origin(error(described(object)), object),
        Some((object, offset)) => with_origin(error(format!("byte {offset} of {}", described(object))), object),
        None if memory.heap.was_freed(k) => {
            with_history(error("a block twice: this is a double free".into()), k, memory)
        }
        None if memory.cell(k).is_some() => error("a variable".into()),
        None => error(format!("address {}, where there is no block", shown(k))),
    }
    .help(help)
}

#[cold]
pub(super) fn unknown_function(name: Name, at: Span) -> Halt {
    Diagnostic::error(at, format!("unknown function `{name}`"))
        .stuck(Rule::Call, format!("`{name}` to be a function of the program or of the library"))
        .into()
}

#[cold]
pub(super) fn not_a_function(v: Word, at: Span) -> Halt {
    Diagnostic::error(at, format!("cannot call {}: it is not a function", shown(v)))
        .stuck(Rule::Call, format!("the address of a function, but got {}", shown(v)))
        .maybe_help((v == 0).then_some("`int f();` is no prototype: it declares a variable that holds 0"))
        .into()
}

#[cold]
pub(super) fn missing_argument(number: Word, passed: u32, at: Span) -> Halt {
    Diagnostic::error(at, "`va_arg` reads an argument that was not passed")
        .stuck(Rule::VaArg, format!("argument {number}, counting from 0, but the call has {passed}"))
        .maybe_help((number < 0).then_some("set the cursor with `va_start` first"))
        .into()
}

#[cold]
pub(super) fn too_many_cells() -> Halt {
    Halt::limit(Diagnostic::error(Span::NONE, "the calls in progress have more variables than the limit of 2^32"))
}

/// The program reports this itself, as a compiled one does.
#[cold]
pub(super) fn uncaught(exception: Flag, payload: Word, memory: &Memory, io: &mut Io) -> Halt {
    let mut line = format!("Unhandled exception {exception}(").into_bytes();
    match memory.object(payload) {
        Some((object, offset)) if object.origin == Origin::Literal && offset < object.size => {
            line.push(b'"');
            line.extend(object.bytes_from(offset).take_while(|&byte| byte != 0));
            line.push(b'"');
        }
        _ => line.extend(as_int(payload).to_string().bytes()),
    }
    line.extend(b")\n");
    io.eprint(line).err().unwrap_or_else(|| Halt::failed().with_status(UNCAUGHT_STATUS))
}
