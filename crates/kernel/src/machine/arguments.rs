//! `vs`, and fitting it to a function's parameters.

use semlab_core::Name;
use semlab_core::state::{Mark, Marker};

use crate::syntax::{Function, Thunk};
use crate::value::Value;

/// `ValueA` puts values in front, so both lists have their first value last.
#[derive(Clone, Default)]
pub(crate) struct Values {
    pub(crate) positional: Vec<Value>,
    pub(crate) named: Vec<(Name, Value)>,
}

/// Why values cannot be bound to parameters as they are.
pub(super) enum Gap {
    Mismatch(String),
    /// The parameter with this index is absent, and has this default.
    Default(u32, Thunk),
}

impl Values {
    /// `v::vs`
    #[inline(always)]
    pub(super) fn prepend(&mut self, name: Option<Name>, v: Value) {
        match name {
            None => self.positional.push(v),
            Some(name) => self.named.push((name, v)),
        }
    }

    /// The positional values, first to last, leaving none.
    pub(super) fn take_in_order(&mut self) -> Vec<Value> {
        self.positional.drain(..).rev().collect()
    }

    /// Makes these one positional value for each parameter of `f`.
    #[inline(always)]
    pub(super) fn arrange(&mut self, f: &Function) -> Result<(), Gap> {
        let fits = self.named.is_empty() && self.positional.len() == f.positional && f.positional == f.params.len();
        if fits { Ok(()) } else { self.rearrange(f) }
    }

    fn rearrange(&mut self, f: &Function) -> Result<(), Gap> {
        let given = self.positional.len();
        if let Some(why) = f.mismatch(given, self.named.iter().map(|&(name, _)| name)) {
            return Err(Gap::Mismatch(why));
        }
        for (index, param) in f.params.iter().enumerate().skip(given) {
            if let Some(default) = param.default
                && self.named.iter().all(|&(name, _)| name != param.name)
            {
                return Err(Gap::Default(index as u32, default));
            }
        }
        let rest = f.params[given..].iter().rev().map(|param| {
            let index = self.named.iter().position(|&(name, _)| name == param.name);
            index.map(|index| self.named.swap_remove(index).1).unwrap_or_default()
        });
        self.positional.splice(..0, rest);
        Ok(())
    }

    /// Gives the parameter of `f` that has this index its default value. Absent ones before it have none.
    pub(super) fn supply(&mut self, f: &Function, index: usize, v: Value) {
        if index < f.positional {
            let skipped = std::iter::repeat_n(Value::Null, index - self.positional.len());
            self.positional.splice(..0, [v].into_iter().chain(skipped));
        } else {
            self.named.insert(0, (f.params[index].name, v));
        }
    }
}

impl Mark for Values {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        self.positional.mark(marker);
        self.named.iter().for_each(|(_, v)| v.mark(marker));
    }
}
