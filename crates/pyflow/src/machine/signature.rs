//! Whether the arguments of a call fit a function, and which parameter each of them goes to.

use std::rc::Rc;

use semlab_core::state::Addr;
use semlab_core::text::counted;
use semlab_core::{Name, name};

use crate::heap::Heap;
use crate::syntax::{Body, python_name};
use crate::value::{Class, Dict, Failure, Key, Value};

type Slots = Rc<[Option<Addr>]>;

/// The slots of a new scope for `body`, which `function` wraps, with its parameters bound.
#[inline]
pub(super) fn fit(
    heap: &mut Heap,
    function: Addr,
    body: &Body,
    arguments: &[Addr],
    keywords: Option<Addr>,
) -> Result<Slots, Failure> {
    if arguments.len() == body.arity && keywords.is_none() && heap.object(function).attributes.is_empty() {
        return Ok((0..body.variables.len()).map(|slot| arguments.get(slot).copied()).collect());
    }
    let mut signature = Signature::of(heap, function, body);
    let fitted = signature.take_positional(heap, arguments).and_then(|()| signature.take_keywords(heap, keywords));
    match fitted.and_then(|()| signature.take_defaults()) {
        Ok(()) => Ok(signature.slots.into()),
        Err(misfit) => Err(Failure::new(Class::TypeError, format!("{}() {misfit}", python_name(body.name)))),
    }
}

/// What a function's starred attributes say about its parameters. One of the wrong kind says nothing.
struct Signature<'a> {
    body: &'a Body,
    positional: usize,
    rest: Option<usize>,
    extra: Option<usize>,
    defaults: Option<Rc<Dict>>,
    slots: Vec<Option<Addr>>,
}

impl<'a> Signature<'a> {
    fn of(heap: &Heap, function: Addr, body: &'a Body) -> Self {
        let attribute = |a: Name| heap.object(function).attributes.get(a).map(|m| heap.value(m));
        let parameter = |a: Name| match attribute(a)? {
            Value::Str(name) => body.parameters().position(|x| python_name(x) == name.as_str()),
            _ => None,
        };
        let (rest, extra) = (parameter(name!("*rest")), parameter(name!("*extra")));
        let declared = attribute(name!("*positional")).and_then(|n| usize::try_from(n.to_int()?.to_i64()?).ok());
        let positional = [declared, rest, extra].into_iter().flatten().fold(body.arity, usize::min);
        let defaults = attribute(name!("*defaults")).and_then(dict);
        Self { body, positional, rest, extra, defaults, slots: vec![None; body.variables.len()] }
    }

    fn take_positional(&mut self, heap: &mut Heap, arguments: &[Addr]) -> Result<(), String> {
        let (named, surplus) = arguments.split_at(arguments.len().min(self.positional));
        self.slots.iter_mut().zip(named).for_each(|(slot, &m)| *slot = Some(m));
        match self.rest {
            Some(rest) => self.slots[rest] = Some(heap.new_tuple(surplus)),
            None if surplus.is_empty() => {}
            None => {
                let most = counted(self.positional, "positional argument");
                return Err(format!("takes {most} but was given {}", arguments.len()));
            }
        }
        Ok(())
    }

    fn take_keywords(&mut self, heap: &mut Heap, keywords: Option<Addr>) -> Result<(), String> {
        let mut surplus = Dict::default();
        for (key, value) in keywords.and_then(|m| dict(heap.value(m))).iter().flat_map(|keywords| keywords.iter()) {
            let Value::Str(text) = heap.value(key) else { return Err("takes only strings as keywords".into()) };
            let keyword = text.as_str();
            let slot = self.body.parameters().position(|x| python_name(x) == keyword);
            match slot.filter(|&slot| Some(slot) != self.rest && Some(slot) != self.extra) {
                Some(slot) if self.slots[slot].is_none() => self.slots[slot] = Some(value),
                Some(_) => return Err(format!("got multiple values for argument '{keyword}'")),
                None if self.extra.is_some() => surplus.insert(Key::Str(text.clone()), key, value),
                None => return Err(format!("got an unexpected keyword argument '{keyword}'")),
            }
        }
        if let Some(extra) = self.extra {
            self.slots[extra] = Some(heap.wrap(Value::Dict(Rc::new(surplus))));
        }
        Ok(())
    }

    fn take_defaults(&mut self) -> Result<(), String> {
        for (slot, x) in self.slots.iter_mut().zip(self.body.parameters()).filter(|(slot, _)| slot.is_none()) {
            let x = python_name(x);
            let default = self.defaults.as_ref().and_then(|defaults| defaults.get(&Key::Str(x.into())));
            *slot = Some(default.ok_or_else(|| format!("is missing the argument '{}'", x.trim_start_matches('*')))?);
        }
        Ok(())
    }
}

fn dict(value: &Value) -> Option<Rc<Dict>> {
    match value {
        Value::Dict(dict) => Some(dict.clone()),
        _ => None,
    }
}
