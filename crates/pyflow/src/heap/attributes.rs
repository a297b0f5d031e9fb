//! Reading and writing attributes, for the machine's rules and for `getattr` and `setattr` alike.

use semlab_core::state::Addr;
use semlab_core::{Name, name};

use super::Heap;
use crate::syntax::python_name;
use crate::value::{Class, Failure, Text, Value};

/// Where an attribute was found. Each has a GETATTR rule.
pub(crate) enum Attribute {
    Found(Addr),
    Name(Text),
    /// A function of the object's class.
    Method(Addr),
    /// Anything else of the object's class.
    OfClass(Addr),
}

impl Heap {
    /// FIND(c, a)
    #[inline]
    pub(crate) fn find(&self, mut class: Addr, a: Name) -> Option<Addr> {
        loop {
            match self.object(class).attributes.get(a) {
                None => class = self.class_info(class)?.base?,
                found => return found,
            }
        }
    }

    /// FIND in the class of `m`, which is where special methods are looked for.
    #[inline]
    pub(crate) fn special(&self, m: Addr, a: Name) -> Option<Addr> {
        self.find(self.class_of(m), a)
    }

    /// Whether the class of `m` has a special method `a` other than that of `object`.
    pub(crate) fn overrides(&self, m: Addr, a: Name) -> bool {
        self.special(m, a) != self.find(self.class(Class::Object), a)
    }

    #[inline]
    pub(crate) fn attribute(&self, m: Addr, a: Name) -> Option<Attribute> {
        let object = self.object(m);
        if a == name!("__class__") {
            return Some(Attribute::Found(object.class));
        }
        let is_class = object.class == self.class(Class::Type);
        if let Some(found) = if is_class { self.find(m, a) } else { object.attributes.get(a) } {
            return Some(Attribute::Found(found));
        }
        if a == name!("__name__")
            && let Some(name) = self.name_of(m)
        {
            return Some(Attribute::Name(name));
        }
        self.find(object.class, a).filter(|_| !is_class).map(|found| self.class_attribute(found))
    }

    /// How something that was found in a class is seen through an instance.
    #[inline]
    pub(crate) fn class_attribute(&self, found: Addr) -> Attribute {
        match self.class_of(found) == self.class(Class::Function) {
            true => Attribute::Method(found),
            false => Attribute::OfClass(found),
        }
    }

    /// The name of a class or a function.
    pub(crate) fn name_of(&self, m: Addr) -> Option<Text> {
        match self.value(m) {
            Value::Class(class) => Some(class.name.clone()),
            Value::Closure(_, body, _) => Some(python_name(body.name).into()),
            Value::Magic(magic) => Some(magic.name.as_str().into()),
            _ => None,
        }
    }

    #[cold]
    pub(crate) fn missing_attribute(&self, m: Addr, a: &str) -> Failure {
        let message = match self.class_info(m) {
            Some(class) => format!("type object '{}' has no attribute '{a}'", class.name.as_str()),
            None => format!("'{}' object has no attribute '{a}'", self.type_name(m)),
        };
        Failure::new(Class::AttributeError, message)
    }

    /// Fails unless the attribute `a` of `m` may be set or deleted.
    #[inline]
    pub(crate) fn check_writable(&self, m: Addr, a: Name) -> Result<(), Failure> {
        let is_open = match self.value(m) {
            Value::Object(instance) => instance.class != self.class(Class::Object),
            Value::Class(class) => !class.is_built_in || self.is_booting,
            Value::Closure(_, body, _) => !body.is_library() || self.is_booting,
            _ => false,
        };
        if is_open && a != name!("__class__") { Ok(()) } else { Err(self.read_only(m, a)) }
    }

    #[cold]
    fn read_only(&self, m: Addr, a: Name) -> Failure {
        let (class, owner) = match self.class_info(m) {
            Some(class) => (Class::TypeError, format!("the class '{}'", class.name.as_str())),
            None => (Class::AttributeError, format!("an object of class '{}'", self.type_name(m))),
        };
        Failure::new(class, format!("cannot change the attribute '{a}' of {owner}"))
    }
}
