//! The methods that change a list. Those that compare its elements are in the prelude.

use std::rc::Rc;

use semlab_core::state::Addr;

use super::arguments::{self, elements, reserve_elements};
use super::sequences::{self, Stride, Subscript};
use super::{Library, hand_over, iterators};
use crate::heap::Heap;
use crate::value::{Class, Reply, Value, fail};

pub(super) fn install(library: &mut Library) {
    library.method(Class::List, "append", 1..=1, |h, a| change(h, a[0], |list| list.push(a[1])));
    library.method(Class::List, "clear", 0..=0, |h, a| change(h, a[0], |list| *list = Vec::new()));
    library.method(Class::List, "reverse", 0..=0, |h, a| change(h, a[0], |list| list.reverse()));
    library.method(Class::List, "copy", 0..=0, |h, a| {
        let all = elements(h, a[0])?;
        reserve_elements(all.len())?;
        Ok(h.new_list(all.to_vec()))
    });
    library.method(Class::List, "insert", 2..=2, |h, a| {
        let len = elements(h, a[0])?.len();
        let index = arguments::word(h, a[1]).and(arguments::position(h, a[1], len))?;
        change(h, a[0], |list| list.insert(index.min(len), a[2]))
    });
    library.method(Class::List, "pop", 0..=1, pop);
    library.method(Class::List, "extend", 1..=1, |h, a| extend(h, a, h.fixed.none));
    library.method(Class::List, "__iadd__", 1..=1, |h, a| extend(h, a, a[0]));
    library.method(Class::List, "__imul__", 1..=1, |h, a| match sequences::repeated(h, a[0], a[1])? {
        Some(value) => {
            *h.value_mut(a[0]) = value;
            Ok(a[0])
        }
        None => Ok(h.fixed.not_implemented),
    });
    library.method(Class::List, "__setitem__", 2..=2, |h, a| match Subscript::of(h, a[0], a[1])? {
        Subscript::Index(index) => change(h, a[0], |list| list[index] = a[2]),
        Subscript::Slice(stride) => match iterators::items(h, a[2], usize::MAX)? {
            Some(items) => replace(h, a[0], stride, items),
            None => hand_over(h, "*assign_lazily", a),
        },
    });
    library.method(Class::List, "__delitem__", 1..=1, |h, a| match Subscript::of(h, a[0], a[1])? {
        Subscript::Index(index) => change(h, a[0], |list| _ = list.remove(index)),
        Subscript::Slice(stride) => change(h, a[0], |list| delete(list, stride)),
    });
    for name in ["append", "extend"] {
        let method = library.heap.find(library.heap.class(Class::List), semlab_core::Name::new(name));
        library.define(&format!("*{name}"), method.expect("it was installed above"));
    }
}

/// Changes the list `m` in place, and gives `None`.
#[inline]
fn change(heap: &mut Heap, m: Addr, change: impl FnOnce(&mut Vec<Addr>)) -> Reply {
    if let Value::List(list) = heap.value_mut(m) {
        change(Rc::make_mut(list));
    }
    Ok(heap.fixed.none)
}

fn pop(heap: &mut Heap, args: &[Addr]) -> Reply {
    let all = elements(heap, args[0])?;
    let index = args.get(1).map_or(Ok(-1), |&m| arguments::word(heap, m))?;
    let index = usize::try_from(if index < 0 { index + all.len() as i64 } else { index }).unwrap_or(usize::MAX);
    match all.get(index) {
        Some(&popped) => change(heap, args[0], |list| _ = list.remove(index)).and(Ok(popped)),
        None if all.is_empty() => fail(Class::IndexError, "pop from empty list"),
        None => fail(Class::IndexError, "pop index out of range"),
    }
}

fn extend(heap: &mut Heap, args: &[Addr], result: Addr) -> Reply {
    match iterators::items(heap, args[1], usize::MAX)? {
        Some(items) => change(heap, args[0], |list| list.extend(items)).and(Ok(result)),
        None => hand_over(heap, "*extend_lazily", &[args[0], args[1], result]),
    }
}

fn replace(heap: &mut Heap, m: Addr, stride: Stride, items: Vec<Addr>) -> Reply {
    if stride.step == 1 {
        let start = stride.start as usize;
        return change(heap, m, |list| _ = list.splice(start..start + stride.count, items));
    }
    if items.len() != stride.count {
        let (given, wanted) = (items.len(), stride.count);
        return fail(Class::ValueError, format!("cannot assign {given} items to an extended slice of {wanted}"));
    }
    change(heap, m, |list| stride.indices().zip(items).for_each(|(index, item)| list[index] = item))
}

fn delete(list: &mut Vec<Addr>, stride: Stride) {
    if stride.step == 1 {
        list.drain(stride.start as usize..stride.start as usize + stride.count);
    } else {
        let mut is_kept = vec![true; list.len()];
        stride.indices().for_each(|index| is_kept[index] = false);
        let mut is_kept = is_kept.into_iter();
        list.retain(|_| is_kept.next() == Some(true));
    }
}
