//! Making classes and instances, testing for them, and reaching attributes by name.

use std::rc::Rc;

use rustc_hash::FxHashSet;
use semlab_core::state::Addr;
use semlab_core::{Name, name};

use super::arguments::{self, elements, mismatch};
use super::{ANY, Library, call, hand_over, invoke};
use crate::heap::{Attribute, Heap};
use crate::value::{Class, ClassInfo, Reply, Value, fail};

pub(super) fn install(library: &mut Library) {
    library.function("*class", 2..=2, |h, a| new_class(h, a[0], a[1]));
    library.function("*new", 1..=1, |h, a| new_instance(h, a[0], &[]));
    library.function("*instantiate", 2..=2, |h, a| {
        let args = elements(h, a[1])?.to_vec();
        new_instance(h, a[0], &args)
    });
    library.method(Class::Type, "__call__", 0..=ANY, call_class);
    library.constructor(Class::Type, 1..=1, |h, a| Ok(h.class_of(a[0])));
    library.constructor(Class::NoneType, 0..=0, |h, _| Ok(h.fixed.none));
    library.constructor(Class::NotImplementedType, 0..=0, |h, _| Ok(h.fixed.not_implemented));
    library.method(Class::Object, "__init__", 0..=0, |h, _| Ok(h.fixed.none));

    library.function("*is", 2..=2, |h, a| Ok(h.bool(h.is_same(a[0], a[1]))));
    library.function("*id", 1..=1, |h, a| Ok(h.new_int(a[0].index() as i64)));
    library.function("*isinstance", 2..=2, |h, a| {
        arguments::class(h, a[1])?;
        Ok(h.bool(h.descends(h.class_of(a[0]), a[1])))
    });
    library.function("isinstance", 2..=2, |h, a| descends_from_any(h, h.class_of(a[0]), a[1]));
    library.function("issubclass", 2..=2, |h, a| descends_from_any(h, a[0], a[1]));
    library.function("callable", 1..=1, |h, a| Ok(h.bool(h.special(a[0], name!("__call__")).is_some())));

    install_attributes(library);
    install_exceptions(library);
}

fn install_attributes(library: &mut Library) {
    library.function("getattr", 2..=3, |h, a| match get_attribute(h, a[0], spelling(h, a[1])?).or(a.get(2).copied()) {
        Some(found) => Ok(found),
        None => Err(h.missing_attribute(a[0], arguments::str(h, a[1])?).into()),
    });
    library.function("hasattr", 2..=2, |h, a| {
        let found = get_attribute(h, a[0], spelling(h, a[1])?);
        Ok(h.bool(found.is_some()))
    });
    library.function("setattr", 3..=3, |h, a| {
        let name = writable(h, a[0], a[1])?;
        h.attributes_mut(a[0]).set(name, a[2]);
        Ok(h.fixed.none)
    });
    library.function("*delattr", 2..=2, |h, a| {
        let name = writable(h, a[0], a[1])?;
        h.object(a[0]).attributes.get(name).ok_or_else(|| h.missing_attribute(a[0], name.as_str()))?;
        h.attributes_mut(a[0]).remove(name);
        Ok(h.fixed.none)
    });
    library.function("*owns", 2..=2, |h, a| {
        Ok(h.bool(h.object(a[0]).attributes.get(Name::new(arguments::str(h, a[1])?)).is_some()))
    });
    library.function("*name", 1..=1, |h, a| {
        get_attribute(h, a[0], Some(name!("__name__"))).ok_or_else(|| h.missing_attribute(a[0], "__name__").into())
    });
    library.function("*super", 3..=3, |h, a| inherited(h, a[0], a[1], Name::new(arguments::str(h, a[2])?)));
}

fn install_exceptions(library: &mut Library) {
    library.set(Class::BaseException, "__cause__", library.heap.fixed.none);
    library.set(Class::StopIteration, "value", library.heap.fixed.none);
    library.method(Class::BaseException, "__init__", 0..=ANY, set_args);
    library.method(Class::StopIteration, "__init__", 0..=ANY, |h, a| {
        let value = a.get(1).copied().unwrap_or(h.fixed.none);
        h.attributes_mut(a[0]).set(name!("value"), value);
        set_args(h, a)
    });
    library.function("*exception", 1..=1, |h, a| {
        if is_exception_class(h, a[0]) {
            return call(a[0], &[]);
        }
        if !h.is_instance(a[0], Class::BaseException) {
            return fail(Class::TypeError, "exceptions must derive from BaseException");
        }
        h.attributes_mut(a[0]).remove(name!("*traceback"));
        Ok(a[0])
    });
    library.function("*matches", 2..=2, |h, a| {
        let classes = if let Value::Tuple(classes) = h.value(a[1]) { classes } else { &a[1..] };
        if !classes.iter().all(|&class| is_exception_class(h, class)) {
            return fail(Class::TypeError, "only classes that derive from BaseException can be caught");
        }
        Ok(h.bool(classes.iter().any(|&class| h.descends(h.class_of(a[0]), class))))
    });
}

fn is_exception_class(heap: &Heap, m: Addr) -> bool {
    heap.class_info(m).is_some_and(|class| class.is_exception)
}

fn set_args(heap: &mut Heap, args: &[Addr]) -> Reply {
    let tuple = heap.new_tuple(&args[1..]);
    heap.attributes_mut(args[0]).set(name!("args"), tuple);
    Ok(heap.fixed.none)
}

/// In the prelude, a `class` statement that names a built-in class adds to it.
fn new_class(heap: &mut Heap, name: Addr, base: Addr) -> Reply {
    let (name, parent) = (arguments::text(heap, name)?.clone(), arguments::class(heap, base)?);
    if heap.is_booting
        && let Some(&(class, _)) =
            Class::ALL.iter().find(|(class, _)| class.name() == name.as_str().trim_start_matches('*'))
    {
        return Ok(heap.class(class));
    }
    if parent.is_built_in && !parent.is_exception && parent.base.is_some() {
        let message = format!(
            "'{}' cannot be a base: only object, exceptions and the program's classes can",
            parent.name.as_str()
        );
        return fail(Class::TypeError, message);
    }
    let (is_built_in, is_exception) = (heap.is_booting, parent.is_exception);
    let class = ClassInfo { name, base: Some(base), is_built_in, is_exception, has_instances: true };
    Ok(heap.wrap(Value::Class(Rc::new(class))))
}

fn new_instance(heap: &mut Heap, class: Addr, args: &[Addr]) -> Reply {
    match arguments::class(heap, class)? {
        ClassInfo { has_instances: true, .. } => Ok(heap.new_instance(class, args)),
        ClassInfo { name, .. } => fail(Class::TypeError, format!("cannot create '{}' instances", name.as_str())),
    }
}

/// `type.__call__`
fn call_class(heap: &mut Heap, args: &[Addr]) -> Reply {
    let (class, args) = (args[0], &args[1..]);
    if let Some(constructor) = heap.object(class).attributes.get(name!("*new")) {
        return call(constructor, args);
    }
    let instance = new_instance(heap, class, args)?;
    let Some(init) = heap.find(class, name!("__init__")) else { return Ok(instance) };
    let args = [&[instance], args].concat();
    match heap.value(init) {
        Value::Magic(magic) if magic.name == name!("__init__") => {
            invoke(&magic.clone(), heap, &args, None).and(Ok(instance))
        }
        _ => {
            let args = heap.new_tuple(&args);
            hand_over(heap, "*initialise", &[instance, init, args, heap.fixed.none])
        }
    }
}

/// `candidates` is a class, or a tuple of candidates.
fn descends_from_any(heap: &Heap, class: Addr, candidates: Addr) -> Reply {
    let (mut pending, mut seen, mut next) = (Vec::new(), FxHashSet::default(), Some(candidates));
    while let Some(candidate) = next {
        match heap.value(candidate) {
            Value::Class(_) if arguments::class(heap, class).map(|_| heap.descends(class, candidate))? => {
                return Ok(heap.bool(true));
            }
            Value::Class(_) => {}
            Value::Tuple(more) => pending.extend(more.iter().rev().filter(|&&m| seen.insert(m))),
            _ => return mismatch(heap, "a class or a tuple of classes", candidate),
        }
        next = pending.pop();
    }
    Ok(heap.bool(false))
}

/// The attribute that the str `m` names; `None` for a starred one, which Python cannot reach.
fn spelling(heap: &Heap, m: Addr) -> Reply<Option<Name>> {
    let name = arguments::str(heap, m)?;
    Ok((!name.starts_with('*')).then(|| Name::new(name)))
}

fn writable(heap: &Heap, m: Addr, name: Addr) -> Reply<Name> {
    let Some(name) = spelling(heap, name)? else {
        return fail(Class::AttributeError, "a starred name is not writable");
    };
    heap.check_writable(m, name)?;
    Ok(name)
}

/// As GETATTR, except that a method has the name of its function, and every class has `__call__`.
fn get_attribute(heap: &mut Heap, m: Addr, name: Option<Name>) -> Option<Addr> {
    let owner = match heap.value(m) {
        &Value::Method(_, f) if name == Some(name!("__name__")) => f,
        _ => m,
    };
    let of_type =
        || heap.special(m, name!("__call__")).filter(|_| name == Some(name!("__call__"))).map(Attribute::Method);
    heap.attribute(owner, name?).or_else(of_type).map(|attribute| materialise(heap, m, attribute))
}

fn materialise(heap: &mut Heap, m: Addr, attribute: Attribute) -> Addr {
    match attribute {
        Attribute::Found(found) | Attribute::OfClass(found) => found,
        Attribute::Name(name) => heap.new_str(name),
        Attribute::Method(f) => heap.wrap(Value::Method(m, f)),
    }
}

/// `super(class, m).name`
fn inherited(heap: &mut Heap, class: Addr, m: Addr, name: Name) -> Reply {
    let (base, is_subclass) = (arguments::class(heap, class)?.base, heap.descends(m, class));
    if !is_subclass && !heap.descends(heap.class_of(m), class) {
        return fail(Class::TypeError, "super(C, x) needs x to be an instance or a subclass of C");
    }
    match base.and_then(|base| heap.find(base, name)) {
        Some(found) if is_subclass => Ok(found),
        Some(found) => Ok(materialise(heap, m, heap.class_attribute(found))),
        None => fail(Class::AttributeError, format!("'super' object has no attribute '{name}'")),
    }
}
