//! A state in the notation of the rules.

use semlab_core::text::{Pen, View};

use crate::code::{Code, Id, Term};
use crate::library::{Routine, STREAM_NAMES};
use crate::machine::{Control, Frame, Hole, State};
use crate::memory::{FUNCTIONS, Memory, Origin, shown};
use crate::print::{context, phrase};
use crate::rules::Rule;
use crate::value::{Flag, WORD_BYTES, Word};

/// How much of an object is shown beside a pointer to it.
const WORDS_SHOWN: usize = 6;
const BYTES_SHOWN: usize = 24;

pub(crate) fn describe(state: &State, code: &Code, view: &mut View) {
    let text = |text: String, pen: &mut Pen| _ = pen.text(text);
    let control = match state.control {
        Control::Eval(term) => format!("⊢ {}", phrase(code, term)),
        Control::Value(v) => format!("nil, {}", shown(v)),
        Control::Raised(flag, v) => format!("{flag}, {}", shown(v)),
    };
    view.sequence("control", "c", [control], text);
    view.sequence("continuation", "k", state.cont.iter(), |frame, pen| text(frame_text(frame, code), pen));
    if !state.kept.is_empty() {
        view.sequence("kept flags", "χ", state.kept.iter(), |&(flag, v), pen| text(flagged(flag, v), pen));
    }

    let value = |v, pen: &mut Pen| text(annotated(v, code, &state.memory), pen);
    let scope = scope_in_force(state).into_iter().flat_map(|term| code.scope(term));
    let locals = scope.filter_map(|local| Some((local.name, state.memory.locals.get(state.cell_of(local.slot))?)));
    view.map("locals", "ρ", locals, value);
    let globals = code.globals.iter().enumerate().skip(STREAM_NAMES.len());
    view.map("globals", "γ", globals.map(|(cell, name)| (name, state.memory.global(cell))), value);
}

/// A term of the current call whose locals are the ones in scope.
fn scope_in_force(state: &State) -> Option<Id> {
    match (state.control, state.cont.top()) {
        (Control::Eval(term), _) => Some(term),
        (Control::Value(_), Some(&Frame { hole: Hole::Block(rest), .. })) => Some(rest),
        (_, Some(Frame { hole: Hole::Body { .. }, .. })) | (_, None) => None,
        (_, Some(frame)) => Some(frame.at),
    }
}

/// What a term has ended with, if the step that applied `rule` ended one.
pub(crate) fn result(control: Control, rule: Rule) -> Option<String> {
    use Rule::*;
    match (control, rule) {
        (Control::Eval(_), _) => None,
        (Control::Raised(flag, v), _) => Some(flagged(flag, v)),
        (_, Expr | BlockEnd | Local | WhileFalse | WhileBreak | SwitchBreak | SwitchEnd) => Some("nil".into()),
        (_, DeclNone | DeclCst | DeclString | Fun) => Some("nil".into()),
        (Control::Value(v), _) => Some(shown(v)),
    }
}

fn flagged(flag: Flag, v: Word) -> String {
    match flag {
        Flag::Break | Flag::Continue => flag.to_string(),
        Flag::Return | Flag::Exception(_) => format!("{flag} {}", shown(v)),
    }
}

/// A frame's term, with `□` for the premise that it waits for.
fn frame_text(&Frame { at, hole }: &Frame, code: &Code) -> String {
    let with_hole = |part: Id| context(code, at, &[(part, "□".into())]);
    match (hole, &code[at]) {
        (Hole::Body { .. } | Hole::Callback, _) => format!("return to {}", phrase(code, at)),
        (Hole::Right(..) | Hole::Left(..), term) if let Some((left, right)) = operands(term) => match hole {
            Hole::Left(_, v) => context(code, at, &[(left, "□".into()), (right, shown(v.word()))]),
            _ => with_hole(right),
        },
        (Hole::Item(index), Term::Seq(items)) => with_hole(items[index as usize]),
        (Hole::Argument(index), Term::Call(call)) => with_hole(call.args[index as usize]),
        (Hole::Block(rest), _) => if matches!(code[rest], Term::EmptyBlock) { "{ □ }" } else { "{ □ … }" }.into(),
        (Hole::If(..), _) => "if (□) …".into(),
        (Hole::LoopTest, _) => "while (□) …".into(),
        (Hole::LoopBody, _) => "while (…) □".into(),
        (Hole::LoopStep, _) => "for (; …; □) …".into(),
        (Hole::SwitchSubject, _) => "switch (□) …".into(),
        (Hole::TryBody, _) => "try □ …".into(),
        (Hole::SwitchArms, _) => "switch (…) □".into(),
        (Hole::Catch, _) => "catch (…) □ …".into(),
        (Hole::Finally, _) => "finally □".into(),
        (_, term) => first_premise(term).map_or_else(|| phrase(code, at), with_hole),
    }
}

fn operands(term: &Term) -> Option<(Id, Id)> {
    match *term {
        Term::Idx(a, b) | Term::IdxAddr(a, b) | Term::Binary(_, a, b) | Term::Set(_, a, b) => Some((a, b)),
        _ => None,
    }
}

fn first_premise(term: &Term) -> Option<Id> {
    Some(match *term {
        Term::Ptr(e) | Term::PtrAddr(e) | Term::Neg(e) | Term::Not(e) | Term::Bump(_, e) | Term::Tern(e, ..) => e,
        Term::Assert(e, _) | Term::VaStart(e, _) | Term::VaArg(e) | Term::Throw(_, e) | Term::Return(Some(e)) => e,
        Term::Expr(e) | Term::Local { init: e, .. } => e,
        _ => return None,
    })
}

/// A word, and what it points at if it is an address.
fn annotated(v: Word, code: &Code, memory: &Memory) -> String {
    if let Some(function) = FUNCTIONS.index(v).and_then(|index| code.functions.get(index)) {
        return format!("&{}", function.name);
    }
    if let Some(routine) = Routine::at(v) {
        return format!("&{}", routine.name());
    }
    let target = match (memory.cell(v), memory.object(v)) {
        (Some((word, 0)), _) => shown(word),
        (_, Some((object, offset))) if object.origin == Origin::Literal => {
            let text: Vec<_> = object.bytes_from(offset).take_while(|&byte| byte != 0).take(BYTES_SHOWN + 1).collect();
            format!("\"{}{}\"", text[..text.len().min(BYTES_SHOWN)].escape_ascii(), ellipsis(text.len() > BYTES_SHOWN))
        }
        (_, Some((object, offset))) => {
            let count = (object.size - offset).div_ceil(WORD_BYTES);
            let words = (v..).step_by(WORD_BYTES).take(count.min(WORDS_SHOWN)).filter_map(|k| memory.load(k).ok());
            format!("[{}{}]", words.map(shown).collect::<Vec<_>>().join(", "), ellipsis(count > WORDS_SHOWN))
        }
        _ if memory.heap.was_freed(v) => "freed".into(),
        _ => return shown(v),
    };
    format!("{} → {target}", shown(v))
}

fn ellipsis(is_cut: bool) -> &'static str {
    if is_cut { "…" } else { "" }
}
