//! The heap `H`, seen as objects.

mod attributes;
mod keys;
mod show;

use std::rc::Rc;

use rustc_hash::FxHashMap;
use semlab_core::state::{Addr, Store};
use semlab_core::{Int, name};

pub(crate) use self::attributes::Attribute;
pub(crate) use self::show::Style;
use crate::value::{Arguments, Bindings, Class, ClassInfo, Failure, Object, Scope, Text, Value};

/// The built-in scope, by name.
pub(crate) type Builtins = FxHashMap<&'static str, Addr>;

#[derive(Clone)]
pub(crate) struct Heap {
    pub(crate) store: Store<Value>,
    pub(crate) fixed: Fixed,
    pub(crate) builtins: Rc<Builtins>,
    /// While this holds the prelude is running, and may change the built-in classes.
    pub(crate) is_booting: bool,
}

/// The locations that every run has from its start.
#[derive(Clone)]
pub(crate) struct Fixed {
    pub(crate) classes: [Addr; Class::ALL.len()],
    pub(crate) none: Addr,
    pub(crate) not_implemented: Addr,
    pub(crate) booleans: [Addr; 2],
    /// The one object that wraps `undefined`.
    pub(crate) undefined: Addr,
    /// The built-in scope. It keeps all of these alive.
    pub(crate) scope: Addr,
}

impl Heap {
    /// A heap of the built-in classes, still without their methods, and the constants.
    pub(crate) fn new() -> Self {
        let mut store = Store::new();
        // Classes and their class refer to each other, so all are given locations before any is made.
        let classes = std::array::from_fn(|_| store.alloc(Value::None));
        let mut wrapper = |value: Value| {
            let class = classes[value.class() as usize];
            Value::Object(Object { value: Some(store.alloc(value)), class, attributes: Bindings::default() })
        };
        let class_objects = Class::ALL.iter().map(|&(class, base)| {
            wrapper(Value::Class(Rc::new(ClassInfo {
                name: class.name().into(),
                base: (class != base).then_some(classes[base as usize]),
                is_built_in: true,
                is_exception: class.is_exception(),
                has_instances: class == Class::Object || class.is_exception(),
            })))
        });
        let class_objects: Vec<Value> = class_objects.collect();
        let constants = [Value::None, Value::NotImplemented, Value::Bool(false), Value::Bool(true), Value::Undefined];
        let [none, not_implemented, no, yes, undefined] = constants.map(wrapper).map(|object| store.alloc(object));
        classes.iter().zip(class_objects).for_each(|(&m, object)| store[m] = object);
        let scope = store.alloc(Value::None);
        let fixed = Fixed { classes, none, not_implemented, booleans: [no, yes], undefined, scope };
        Self { store, fixed, builtins: Rc::default(), is_booting: true }
    }

    pub(crate) fn set_builtins(&mut self, builtins: Builtins) {
        let Fixed { classes, none, not_implemented, booleans: [no, yes], undefined, scope } = self.fixed;
        let kept = builtins.values().copied().chain(classes).chain([none, not_implemented, no, yes, undefined]);
        self.store[scope] = Value::Scope(Scope { slots: kept.map(Some).collect(), parent: scope });
        self.builtins = Rc::new(builtins);
    }

    #[inline]
    pub(crate) fn class(&self, class: Class) -> Addr {
        self.fixed.classes[class as usize]
    }

    #[inline]
    pub(crate) fn bool(&self, truth: bool) -> Addr {
        self.fixed.booleans[usize::from(truth)]
    }

    /// GETOBJ(H, m)
    #[inline]
    pub(crate) fn wrapper(&self, m: Addr) -> Object {
        Object { value: Some(m), class: self.class(self.store[m].class()), attributes: Bindings::default() }
    }

    /// A new object that wraps `value`: all of NEW at once.
    #[inline]
    pub(crate) fn wrap(&mut self, value: Value) -> Addr {
        let class = value.class();
        self.wrap_as(value, class)
    }

    #[inline]
    pub(crate) fn wrap_as(&mut self, value: Value, class: Class) -> Addr {
        let value = Some(self.store.alloc(value));
        self.store.alloc(Value::Object(Object { value, class: self.class(class), attributes: Bindings::default() }))
    }

    #[inline]
    pub(crate) fn new_int(&mut self, n: impl Into<Int>) -> Addr {
        self.wrap(Value::Int(n.into()))
    }

    pub(crate) fn new_str(&mut self, text: impl Into<Text>) -> Addr {
        self.wrap(Value::Str(text.into()))
    }

    pub(crate) fn new_list(&mut self, elements: Vec<Addr>) -> Addr {
        self.wrap(Value::List(Rc::new(elements)))
    }

    pub(crate) fn new_tuple(&mut self, elements: &[Addr]) -> Addr {
        self.wrap(Value::Tuple(elements.into()))
    }

    /// A bare instance of `class`, which has `args` if it is an exception.
    pub(crate) fn new_instance(&mut self, class: Addr, args: &[Addr]) -> Addr {
        let mut attributes = Bindings::default();
        if self.class_info(class).is_some_and(|class| class.is_exception) {
            attributes.set(name!("args"), self.new_tuple(args));
        }
        self.store.alloc(Value::Object(Object { value: None, class, attributes }))
    }

    pub(crate) fn new_exception(&mut self, Failure { class, arguments }: Failure) -> Addr {
        let argument = match arguments {
            Arguments::None => None,
            Arguments::Message(message) => Some(self.new_str(message)),
            Arguments::Key(key) => Some(key),
        };
        self.new_instance(self.class(class), argument.as_slice())
    }

    #[inline]
    pub(crate) fn object(&self, m: Addr) -> &Object {
        match &self.store[m] {
            Value::Object(object) => object,
            _ => unreachable!("variables, elements and attributes hold objects"),
        }
    }

    #[inline]
    pub(crate) fn attributes_mut(&mut self, m: Addr) -> &mut Bindings {
        match &mut self.store[m] {
            Value::Object(object) => &mut object.attributes,
            _ => unreachable!("variables, elements and attributes hold objects"),
        }
    }

    /// What the object at `m` wraps. For an instance, it is the [`Value::Object`] itself.
    #[inline]
    pub(crate) fn value(&self, m: Addr) -> &Value {
        match &self.store[m] {
            Value::Object(Object { value: Some(value), .. }) => &self.store[*value],
            instance => instance,
        }
    }

    #[inline]
    pub(crate) fn value_mut(&mut self, m: Addr) -> &mut Value {
        let value = self.object(m).value.unwrap_or(m);
        &mut self.store[value]
    }

    #[inline]
    pub(crate) fn class_of(&self, m: Addr) -> Addr {
        self.object(m).class
    }

    #[inline]
    pub(crate) fn class_info(&self, m: Addr) -> Option<&ClassInfo> {
        match self.value(m) {
            Value::Class(class) => Some(class),
            _ => None,
        }
    }

    /// The name of the class of `m`.
    pub(crate) fn type_name(&self, m: Addr) -> &str {
        self.class_info(self.class_of(m)).map_or("object", |class| class.name.as_str())
    }

    #[inline]
    pub(crate) fn is_instance(&self, m: Addr, class: Class) -> bool {
        self.descends(self.class_of(m), self.class(class))
    }

    /// Whether `class` is `ancestor` or has it among its bases.
    #[inline]
    pub(crate) fn descends(&self, mut class: Addr, ancestor: Addr) -> bool {
        while class != ancestor {
            let Some(base) = self.class_info(class).and_then(|class| class.base) else { return false };
            class = base;
        }
        true
    }

    /// `*is(a, b)`
    #[inline]
    pub(crate) fn is_same(&self, a: Addr, b: Addr) -> bool {
        a == b
            || (self.class_of(a) == self.class_of(b)
                && match (self.value(a), self.value(b)) {
                    (Value::Int(a), Value::Int(b)) => a == b,
                    (Value::Bool(a), Value::Bool(b)) => a == b,
                    (Value::Str(a), Value::Str(b)) => a == b,
                    (Value::None | Value::NotImplemented, _) => true,
                    _ => false,
                })
    }
}
