//! The binary operators: which special methods each tries, and in what order.

use semlab_core::Name;
use semlab_core::state::Addr;

use super::{Library, arguments, call_at_once, hand_over};
use crate::heap::Heap;
use crate::value::{Class, Reply, Value, fail};

/// The arithmetic operators, by the stem of their methods' names.
const ARITHMETIC: [(&str, &str); 12] = [
    ("+", "add"),
    ("-", "sub"),
    ("*", "mul"),
    ("//", "floordiv"),
    ("%", "mod"),
    ("**", "pow"),
    ("<<", "lshift"),
    (">>", "rshift"),
    ("&", "and"),
    ("|", "or"),
    ("^", "xor"),
    ("divmod()", "divmod"),
];

/// The comparisons, each with the stem of its reflection.
const COMPARISONS: [(&str, &str, &str); 6] = [
    ("==", "eq", "eq"),
    ("!=", "ne", "ne"),
    ("<", "lt", "gt"),
    ("<=", "le", "ge"),
    (">", "gt", "lt"),
    (">=", "ge", "le"),
];

#[derive(Clone, Copy)]
pub(crate) struct Operator {
    symbol: &'static str,
    /// `__add__`
    pub(crate) method: Name,
    /// `__radd__`
    pub(crate) reflected: Name,
    /// `__iadd__`; a comparison has none.
    pub(crate) in_place: Option<Name>,
}

/// The things to try for `a op b`, in order.
#[derive(Clone, Copy, PartialEq)]
enum Stage {
    InPlace,
    Left,
    Reflected,
}

const STAGES: [Stage; 3] = [Stage::InPlace, Stage::Left, Stage::Reflected];

impl Operator {
    fn all() -> &'static [Self] {
        static ALL: std::sync::LazyLock<Vec<Operator>> = std::sync::LazyLock::new(|| {
            let special = |prefix: &str, stem: &str| Name::new(&format!("__{prefix}{stem}__"));
            let arithmetic = ARITHMETIC.map(|(symbol, stem)| Operator {
                symbol,
                method: special("", stem),
                reflected: special("r", stem),
                in_place: Some(special("i", stem)),
            });
            let comparisons = COMPARISONS.map(|(symbol, stem, reflected)| Operator {
                symbol,
                method: special("", stem),
                reflected: special("", reflected),
                in_place: None,
            });
            arithmetic.into_iter().chain(comparisons).collect()
        });
        &ALL
    }

    pub(crate) fn written(symbol: &str) -> Option<Self> {
        Self::all().iter().copied().find(|operator| operator.symbol == symbol)
    }

    /// Whether a class of a Python program may have a method called `name` for some operator.
    pub(crate) fn uses(name: Name) -> bool {
        let is_method = |op: &Self| op.method == name || op.reflected == name || op.in_place == Some(name);
        Self::all().iter().any(|op| op.symbol != "divmod()" && is_method(op))
    }

    /// Tries each stage from `first` on. At a method that is not magic, the prelude takes over and may resume.
    #[inline]
    fn apply(self, heap: &mut Heap, a: Addr, b: Addr, first: usize) -> Reply {
        for (index, stage) in STAGES.into_iter().enumerate().skip(first) {
            let (name, operands) = match stage {
                // In `list += x`, a reflected method of the program's comes before extending the list.
                Stage::InPlace if self.is_reflected_first(heap, a, b) => continue,
                Stage::InPlace => (self.in_place.unwrap_or(self.method), [a, b]),
                Stage::Left => (self.method, [a, b]),
                Stage::Reflected if self.in_place.is_some() && heap.class_of(a) == heap.class_of(b) => continue,
                Stage::Reflected => (self.reflected, [b, a]),
            };
            let Some(method) = heap.special(operands[0], name) else { continue };
            let Some(reply) = call_at_once(heap, method, &operands) else {
                let (symbol, next) = (heap.new_str(self.symbol), heap.new_int(index as i64 + 1));
                return hand_over(heap, "*attempt", &[method, operands[0], operands[1], a, b, symbol, next]);
            };
            let result = reply?;
            if !matches!(heap.value(result), Value::NotImplemented) {
                return Ok(result);
            }
        }
        self.give_up(heap, a, b)
    }

    fn is_reflected_first(self, heap: &Heap, a: Addr, b: Addr) -> bool {
        heap.class_of(a) == heap.class(Class::List)
            && heap.object(b).value.is_none()
            && heap.special(b, self.reflected).is_some()
    }

    fn give_up(self, heap: &Heap, a: Addr, b: Addr) -> Reply {
        if let symbol @ ("==" | "!=") = self.symbol {
            return Ok(heap.bool(heap.is_same(a, b) == (symbol == "==")));
        }
        let (a, b) = (heap.type_name(a), heap.type_name(b));
        fail(Class::TypeError, format!("unsupported operand type(s) for {}: '{a}' and '{b}'", self.symbol))
    }
}

pub(super) fn install(library: &mut Library) {
    for &op in Operator::all() {
        let whole = if op.symbol == "divmod()" { "divmod".into() } else { format!("*{}", op.method) };
        library.function(&whole, 2..=2, move |h, a| op.apply(h, a[0], a[1], Stage::Left as usize));
        if let Some(in_place) = op.in_place {
            library
                .function(&format!("*{in_place}"), 2..=2, move |h, a| op.apply(h, a[0], a[1], Stage::InPlace as usize));
        }
    }
    library.function("*reflect", 3..=3, |h, a| {
        let name = arguments::str(h, a[2])?;
        match Operator::all().iter().find(|op| op.reflected.as_str() == name) {
            Some(op) => op.apply(h, a[0], a[1], Stage::Reflected as usize),
            None => fail(Class::ValueError, format!("'{name}' is not the reflection of an operator")),
        }
    });
    library.function("*resume", 4..=4, |h, a| {
        match (Operator::written(arguments::str(h, a[2])?), arguments::count(h, a[3])?) {
            (Some(op), Some(stage)) => op.apply(h, a[0], a[1], stage),
            _ => fail(Class::ValueError, "expected an operator and a stage"),
        }
    });
}
