//! The wording of the exceptions that rules raise. This machine never gets stuck: it raises instead.

use semlab_core::Name;
use semlab_core::state::Addr;

use crate::heap::Heap;
use crate::syntax::python_name;
use crate::value::{Class, Failure};

#[cold]
pub(super) fn unbound(x: Name) -> Failure {
    Failure::new(Class::UnboundLocalError, format!("the local variable '{}' has no value here", python_name(x)))
}

#[cold]
pub(super) fn undefined_name(x: Name) -> Failure {
    Failure::new(Class::NameError, format!("name '{}' is not defined", python_name(x)))
}

#[cold]
pub(super) fn condition(heap: &Heap, m: Addr) -> Failure {
    Failure::new(Class::TypeError, format!("a branch needs True or False, but got {}", heap.brief(m)))
}

#[cold]
pub(super) fn not_callable(heap: &Heap, m: Addr) -> Failure {
    Failure::new(Class::TypeError, format!("'{}' object is not callable", heap.type_name(m)))
}
