//! The built-in scope: magic functions, and a prelude in Python for whatever must call back.
//!
//! A magic function serves the plain cases in one step, and hands the rest over to the prelude.

mod arguments;
mod classes;
mod comparison;
mod dicts;
mod format;
mod integers;
mod iterators;
mod lists;
mod operators;
mod output;
mod percent;
mod protocols;
mod ranges;
mod sequences;
mod strings;

use std::ops::RangeInclusive;
use std::rc::Rc;

use semlab_core::state::Addr;
use semlab_core::text::counted;
use semlab_core::{Io, Machine, Name, Source};

pub(crate) use self::format::Spec;
pub(crate) use self::integers::parse as parse_int;
pub(crate) use self::operators::Operator;
use crate::heap::{Builtins, Heap};
use crate::machine::State;
use crate::syntax::{Program, Surface};
use crate::value::{Class, Detour, Magic, Reply, Value, fail};

const PRELUDE: [&str; 4] = [
    include_str!("prelude/protocols.prelude"),
    include_str!("prelude/builtins.prelude"),
    include_str!("prelude/containers.prelude"),
    include_str!("prelude/text.prelude"),
];

/// The built-ins that lowered code needs, and so has under a starred name that no program can shadow.
const SECOND_NAMES: [&str; 10] =
    ["iter", "next", "slice", "object", "repr", "str", "tuple", "StopIteration", "AssertionError", "NotImplemented"];

/// The prelude's names for the comparisons, which it passes around as functions.
const COMPARISONS: [(&str, &str); 4] =
    [("*equal", "*__eq__"), ("*unequal", "*__ne__"), ("*less", "*__lt__"), ("*greater", "*__gt__")];

/// Magic functions take no keywords. For these, a call with some goes to the prelude.
const KEYWORD_FORMS: [(&str, &str); 6] = [
    ("print", "*print_each"),
    ("__call__", "*construct"),
    ("int", "*int_by_name"),
    ("str", "*str_of"),
    ("pow", "*pow_by_name"),
    ("split", "*split_by_name"),
];

/// The upper bound of an arity that has none.
const ANY: usize = usize::MAX - 1;

thread_local!(static BOOTED: Heap = boot());

/// The heap that every run starts from. The prelude is run once a thread, and its heap shared.
pub(crate) fn heap() -> Heap {
    BOOTED.with(Heap::clone)
}

pub(crate) fn builtins() -> Rc<Builtins> {
    BOOTED.with(|heap| heap.builtins.clone())
}

fn boot() -> Heap {
    let mut library = Library { heap: Heap::new(), builtins: Builtins::default() };
    library.install();
    let Library { mut heap, mut builtins } = library;
    heap.set_builtins(builtins.clone());

    let source = Source::new("<prelude>", &PRELUDE.concat());
    let body = crate::python::translate(&source, Surface::Prelude, &builtins).expect("the prelude is in the subset");
    let mut state = State::new(&Program::link(body, &builtins, &source, Surface::Prelude), heap);
    let mut io = Io::default();
    while state.step(&mut io).is_ok() {}
    debug_assert!(state.frame.clause().is_none(), "the prelude runs to its end");

    builtins.extend(state.bindings(usize::MAX).map(|(name, m)| (name.as_str(), m)));
    builtins.retain(|name, _| !crate::python::is_temporary(name));
    state.heap.set_builtins(builtins);
    Heap { is_booting: false, ..state.heap }
}

/// The built-in scope and classes while they are being filled.
struct Library {
    heap: Heap,
    builtins: Builtins,
}

impl Library {
    fn install(&mut self) {
        for &(class, _) in Class::ALL.iter().filter(|(class, _)| class.is_named()) {
            self.define(class.name(), self.heap.class(class));
        }
        self.define("NotImplemented", self.heap.fixed.not_implemented);
        let main = self.heap.new_str("__main__");
        self.define("__name__", main);

        let parts = [
            classes::install,
            comparison::install,
            dicts::install,
            format::install,
            integers::install,
            iterators::install,
            lists::install,
            operators::install,
            output::install,
            percent::install,
            protocols::install,
            ranges::install,
            sequences::install,
            strings::install,
        ];
        parts.into_iter().for_each(|install| install(self));
        SECOND_NAMES.into_iter().for_each(|name| self.define(&format!("*{name}"), self.builtins[name]));
        COMPARISONS.into_iter().for_each(|(alias, name)| self.define(alias, self.builtins[name]));
    }

    fn define(&mut self, name: &str, m: Addr) {
        self.builtins.insert(Name::new(name).as_str(), m);
    }

    fn set(&mut self, class: Class, name: &str, m: Addr) {
        self.heap.attributes_mut(self.heap.class(class)).set(Name::new(name), m);
    }

    fn function(&mut self, name: &str, arity: RangeInclusive<usize>, run: impl Run) {
        let f = self.magic(name, None, arity, run);
        self.define(name, f);
    }

    /// `arity` does not count the receiver, which `run` finds before the other arguments.
    fn method(&mut self, class: Class, name: &str, arity: RangeInclusive<usize>, run: impl Run) {
        let f = self.magic(name, Some(class), arity.start() + 1..=arity.end() + 1, run);
        self.set(class, name, f);
    }

    /// Says what a call of the built-in `class` does.
    fn constructor(&mut self, class: Class, arity: RangeInclusive<usize>, run: impl Run) {
        let f = self.magic(class.name(), None, arity, run);
        self.set(class, "*new", f);
    }

    fn magic(&mut self, name: &str, receiver: Option<Class>, arity: RangeInclusive<usize>, run: impl Run) -> Addr {
        self.heap.wrap(Value::Magic(Rc::new(Magic { name: Name::new(name), receiver, arity, run: Box::new(run) })))
    }
}

/// The code of a magic function.
trait Run: Fn(&mut Heap, &[Addr]) -> Reply + 'static {}

impl<F: Fn(&mut Heap, &[Addr]) -> Reply + 'static> Run for F {}

/// Runs `magic`, if the arguments suit it.
#[inline]
pub(crate) fn invoke(magic: &Magic, heap: &mut Heap, args: &[Addr], keywords: Option<Addr>) -> Reply {
    let is_suited = keywords.is_none()
        && magic.arity.contains(&args.len())
        && magic.receiver.is_none_or(|class| heap.is_instance(args[0], class));
    if is_suited { (magic.run)(heap, args) } else { unsuited(magic, heap, args, keywords) }
}

#[cold]
fn unsuited(magic: &Magic, heap: &Heap, args: &[Addr], keywords: Option<Addr>) -> Reply {
    let name = magic.name.as_str();
    if keywords.is_some() {
        return match KEYWORD_FORMS.iter().find(|(magic, _)| *magic == name) {
            Some((_, form)) => Err(Box::new(Detour::Call([&[heap.builtins[form]], args].concat(), keywords))),
            None => fail(Class::TypeError, format!("{name}() takes no keyword arguments")),
        };
    }
    if let Some(class) = magic.receiver.filter(|&class| args.first().is_none_or(|&m| !heap.is_instance(m, class))) {
        return fail(Class::TypeError, format!("{name}() needs an object of class '{}' to work on", class.name()));
    }
    let [least, most, given] =
        [*magic.arity.start(), *magic.arity.end(), args.len()].map(|n| n - usize::from(magic.receiver.is_some()));
    let expected = match (least == most, given < least) {
        (true, _) => counted(least, "argument"),
        (false, true) => format!("at least {}", counted(least, "argument")),
        (false, false) => format!("at most {}", counted(most, "argument")),
    };
    fail(Class::TypeError, format!("{name}() takes {expected} but was given {given}"))
}

/// Asks the machine to call `f`.
fn call<T>(f: Addr, args: &[Addr]) -> Reply<T> {
    Err(Box::new(Detour::Call([&[f], args].concat(), None)))
}

/// Asks the machine to call the prelude's function `name`.
fn hand_over<T>(heap: &Heap, name: &str, args: &[Addr]) -> Reply<T> {
    call(heap.builtins[name], args)
}

/// Runs `method` within this step if it is a magic method of a built-in value, which is `args[0]`.
///
/// A method of an instance is never run so, even if magic, since that could recurse without end.
#[inline]
fn call_at_once(heap: &mut Heap, method: Addr, args: &[Addr]) -> Option<Reply> {
    match heap.value(method) {
        Value::Magic(magic) if heap.object(args[0]).value.is_some() => Some(invoke(&magic.clone(), heap, args, None)),
        _ => None,
    }
}
