//! Equality, order, searching and sorting, for as long as no method of the program's is involved.

use std::cmp::Ordering;

use semlab_core::state::Addr;
use semlab_core::{name, reserve};

use super::arguments::{self, elements, position};
use super::{Library, hand_over};
use crate::heap::Heap;
use crate::value::{Class, Dict, Reply, Value, int_of};

/// Containers nested deeper than this are left to the prelude, which does not use the Rust stack.
const DEEPEST: usize = 6;

type Test = fn(Ordering) -> bool;

const ORDERINGS: [(&str, Test); 4] = [
    ("__lt__", Ordering::is_lt),
    ("__le__", Ordering::is_le),
    ("__gt__", Ordering::is_gt),
    ("__ge__", Ordering::is_ge),
];
const EQUALITIES: [(&str, Test); 2] = [("__eq__", Ordering::is_eq), ("__ne__", Ordering::is_ne)];

pub(super) fn install(library: &mut Library) {
    install_defaults(library);
    for (name, test) in EQUALITIES.into_iter().chain(ORDERINGS) {
        library.method(Class::Int, name, 1..=1, move |h, a| {
            let operands = h.value(a[0]).to_int().zip(h.value(a[1]).to_int());
            Ok(operands.map_or(h.fixed.not_implemented, |(a, b)| h.bool(test(a.cmp(&b)))))
        });
    }
    for class in [Class::Str, Class::List, Class::Tuple, Class::Slice, Class::Dict, Class::Range, Class::Method] {
        for (name, test) in EQUALITIES {
            let wanted = test(Ordering::Equal);
            relation(library, class, name, move |h, a, b| Ok(equal(h, a, b, 0)?.map(|equal| equal == wanted)));
        }
    }
    for class in [Class::Str, Class::List, Class::Tuple, Class::Slice] {
        for (name, test) in ORDERINGS {
            relation(library, class, name, move |h, a, b| Ok(order(h, a, b, 0)?.map(test)));
        }
    }
    for class in [Class::List, Class::Tuple] {
        library.method(class, "__contains__", 1..=1, |h, a| match find(h, elements(h, a[0])?, a[1])? {
            Some(found) => Ok(h.bool(found.is_some())),
            None => hand_over(h, "*search_items", a),
        });
    }
    library.function("*find", 4..=4, find_between);
    library.function("*order", 1..=1, sorting_order);
    library.function("*select", 2..=2, |h, a| {
        let (items, indices) = (elements(h, a[0])?, elements(h, a[1])?);
        let item = |&m| Ok(arguments::count(h, m)?.and_then(|index| items.get(index).copied()).unwrap_or(h.fixed.none));
        let selected = indices.iter().map(item).collect::<Reply<_>>()?;
        Ok(h.new_list(selected))
    });
}

/// The comparisons of `object`.
fn install_defaults(library: &mut Library) {
    library.method(Class::Object, "__eq__", 1..=1, |h, a| Ok(if_same(h, a, true)));
    library.method(Class::Object, "__ne__", 1..=1, |h, a| match h.overrides(a[0], name!("__eq__")) {
        true => hand_over(h, "*negate_equality", a),
        false => Ok(if_same(h, a, false)),
    });
    for (name, _) in ORDERINGS {
        library.method(Class::Object, name, 1..=1, |h, _| Ok(h.fixed.not_implemented));
    }
}

fn if_same(heap: &Heap, args: &[Addr], answer: bool) -> Addr {
    if heap.is_same(args[0], args[1]) { heap.bool(answer) } else { heap.fixed.not_implemented }
}

/// Installs a comparison between two objects of `class`. Where `decide` cannot, the prelude does.
fn relation(
    library: &mut Library,
    class: Class,
    name: &'static str,
    decide: impl Fn(&Heap, Addr, Addr) -> Reply<Option<bool>> + 'static,
) {
    library.method(class, name, 1..=1, move |h, a| {
        if h.class_of(a[0]) != h.class_of(a[1]) {
            return Ok(h.fixed.not_implemented);
        }
        if let Some(answer) = decide(h, a[0], a[1])? {
            return Ok(h.bool(answer));
        }
        let comparison = h.builtins[format!("*{name}").as_str()];
        hand_over(
            h,
            if class == Class::Dict { "*compare_dicts" } else { "*compare_sequences" },
            &[a[0], a[1], comparison],
        )
    });
}

/// The parts by which two lists, tuples or slices are compared.
fn sequences<'a>(a: &'a Value, b: &'a Value) -> Option<(&'a [Addr], &'a [Addr])> {
    match (a, b) {
        (Value::Slice(a), Value::Slice(b)) => Some((a, b)),
        _ => a.elements().zip(b.elements()).filter(|_| a.class() == b.class()),
    }
}

/// Whether `a is b or a == b`; `None` if only the prelude can tell.
fn equal(heap: &Heap, a: Addr, b: Addr, depth: usize) -> Reply<Option<bool>> {
    let (x, y) = (heap.value(a), heap.value(b));
    let has_own_equality =
        |m| matches!(heap.value(m), Value::Object(_) | Value::View(..)) && heap.overrides(m, name!("__eq__"));
    Ok(Some(match (x, y) {
        _ if a == b => true,
        (Value::Int(_) | Value::Bool(_), Value::Int(_) | Value::Bool(_)) => x.to_int() == y.to_int(),
        (Value::Str(x), Value::Str(y)) => x == y,
        (Value::Range(x), Value::Range(y)) => x.essence()? == y.essence()?,
        (&Value::Method(x, f), &Value::Method(y, g)) => f == g && heap.is_same(x, y),
        _ if depth > DEEPEST || has_own_equality(a) || has_own_equality(b) => return Ok(None),
        (Value::Dict(x), Value::Dict(y)) => return equal_dicts(heap, x, y, depth),
        (Value::List(x), Value::List(y)) if x.len() != y.len() => false,
        _ => match sequences(x, y) {
            Some((x, y)) => return Ok(common_prefix(heap, x, y, depth)?.map(|same| same == x.len().max(y.len()))),
            None => heap.is_same(a, b),
        },
    }))
}

fn equal_dicts(heap: &Heap, a: &Dict, b: &Dict, depth: usize) -> Reply<Option<bool>> {
    if a.len() != b.len() {
        return Ok(Some(false));
    }
    reserve(a.len())?;
    for (key, x) in a.iter() {
        match b.get(&heap.key(key)?).map_or(Ok(Some(false)), |y| equal(heap, x, y, depth + 1))? {
            Some(true) => {}
            other => return Ok(other),
        }
    }
    Ok(Some(true))
}

/// How many leading elements are equal.
fn common_prefix(heap: &Heap, a: &[Addr], b: &[Addr], depth: usize) -> Reply<Option<usize>> {
    for (index, (&x, &y)) in a.iter().zip(b).enumerate() {
        reserve(1)?;
        match equal(heap, x, y, depth + 1)? {
            Some(true) => {}
            other => return Ok(other.map(|_| index)),
        }
    }
    Ok(Some(a.len().min(b.len())))
}

/// `None` if only the prelude can tell, or if there is no order and it has an error to raise.
fn order(heap: &Heap, a: Addr, b: Addr, depth: usize) -> Reply<Option<Ordering>> {
    let (x, y) = (heap.value(a), heap.value(b));
    if let (Value::Str(x), Value::Str(y)) = (x, y) {
        return Ok(Some(x.as_str().cmp(y.as_str())));
    }
    let Some((x, y)) = sequences(x, y) else { return Ok(x.to_int().zip(y.to_int()).map(|(x, y)| x.cmp(&y))) };
    let Some(same) = common_prefix(heap, x, y, depth)? else { return Ok(None) };
    match x.get(same).zip(y.get(same)) {
        Some((&x, &y)) if depth <= DEEPEST => order(heap, x, y, depth + 1),
        Some(_) => Ok(None),
        None => Ok(Some(x.len().cmp(&y.len()))),
    }
}

/// The index of the first element equal to `wanted`, if there is one; `None` if only the prelude can tell.
fn find(heap: &Heap, elements: &[Addr], wanted: Addr) -> Reply<Option<Option<usize>>> {
    for (index, &element) in elements.iter().enumerate() {
        reserve(1)?;
        match equal(heap, element, wanted, 0)? {
            Some(false) => {}
            other => return Ok(other.map(|_| Some(index))),
        }
    }
    Ok(Some(None))
}

/// `*find(sequence, wanted, start, stop)`: an index, or -1.
fn find_between(heap: &mut Heap, args: &[Addr]) -> Reply {
    let all = elements(heap, args[0])?;
    let start = position(heap, args[2], all.len())?.min(all.len());
    let stop = position(heap, args[3], all.len())?.clamp(start, all.len());
    match find(heap, &all[start..stop], args[1])? {
        Some(found) => Ok(heap.new_int(found.map_or(-1, |index| (start + index) as i64))),
        None => {
            let [start, stop] = [start, stop].map(|bound| heap.new_int(int_of(bound)));
            hand_over(heap, "*find_between", &[args[0], args[1], start, stop])
        }
    }
}

/// `*order(keys)`: the indices of `keys`, stably sorted by them.
fn sorting_order(heap: &mut Heap, args: &[Addr]) -> Reply {
    let keys = elements(heap, args[0])?;
    if !keys.iter().try_fold(true, |all, &key| Ok::<_, semlab_core::Halt>(all && is_alike(heap, keys[0], key, 0)?))? {
        return hand_over(heap, "*merge_sort", args);
    }
    arguments::reserve_objects(keys.len())?;
    let mut indices: Vec<usize> = (0..keys.len()).collect();
    indices.sort_by(|&i, &j| order_alike(heap, keys[i], keys[j]));
    let indices = indices.into_iter().map(|index| heap.new_int(int_of(index))).collect();
    Ok(heap.new_list(indices))
}

/// Whether both are ints, or strs, or sequences of one class and length whose elements are alike in turn.
fn is_alike(heap: &Heap, a: Addr, b: Addr, depth: usize) -> Result<bool, semlab_core::Halt> {
    reserve(1)?;
    match (heap.value(a), heap.value(b)) {
        (Value::Int(_) | Value::Bool(_), Value::Int(_) | Value::Bool(_)) | (Value::Str(_), Value::Str(_)) => Ok(true),
        (x, y) => match sequences(x, y).filter(|(x, y)| x.len() == y.len() && depth < DEEPEST) {
            Some((x, y)) => x.iter().zip(y).try_fold(true, |all, (&x, &y)| Ok(all && is_alike(heap, x, y, depth + 1)?)),
            None => Ok(false),
        },
    }
}

/// Objects that are alike are totally ordered.
fn order_alike(heap: &Heap, a: Addr, b: Addr) -> Ordering {
    match (heap.value(a), heap.value(b)) {
        (Value::Str(x), Value::Str(y)) => x.as_str().cmp(y.as_str()),
        (x, y) => match sequences(x, y) {
            Some((x, y)) => {
                let mut orders = x.iter().zip(y).map(|(&x, &y)| order_alike(heap, x, y));
                orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
            }
            None => x.to_int().cmp(&y.to_int()),
        },
    }
}
