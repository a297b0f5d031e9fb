//! `int` and `bool`.

use num_bigint::BigInt;
use semlab_core::state::Addr;
use semlab_core::{Int, reserve};

use super::arguments::{self, given, int, saturated};
use super::{Library, call, strings};
use crate::heap::Heap;
use crate::value::{Class, Reply, Value, fail, negated};

pub(super) fn install(library: &mut Library) {
    arithmetic(library, "add", |a, b| Ok(a.plus(b)?));
    arithmetic(library, "sub", |a, b| Ok(a.minus(b)?));
    arithmetic(library, "mul", |a, b| Ok(a.times(b)?));
    arithmetic(library, "floordiv", quotient);
    arithmetic(library, "mod", remainder);
    arithmetic(library, "pow", power);
    arithmetic(library, "lshift", shift_left);
    arithmetic(library, "rshift", shift_right);
    bitwise(library, "and", |a, b| a & b, |a, b| a & b);
    bitwise(library, "or", |a, b| a | b, |a, b| a | b);
    bitwise(library, "xor", |a, b| a ^ b, |a, b| a ^ b);
    binary(library, "divmod", |h, a, b, _| {
        let pair = [h.new_int(quotient(a, b)?), h.new_int(remainder(a, b)?)];
        Ok(h.new_tuple(&pair))
    });

    unary(library, "__neg__", |n| Ok(negated(n)));
    unary(library, "__pos__", |n| Ok(n.clone()));
    unary(library, "__abs__", |n| Ok(magnitude(n)));
    unary(library, "__invert__", |n| Ok(Int::from(-1).minus(n)?));

    for (name, prefix, kind) in [("bin", "0b", 'b'), ("oct", "0o", 'o'), ("hex", "0x", 'x')] {
        library.function(name, 1..=1, move |h, a| {
            let n = int(h, a[0])?;
            Ok(h.new_str(format!("{}{prefix}{}", if n.is_negative() { "-" } else { "" }, digits(&n, kind)?)))
        });
    }
    library.function("pow", 2..=3, |h, a| match given(h, a, 2) {
        None => call(h.builtins["*__pow__"], &a[..2]),
        Some(modulus) => Ok(h.new_int(modular_power(int(h, a[0])?, &int(h, a[1])?, &int(h, modulus)?)?)),
    });
    library.constructor(Class::Int, 0..=2, |h, a| Ok(h.new_int(convert(h, a)?)));
}

/// Installs `__stem__` and `__rstem__`. `run` also learns whether both operands are bools.
fn binary(library: &mut Library, stem: &str, run: impl Fn(&mut Heap, &Int, &Int, bool) -> Reply + Copy + 'static) {
    for (prefix, left, right) in [("", 0, 1), ("r", 1, 0)] {
        library.method(Class::Int, &format!("__{prefix}{stem}__"), 1..=1, move |h, args| {
            let (a, b) = (h.value(args[left]), h.value(args[right]));
            let are_bools = matches!((a, b), (Value::Bool(_), Value::Bool(_)));
            match (a.to_int(), b.to_int()) {
                (Some(a), Some(b)) => run(h, &a, &b, are_bools),
                _ => Ok(h.fixed.not_implemented),
            }
        });
    }
}

fn arithmetic(library: &mut Library, stem: &str, run: impl Fn(&Int, &Int) -> Reply<Int> + Copy + 'static) {
    binary(library, stem, move |h, a, b, _| Ok(h.new_int(run(a, b)?)));
}

fn bitwise(library: &mut Library, stem: &str, small: fn(i64, i64) -> i64, big: fn(&BigInt, &BigInt) -> BigInt) {
    binary(library, stem, move |h, a, b, are_bools| match a.to_i64().zip(b.to_i64()) {
        Some((a, b)) if are_bools => Ok(h.bool(small(a, b) != 0)),
        Some((a, b)) => Ok(h.new_int(small(a, b))),
        None => {
            Int::reserve_bits(a.bits().max(b.bits()))?;
            Ok(h.new_int(big(&a.to_big(), &b.to_big())))
        }
    });
}

fn unary(library: &mut Library, name: &str, run: fn(&Int) -> Reply<Int>) {
    library.method(Class::Int, name, 0..=0, move |h, a| {
        let n = int(h, a[0])?;
        Int::reserve_bits(n.bits())?;
        Ok(h.new_int(run(&n)?))
    });
}

fn magnitude(n: &Int) -> Int {
    if n.is_negative() { negated(n) } else { n.clone() }
}

fn quotient(a: &Int, b: &Int) -> Reply<Int> {
    a.floor_quotient(b).map_or_else(|| fail(Class::ZeroDivisionError, "integer division or modulo by zero"), Ok)
}

fn remainder(a: &Int, b: &Int) -> Reply<Int> {
    a.floor_remainder(b).map_or_else(|| fail(Class::ZeroDivisionError, "integer modulo by zero"), Ok)
}

fn power(base: &Int, exponent: &Int) -> Reply<Int> {
    match (exponent.is_negative(), base.is_zero()) {
        (true, true) => return fail(Class::ZeroDivisionError, "0 cannot be raised to a negative power"),
        (true, false) => return fail(Class::ValueError, "a negative power would be a float, and there are none"),
        (false, _) => Int::reserve_bits(base.bits().saturating_sub(1).saturating_mul(saturated(exponent) as u64))?,
    }
    square_and_multiply(base, exponent, |a, b| Ok(a.times(b)?))
}

fn modular_power(mut base: Int, exponent: &Int, modulus: &Int) -> Reply<Int> {
    if modulus.is_zero() {
        return fail(Class::ValueError, "pow() 3rd argument cannot be 0");
    }
    if exponent.is_negative() {
        let Some(inverse) = base.to_big().modinv(&modulus.to_big()) else {
            return fail(Class::ValueError, "base is not invertible for the given modulus");
        };
        base = inverse.into();
    }
    let result = square_and_multiply(&base, &magnitude(exponent), |a, b| remainder(&a.times(b)?, modulus))?;
    remainder(&result, modulus)
}

/// Each product asks the budget, so a long power can be interrupted.
fn square_and_multiply(base: &Int, exponent: &Int, times: impl Fn(&Int, &Int) -> Reply<Int>) -> Reply<Int> {
    let exponent = exponent.to_big();
    (0..exponent.bits()).rev().try_fold(Int::from(1), |result, bit| {
        let square = times(&result, &result)?;
        if exponent.bit(bit) { times(&square, base) } else { Ok(square) }
    })
}

fn shift_count(count: &Int) -> Reply<u64> {
    u64::try_from(saturated(count)).or_else(|_| fail(Class::ValueError, "negative shift count"))
}

fn shift_left(n: &Int, count: &Int) -> Reply<Int> {
    let count = shift_count(count)?;
    match n.to_i64() {
        Some(0) => Ok(0.into()),
        Some(small) if n.bits() + count < 63 => Ok((small << count).into()),
        _ => {
            Int::reserve_bits(n.bits() + count)?;
            Ok((&*n.to_big() << count).into())
        }
    }
}

fn shift_right(n: &Int, count: &Int) -> Reply<Int> {
    let count = shift_count(count)?;
    Int::reserve_bits(n.bits())?;
    Ok(n.to_i64().map_or_else(|| (&*n.to_big() >> count.min(n.bits())).into(), |small| (small >> count.min(63)).into()))
}

/// The digits of the magnitude of `n`, in the notation of the format type `kind`.
pub(super) fn digits(n: &Int, kind: char) -> Reply<String> {
    reserve(n.bits() as usize)?;
    let big = n.to_big();
    Ok(match kind {
        'b' => format!("{:b}", big.magnitude()),
        'o' => format!("{:o}", big.magnitude()),
        'x' => format!("{:x}", big.magnitude()),
        'X' => format!("{:X}", big.magnitude()),
        _ => big.magnitude().to_string(),
    })
}

/// `int()`, `int(x)` and `int(text, base)`.
fn convert(heap: &Heap, args: &[Addr]) -> Reply<Int> {
    let (text, base) = match *args {
        [m] => match heap.value(m) {
            Value::Str(_) => (m, 10),
            other => return other.to_int().map_or_else(|| arguments::mismatch(heap, "a str or an int", m), Ok),
        },
        [text, base] => (text, saturated(&int(heap, base)?)),
        _ => return Ok(0.into()),
    };
    if base != 0 && !(2..=36).contains(&base) {
        return fail(Class::ValueError, "int() base must be >= 2 and <= 36, or 0");
    }
    let written = arguments::str(heap, text)?;
    Int::reserve_bits(written.len() as u64)?;
    let invalid =
        || fail(Class::ValueError, format!("invalid literal for int() with base {base}: {}", heap.brief(text)));
    parse(written.trim_matches(strings::is_space), base as u32).map_or_else(invalid, Ok)
}

/// An int as Python writes it, with a sign, a prefix and underscores. For `base` 0 the prefix decides.
pub(crate) fn parse(written: &str, base: u32) -> Option<Int> {
    let unsigned = written.strip_prefix(['+', '-']).unwrap_or(written);
    let prefixed = [("0b", 2), ("0o", 8), ("0x", 16)].into_iter().find(|&(prefix, radix)| {
        (base == 0 || base == radix) && unsigned.get(..2).is_some_and(|start| start.eq_ignore_ascii_case(prefix))
    });
    let (grouped, radix) = match prefixed {
        Some((_, radix)) => (unsigned[2..].strip_prefix('_').unwrap_or(&unsigned[2..]), radix),
        None => (unsigned, if base == 0 { 10 } else { base }),
    };
    let n = Int::parse(&grouped.replace('_', ""), radix)?;
    let looks_octal = base == 0 && prefixed.is_none() && grouped.starts_with('0') && !n.is_zero();
    let is_well_formed = !looks_octal && !grouped.split('_').any(str::is_empty);
    is_well_formed.then(|| if written.starts_with('-') { negated(&n) } else { n })
}
