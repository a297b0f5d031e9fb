//! `dart:math`.

use std::cmp::Ordering;
use std::f64::consts;

use super::numbers::compare;
use super::{Answer, Call, Primitive, getter, method};
use crate::value::Value::{Double, Int};

pub(crate) const MATH: &[Primitive] = &[
    method("max", 2, |c| extreme(c, Ordering::Greater)),
    method("min", 2, |c| extreme(c, Ordering::Less)),
    method("pow", 2, power),
    method("sqrt", 1, |c| Ok(Double(c.number(0)?.sqrt()))),
    method("sin", 1, |c| Ok(Double(c.number(0)?.sin()))),
    method("cos", 1, |c| Ok(Double(c.number(0)?.cos()))),
    method("tan", 1, |c| Ok(Double(c.number(0)?.tan()))),
    method("asin", 1, |c| Ok(Double(c.number(0)?.asin()))),
    method("acos", 1, |c| Ok(Double(c.number(0)?.acos()))),
    method("atan", 1, |c| Ok(Double(c.number(0)?.atan()))),
    method("atan2", 2, |c| Ok(Double(c.number(0)?.atan2(c.number(1)?)))),
    method("exp", 1, |c| Ok(Double(c.number(0)?.exp()))),
    method("log", 1, |c| Ok(Double(c.number(0)?.ln()))),
    getter("pi", |_| Ok(Double(consts::PI))),
    getter("e", |_| Ok(Double(consts::E))),
    getter("ln2", |_| Ok(Double(consts::LN_2))),
    getter("ln10", |_| Ok(Double(consts::LN_10))),
    getter("sqrt2", |_| Ok(Double(consts::SQRT_2))),
];

fn extreme(c: &Call, wanted: Ordering) -> Answer {
    if c.number(0)?.is_nan() | c.number(1)?.is_nan() {
        return Ok(Double(f64::NAN));
    }
    Ok(c.args[usize::from(compare(&c.args[1], &c.args[0]) == wanted)].clone())
}

fn power(c: &mut Call) -> Answer {
    let (&Int(mut base), &Int(mut exponent @ 0..)) = (&c.args[0], &c.args[1]) else {
        return Ok(Double(c.number(0)?.powf(c.number(1)?)));
    };
    let mut result = 1_i64;
    while exponent > 0 {
        result = result.wrapping_mul(if exponent & 1 == 1 { base } else { 1 });
        (base, exponent) = (base.wrapping_mul(base), exponent >> 1);
    }
    Ok(Int(result))
}
