//! What every object has, and the natives of functions and bools.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::printing::default_text;
use super::{Answer, Call, Failure, Primitive, getter, method};
use crate::value::{Value, decode};

pub(super) const FUNCTIONS: &[Primitive] = &[
    method("print", 1, print),
    method("identical", 2, |c| Ok(c.args[0].is_identical(&c.args[1]).into())),
    method("identityHashCode", 1, |c| Ok(c.args[0].hash().into())),
    method("_address", 1, |c| Ok(if let Value::Object(_, at) = c.args[0] { at.index().into() } else { Value::Null })),
    method("_combineHashes", 2, |c| Ok(Value::Int((FxBuildHasher.hash_one((c.int(0)?, c.int(1)?)) >> 34) as i64))),
    method("_symbol", 1, |c| Ok(crate::value::Boxed::Symbol(c.text(0)?.into()).into())),
];

pub(super) const OBJECT: &[Primitive] = &[
    method("==", 1, |c| Ok(c.this.equals(&c.args[0]).into())),
    getter("hashCode", |c| Ok(c.this.hash().into())),
    getter("runtimeType", |c| Ok(Value::Type(c.this.class()))),
    method("toString", 0, |c| default_text(c.this, c.program).map(Value::from).map_err(Failure::from)),
];

pub(super) const FUNCTION: &[Primitive] = &[getter("call", |c| Ok(c.this.clone()))];

pub(super) const BOOL: &[Primitive] = &[
    method("&", 1, |c| logic(c, |a, b| a & b)),
    method("|", 1, |c| logic(c, |a, b| a | b)),
    method("^", 1, |c| logic(c, |a, b| a ^ b)),
];

fn print(c: &mut Call) -> Answer {
    let text = c.args[0].plain_text().ok_or(Failure::NeedsCode)?;
    semlab_core::reserve(text.len())?;
    c.io.print(decode(&text) + "\n")?;
    Ok(Value::Null)
}

fn logic(c: &Call, operator: fn(bool, bool) -> bool) -> Answer {
    Ok(operator(matches!(c.this, Value::Bool(true)), c.bool(0)?).into())
}
