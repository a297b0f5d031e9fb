//! `num`, `int` and `double`.

use std::cmp::Ordering;

use super::strings::trimmed;
use super::{Answer, Call, Failure, Primitive, getter, method};
use crate::syntax::{ClassId, Selector};
use crate::value::Value::{self, Bool, Double, Int};
use crate::value::{decode, double_text};

pub(super) const FUNCTIONS: &[Primitive] =
    &[method("_parseInt", 2, parse_int), method("_parseDouble", 1, parse_double)];

pub(super) const NUM: &[Primitive] = &[
    method("+", 1, |c| arithmetic(c, Selector::PLUS)),
    method("-", 1, |c| arithmetic(c, Selector::MINUS)),
    method("*", 1, |c| arithmetic(c, Selector::TIMES)),
    method("/", 1, |c| arithmetic(c, Selector::DIVIDE)),
    method("~/", 1, |c| arithmetic(c, Selector::QUOTIENT)),
    method("%", 1, |c| arithmetic(c, Selector::MODULO)),
    method("<", 1, |c| arithmetic(c, Selector::LESS)),
    method("<=", 1, |c| arithmetic(c, Selector::AT_MOST)),
    method(">", 1, |c| arithmetic(c, Selector::GREATER)),
    method(">=", 1, |c| arithmetic(c, Selector::AT_LEAST)),
    method("unary-", 0, |c| either(c, i64::wrapping_neg, |x| -x)),
    method("abs", 0, |c| either(c, i64::wrapping_abs, f64::abs)),
    getter("sign", |c| either(c, i64::signum, |x| if x == 0.0 { x } else { x.signum() })),
    method("remainder", 1, remainder),
    method("compareTo", 1, |c| c.number(0).map(|_| Int(compare(c.this, &c.args[0]) as i64))),
    method("clamp", 2, clamp),
    method("toDouble", 0, |c| Ok(Double(this(c)))),
    method("toInt", 0, |c| rounded(c, f64::trunc)),
    method("truncate", 0, |c| rounded(c, f64::trunc)),
    method("round", 0, |c| rounded(c, f64::round)),
    method("floor", 0, |c| rounded(c, f64::floor)),
    method("ceil", 0, |c| rounded(c, f64::ceil)),
    method("truncateToDouble", 0, |c| Ok(Double(this(c).trunc()))),
    method("roundToDouble", 0, |c| Ok(Double(this(c).round()))),
    method("floorToDouble", 0, |c| Ok(Double(this(c).floor()))),
    method("ceilToDouble", 0, |c| Ok(Double(this(c).ceil()))),
    method("toStringAsFixed", 1, |c| Ok(Value::string(&fixed(this(c), c.bounded(0, 0, 20)?)))),
    getter("isNaN", |c| Ok(Bool(this(c).is_nan()))),
    getter("isInfinite", |c| Ok(Bool(this(c).is_infinite()))),
    getter("isFinite", |c| Ok(Bool(this(c).is_finite()))),
    getter("isNegative", |c| Ok(Bool(this(c).is_sign_negative() && !this(c).is_nan()))),
];

pub(super) const INT: &[Primitive] = &[
    method("&", 1, |c| bitwise(c, Selector::AND)),
    method("|", 1, |c| bitwise(c, Selector::OR)),
    method("^", 1, |c| bitwise(c, Selector::XOR)),
    method("<<", 1, |c| bitwise(c, Selector::SHIFT_LEFT)),
    method(">>", 1, |c| bitwise(c, Selector::SHIFT_RIGHT)),
    method(">>>", 1, |c| bitwise(c, Selector::SHIFT_UNSIGNED)),
    method("~", 0, |c| Ok(Int(!this_int(c)))),
    getter("isEven", |c| Ok(Bool(this_int(c) & 1 == 0))),
    getter("isOdd", |c| Ok(Bool(this_int(c) & 1 == 1))),
    getter("bitLength", |c| Ok(Int(64 - i64::from(this_int(c).max(!this_int(c)).leading_zeros())))),
    method("toRadixString", 1, radix_text),
    method("gcd", 1, gcd),
];

/// `a x b`, if both are numbers and `x` is an operator that gives a result for them.
#[inline(always)]
pub(crate) fn operate(a: &Value, x: Selector, b: &Value) -> Option<Value> {
    let (&Int(a), &Int(b)) = (a, b) else { return operate_on_doubles(a.number()?, x, b.number()?) };
    let count = || u32::try_from(b.min(64)).ok();
    Some(match x {
        Selector::PLUS => Int(a.wrapping_add(b)),
        Selector::MINUS => Int(a.wrapping_sub(b)),
        Selector::TIMES => Int(a.wrapping_mul(b)),
        Selector::DIVIDE => Double(a as f64 / b as f64),
        Selector::QUOTIENT if b != 0 => Int(a.wrapping_div(b)),
        Selector::MODULO if b != 0 => Int(a.wrapping_rem_euclid(b)),
        Selector::LESS => Bool(a < b),
        Selector::AT_MOST => Bool(a <= b),
        Selector::GREATER => Bool(a > b),
        Selector::AT_LEAST => Bool(a >= b),
        Selector::EQUALS => Bool(a == b),
        Selector::AND => Int(a & b),
        Selector::OR => Int(a | b),
        Selector::XOR => Int(a ^ b),
        Selector::SHIFT_LEFT => Int(a.unbounded_shl(count()?)),
        Selector::SHIFT_RIGHT => Int(a.unbounded_shr(count()?)),
        Selector::SHIFT_UNSIGNED => Int(a.cast_unsigned().unbounded_shr(count()?).cast_signed()),
        _ => return None,
    })
}

fn operate_on_doubles(a: f64, x: Selector, b: f64) -> Option<Value> {
    Some(match x {
        Selector::PLUS => Double(a + b),
        Selector::MINUS => Double(a - b),
        Selector::TIMES => Double(a * b),
        Selector::DIVIDE => Double(a / b),
        Selector::QUOTIENT if (a / b).is_finite() => Int((a / b) as i64),
        Selector::MODULO => Double(a.rem_euclid(b).abs()),
        Selector::LESS => Bool(a < b),
        Selector::AT_MOST => Bool(a <= b),
        Selector::GREATER => Bool(a > b),
        Selector::AT_LEAST => Bool(a >= b),
        _ => return None,
    })
}

fn this(c: &Call) -> f64 {
    c.this.number().unwrap_or_default()
}

fn this_int(c: &Call) -> i64 {
    if let Int(n) = *c.this { n } else { unreachable!("only an int has these members") }
}

fn arithmetic(c: &Call, x: Selector) -> Answer {
    c.number(0)?;
    operate(c.this, x, &c.args[0]).ok_or_else(|| match (c.this, &c.args[0]) {
        (Int(_), Int(_)) => division_by_zero(),
        _ => not_finite(),
    })
}

fn bitwise(c: &Call, x: Selector) -> Answer {
    let count = c.int(0)?;
    operate(c.this, x, &c.args[0]).ok_or_else(|| Failure::Throw(ClassId::ARGUMENT_ERROR, count.to_string()))
}

fn division_by_zero() -> Failure {
    Failure::Throw(ClassId::DIVISION_BY_ZERO, "Division resulted in non-finite value".into())
}

fn not_finite() -> Failure {
    Failure::Throw(ClassId::UNSUPPORTED, "Infinity or NaN toInt".into())
}

fn either(c: &Call, on_int: fn(i64) -> i64, on_double: fn(f64) -> f64) -> Answer {
    Ok(if let Int(n) = *c.this { Int(on_int(n)) } else { Double(on_double(this(c))) })
}

fn rounded(c: &Call, round: fn(f64) -> f64) -> Answer {
    match *c.this {
        Double(x) if x.is_finite() => Ok(Int(round(x) as i64)),
        Double(_) => Err(not_finite()),
        _ => Ok(c.this.clone()),
    }
}

fn remainder(c: &mut Call) -> Answer {
    match (c.this, &c.args[0]) {
        (Int(_), Int(0)) => Err(division_by_zero()),
        (Int(a), Int(b)) => Ok(Int(a.wrapping_rem(*b))),
        _ => Ok(Double(this(c) % c.number(0)?)),
    }
}

/// The order of `compareTo`, in which -0.0 is below 0 and NaN is above everything.
pub(super) fn compare(a: &Value, b: &Value) -> Ordering {
    let key = |v: &Value| v.number().filter(|x| !x.is_nan()).unwrap_or(f64::NAN.abs());
    // Several large ints are the same double, and the order must be total.
    let exact = |v: &Value| if let Int(n) = *v { n.into() } else { key(v) as i128 };
    key(a).total_cmp(&key(b)).then_with(|| exact(a).cmp(&exact(b)))
}

fn clamp(c: &mut Call) -> Answer {
    c.number(0).and(c.number(1))?;
    let (lowest, highest) = (&c.args[0], &c.args[1]);
    if compare(lowest, highest).is_gt() {
        return Err(Failure::Throw(ClassId::ARGUMENT_ERROR, "the lower limit is above the upper".into()));
    }
    Ok(Value::clone(match (compare(c.this, lowest), compare(c.this, highest)) {
        _ if this(c).is_nan() => c.this,
        (Ordering::Less, _) => lowest,
        (_, Ordering::Greater) => highest,
        _ => c.this,
    }))
}

fn fixed(x: f64, digits: usize) -> String {
    if !x.is_finite() || x.abs() >= 1e21 {
        return double_text(x);
    }
    // Rust takes an exact half to the even digit. Such a half has `digits + 1` binary places.
    let is_half = (x * 2_f64.powi(digits as i32)).fract().abs() == 0.5;
    if !is_half {
        return format!("{x:.digits$}");
    }
    let exact: u128 = format!("{:.*}", digits + 1, x.abs()).replace('.', "").parse().unwrap_or_default();
    let all = format!("{:0width$}", exact / 10 + 1, width = digits + 1);
    let (whole, fraction) = all.split_at(all.len() - digits);
    format!("{}{whole}{}{fraction}", if x < 0.0 { "-" } else { "" }, if digits > 0 { "." } else { "" })
}

fn radix_text(c: &mut Call) -> Answer {
    let (n, radix) = (this_int(c), c.bounded(0, 2, 36)? as u64);
    let prefixes = std::iter::successors(Some(n.unsigned_abs()), |rest| Some(rest / radix).filter(|&rest| rest > 0));
    let digits = prefixes.filter_map(|rest| char::from_digit((rest % radix) as u32, radix as u32));
    let backwards: Vec<_> = digits.chain((n < 0).then_some('-')).collect();
    Ok(Value::string(&backwards.into_iter().rev().collect::<String>()))
}

fn gcd(c: &mut Call) -> Answer {
    let (mut a, mut b) = (this_int(c).unsigned_abs(), c.int(0)?.unsigned_abs());
    while b != 0 {
        (a, b) = (b, a % b);
    }
    Ok(Int(a.cast_signed()))
}

fn parse_int(c: &mut Call) -> Answer {
    let text = decode(trimmed(c.text(0)?));
    let radix = if c.args[1].is_null() { None } else { Some(c.bounded(1, 2, 36)? as u32) };
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(&text);
    let hex = unsigned.strip_prefix("0x").or(unsigned.strip_prefix("0X")).filter(|hex| !hex.starts_with('+'));
    Ok(Value::from(match (hex, radix) {
        (Some(hex), None) => u64::from_str_radix(hex, 16)
            .ok()
            .map(|n| if text.starts_with('-') { n.wrapping_neg() } else { n }.cast_signed()),
        _ => i64::from_str_radix(&text, radix.unwrap_or(10)).ok(),
    }))
}

fn parse_double(c: &mut Call) -> Answer {
    let text = decode(trimmed(c.text(0)?));
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(&text);
    let is_dart = matches!(unsigned, "NaN" | "Infinity") || !unsigned.starts_with(char::is_alphabetic);
    Ok(text.parse::<f64>().ok().filter(|_| is_dart).into())
}
