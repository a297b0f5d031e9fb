//! The constructs and names that lie outside the subset, whatever surrounds them.

use ruff_python_ast::{Expr, Number, Operator, Stmt};
use semlab_core::Name;

/// The built-ins of Python that the library lacks.
const MISSING_BUILTINS: &str = "aiter anext ascii breakpoint bytearray bytes classmethod compile complex delattr dir \
    eval exec float format frozenset globals hash help id input locals memoryview open property round set \
    staticmethod vars exit quit Ellipsis OSError IOError EOFError ImportError SyntaxError";

/// The identifiers with two leading underscores that are allowed, besides those of the binary operators.
const SPECIAL_NAMES: &str = "__init__ __call__ __repr__ __str__ __bool__ __len__ __iter__ __next__ __reversed__ \
    __contains__ __getitem__ __setitem__ __delitem__ __neg__ __pos__ __invert__ __abs__ __class__ __name__ __cause__";

pub(super) fn is_missing_builtin(name: &str) -> bool {
    MISSING_BUILTINS.split(' ').any(|missing| missing == name)
}

pub(super) fn is_special_name(name: &str) -> bool {
    SPECIAL_NAMES.split(' ').any(|special| special == name) || crate::library::Operator::uses(Name::new(name))
}

/// What a construct is called, and what to write instead if something comes close.
pub(super) type Excluded = (&'static str, Option<&'static str>);

pub(super) fn excluded_statement(stmt: &Stmt) -> Option<Excluded> {
    const ASYNC: Excluded = ("`async`", None);
    const TYPES: Excluded = ("a `type` alias or parameter", None);
    Some(match stmt {
        Stmt::Import(_) | Stmt::ImportFrom(_) => ("`import`", Some("a program is one file, and has no modules")),
        Stmt::With(with) if with.is_async => ("`async with`", None),
        Stmt::With(_) => ("the `with` statement", Some("use `try` and `finally`")),
        Stmt::Match(_) => ("the `match` statement", Some("use `if` and `elif`")),
        Stmt::AnnAssign(_) => ("an assignment with an annotation", Some("leave the annotation out")),
        Stmt::For(each) if each.is_async => ASYNC,
        Stmt::FunctionDef(def) if def.is_async => ASYNC,
        Stmt::FunctionDef(def) if def.type_params.is_some() => TYPES,
        Stmt::ClassDef(class) if class.type_params.is_some() => TYPES,
        Stmt::TypeAlias(_) => TYPES,
        Stmt::AugAssign(assignment) => return excluded_operator(assignment.op),
        Stmt::IpyEscapeCommand(_) => ("an IPython command", None),
        _ => return None,
    })
}

pub(super) fn excluded_expression(expr: &Expr) -> Option<Excluded> {
    Some(match expr {
        Expr::Named(_) => ("`:=`", Some("assign in a statement of its own")),
        Expr::Set(_) | Expr::SetComp(_) => ("a set", Some("the keys of a dict can stand in for one")),
        Expr::Generator(_) => ("a generator expression", Some("a list comprehension, in square brackets, is in it")),
        Expr::Await(_) => ("`await`, like all that is `async`,", None),
        Expr::Yield(_) | Expr::YieldFrom(_) => ("`yield`", Some("write a class with `__iter__` and `__next__`")),
        Expr::NumberLiteral(number) if !matches!(number.value, Number::Int(_)) => {
            ("a float or imaginary literal", None)
        }
        Expr::BytesLiteral(_) => ("a bytes literal", None),
        Expr::EllipsisLiteral(_) => ("`...`", Some("an empty block is written `pass`")),
        Expr::TString(_) => ("a t-string", None),
        Expr::DictComp(dict) if dict.key.is_none() => ("`**` in a comprehension", None),
        Expr::IpyEscapeCommand(_) => ("an IPython command", None),
        _ => return None,
    })
}

pub(super) fn excluded_operator(op: Operator) -> Option<Excluded> {
    match op {
        Operator::Div => Some(("`/`, which gives a float,", Some("`//` divides and rounds down"))),
        Operator::MatMult => Some(("the operator `@`", None)),
        _ => None,
    }
}
