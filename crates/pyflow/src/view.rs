//! A state in the notation of the rules.

use std::fmt::{self, Display, Write};

use rustc_hash::FxHashSet;
use semlab_core::state::Addr;
use semlab_core::text::{Pen, View};

use crate::heap::{Heap, Style};
use crate::machine::{Command, Frame, Microcode, State};
use crate::print::written;
use crate::syntax::{Body, python_name};
use crate::value::{Object, Value};

/// How many of a body's variables are searched for bound ones.
const SCOPE_REACH: usize = 1000;
/// The most bytes of a clause that are written out.
const LONGEST_CLAUSE: usize = 400;

/// One element of the microcode.
enum Item<'a> {
    Location(Addr),
    Value(&'a Value),
    /// A command, and the body that its variable or label belongs to.
    Command(Command, &'a Body),
}

pub(crate) fn describe<'a>(state: &'a State, view: &mut View) {
    let (heap, code) = (&state.heap, &state.code);
    view.sequence("microcode", "μ", items(state), |item, pen: &mut Pen<'a>| match item {
        Item::Location(m) => _ = pen.display(m),
        Item::Value(v) => value(v, heap, pen),
        Item::Command(c, body) => _ = pen.display(command(c, body, code)),
    });

    let frames = std::iter::once(&state.frame).filter(|_| !state.has_stopped).chain(state.callers.iter());
    view.sequence("frames", "T", frames, frame);

    // Temporaries come last, so that they do not crowd out the program's own variables.
    let mut bindings: Vec<_> = state.bindings(SCOPE_REACH).collect();
    bindings.sort_by_key(|(x, _)| x.as_str().starts_with('*'));
    view.map("scope", "η", bindings.iter().copied(), |m, pen: &mut Pen<'a>| heap.show(m, pen.display(m).text(" ")));

    // Of the heap, what the microcode and the scope mention is shown.
    let wrapped = |v: &Value| if let Value::Object(object) = v { object.value } else { None };
    let in_microcode = code.value.iter().filter_map(wrapped).chain(code.locations.iter().rev().copied());
    let mentioned = in_microcode.chain(bindings.iter().map(|&(_, m)| m));
    let mut seen = FxHashSet::default();
    let cells = mentioned.flat_map(|m| [Some(m), wrapped(&heap.store[m])]).flatten().filter(|&m| seen.insert(m));
    view.map("heap", "H(μ,η)", cells.map(|m| (m, &heap.store[m])), |v, pen: &mut Pen<'a>| value(v, heap, pen));
}

fn items(state: &State) -> impl Iterator<Item = Item<'_>> {
    let mut body = &*state.frame.body;
    let commands = state.code.commands.iter().rev().map(move |&command| {
        let item = Item::Command(command, body);
        if let (Command::Pop, Some(caller)) = (command, state.callers.top()) {
            body = &caller.body;
        }
        item
    });
    let locations = state.code.locations.iter().map(|&m| Item::Location(m));
    locations.chain(state.code.value.iter().map(Item::Value)).chain(commands)
}

fn command(command: Command, body: &Body, code: &Microcode) -> impl Display {
    let name = |x| body.variable(x).name;
    fmt::from_fn(move |f| match command {
        Command::Store => write!(f, "STORE"),
        Command::Wrap => write!(f, "WRAP"),
        Command::Bind(x) => write!(f, "{} BIND", name(x)),
        Command::Rebind(x) => write!(f, "{} REBIND", name(x)),
        Command::Advance => write!(f, "ADVANCE"),
        Command::Pop => write!(f, "POP"),
        Command::List(n) => write!(f, "LIST {n}"),
        Command::Tuple(n) => write!(f, "TUPLE {n}"),
        Command::Lookup(x) => write!(f, "{} LOOKUP", name(x)),
        Command::AllocError => write!(f, "ALLOCERROR {}", code.failure.as_ref().map_or("", |k| k.class.name())),
        Command::Raise => write!(f, "RAISE"),
        Command::Branch(label) => write!(f, "BRANCH {}", body.landing(label)),
        Command::GetAttr(a) => write!(f, "GETATTR {a}"),
        Command::SetAttr(a) => write!(f, "SETATTR {a}"),
        Command::Call(n) => write!(f, "CALL {n}{}", code.keywords.map_or(String::new(), |m| format!(" **{m}"))),
    })
}

/// A frame as its function and its current clause.
fn frame(frame: &Frame, pen: &mut Pen<'_>) {
    let body = &frame.body;
    let mut text = Clipped(format!("⟨{}: ", python_name(body.name)));
    // Running out of room is the only error, and the pen cuts the text shorter than that.
    let _ = match frame.clause() {
        Some(clause) => write!(text, "{}⟩", written(&clause.directive, body, |label| body.landing(label).to_string())),
        None => write!(text, "*⟩"),
    };
    pen.text(text.0);
}

/// A string that refuses to grow past `LONGEST_CLAUSE`.
struct Clipped(String);

impl Write for Clipped {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let fits = text.floor_char_boundary(LONGEST_CLAUSE.saturating_sub(self.0.len()));
        self.0.push_str(&text[..fits]);
        if fits == text.len() { Ok(()) } else { Err(fmt::Error) }
    }
}

/// One cell, with locations for what it refers to.
fn value<'a>(v: &'a Value, heap: &'a Heap, pen: &mut Pen<'a>) {
    let location = |m: &Addr, pen: &mut Pen<'a>| _ = pen.display(m);
    match v {
        Value::Int(n) => pen.part(n),
        Value::Str(text) => Style::Machine.quote(text.as_str(), pen),
        Value::List(elements) => pen.text("[").list(elements.iter(), location).text("]"),
        Value::Tuple(elements) => pen.text("(").list(elements.iter(), location).text(")"),
        Value::Object(object) => bindings(object, heap, pen),
        Value::Closure(scope, body, _) => pen.display(format_args!("⟨{scope}, def {}⟩", body.name)),
        Value::Magic(magic) => pen.display(format_args!("magic {}", magic.name)),
        Value::Method(receiver, f) => pen.display(format_args!("⟨{receiver}, {f}⟩")),
        Value::Class(class) => {
            pen.text("⟨").text(class.name.as_str()).text(class.base.map_or("⟩".into(), |base| format!(", {base}⟩")))
        }
        Value::Dict(dict) => {
            pen.text("{").list(dict.iter(), |(k, v), pen| _ = pen.display(format_args!("{k}: {v}"))).text("}")
        }
        Value::View(dict, part) => pen.display(format_args!("{}({dict})", part.classes().0.name())),
        Value::Range(range) => pen.text("range(").parts([&range.start, &range.stop, &range.step]).text(")"),
        Value::Slice(bounds) => pen.text("slice(").list(bounds, location).text(")"),
        Value::Iterator(_) => pen.text("iterator"),
        _ => pen.text(v.word().unwrap_or("…")),
    };
}

fn bindings<'p, 'a>(object: &'a Object, heap: &'a Heap, pen: &'p mut Pen<'a>) -> &'p mut Pen<'a> {
    const MOST_SHOWN: usize = 8;
    pen.text("{");
    if let Some(m) = object.value {
        pen.display(format_args!("*value ↦ {m}, "));
    }
    pen.text("*class ↦ ").text(heap.class_info(object.class).map_or("", |class| class.name.as_str()));
    // A large table's order depends on the process, and a view must not.
    if object.attributes.iter().nth(MOST_SHOWN).is_some() {
        pen.text(", …");
    } else {
        let mut attributes: Vec<_> = object.attributes.iter().collect();
        attributes.sort();
        attributes.into_iter().for_each(|(a, m)| _ = pen.display(format_args!(", {a} ↦ {m}")));
    }
    pen.text("}")
}
