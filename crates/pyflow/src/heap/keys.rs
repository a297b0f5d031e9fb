//! Objects as the keys of dicts.

use semlab_core::state::Addr;
use semlab_core::{name, reserve};

use super::Heap;
use crate::value::{Class, Key, Reply, Value, fail};

impl Heap {
    /// The key that `m` stands for, or a TypeError if it is unhashable.
    #[inline]
    pub(crate) fn key(&self, m: Addr) -> Reply<Key> {
        Ok(match self.value(m) {
            Value::Int(n) => Key::Int(n.clone()),
            Value::Bool(b) => Key::Int(i64::from(*b).into()),
            Value::Str(text) => Key::Str(text.clone()),
            Value::None => Key::None,
            Value::NotImplemented => Key::NotImplemented,
            Value::Tuple(_) | Value::Range(_) | Value::Method(..) => self.compound_key(m)?,
            _ if self.overrides(m, name!("__eq__")) => {
                return fail(Class::TypeError, format!("unhashable type: '{}'", self.type_name(m)));
            }
            _ => Key::Identity(m),
        })
    }

    fn compound_key(&self, m: Addr) -> Reply<Key> {
        let (mut parts, mut pending) = (Vec::new(), vec![m]);
        while let Some(m) = pending.pop() {
            reserve(size_of::<Key>())?;
            let value = self.value(m);
            let open = |count| Key::Open(value.class() as u8, count);
            match value {
                Value::Tuple(elements) => {
                    parts.push(open(elements.len()));
                    pending.extend(elements.iter().rev());
                }
                Value::Range(range) => parts.extend([open(3)].into_iter().chain(range.essence()?.map(Key::Int))),
                Value::Method(receiver, f) => parts.extend([open(2), Key::Identity(*receiver), Key::Identity(*f)]),
                _ => parts.push(self.key(m)?),
            }
        }
        Ok(Key::Compound(parts.into()))
    }
}
