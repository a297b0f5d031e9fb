//! Why no rule applies, in a student's words.

use semlab_core::syntax::Node;
use semlab_core::text::{Show, counted};
use semlab_core::{Diagnostic, Halt, Name};

use crate::lint::{EQUALITY_HELP, free_name_help};
use crate::rules::Rule;
use crate::syntax::{Expr, Member, Op};
use crate::value::{Env, Value};

#[cold]
pub(super) fn free_name(x: Name, at: &Node<Expr>, env: &Env) -> Halt {
    let error = Diagnostic::error(at, format!("free identifier `{x}`")).stuck(Rule::EId, format!("`{x}` to be in σ"));
    error.help(free_name_help(x, env.iter().map(|(name, _)| name))).into()
}

#[cold]
pub(super) fn operands(op: Op, v1: &Value, v2: &Value, at: &Node<Expr>) -> Halt {
    let (t1, t2) = (v1.type_of(), v2.type_of());
    let subtracts = at.expansion().is_some_and(|sugar| sugar.form() == "a - b");
    let (rule, message) = match op {
        Op::Add if subtracts => (Rule::IAdd, format!("cannot subtract {t2} from {t1}")),
        Op::Add => (Rule::IAdd, format!("cannot add {t1} and {t2}")),
        Op::Mul if at.expansion().is_some() => (Rule::IMul, format!("cannot negate {t1}")),
        Op::Mul => (Rule::IMul, format!("cannot multiply {t1} and {t2}")),
        Op::Div => (Rule::IDiv, format!("cannot divide {t1} by {t2}")),
        Op::Mod => (Rule::IMod, format!("cannot take the remainder of {t1} by {t2}")),
        Op::Eq => (Rule::IEq, format!("cannot compare {t1} and {t2}")),
        Op::Lt => (Rule::ILt, format!("cannot compare {t1} and {t2}")),
        Op::Cons => {
            let error = Diagnostic::error(at, format!("the right side of `::` is {t2}, not List"));
            let error = error.stuck(Rule::ICons, format!("Nil or a Cons on the right, but got {}", v2.brief()));
            return error.help("a list ends in `Nil`, as in `1 :: 2 :: Nil`").into();
        }
    };
    let premise = format!("two integers, but got {} and {}", v1.brief(), v2.brief());
    Diagnostic::error(at, message).stuck(rule, premise).maybe_help((op == Op::Eq).then_some(EQUALITY_HELP)).into()
}

#[cold]
pub(super) fn division_by_zero(rule: Rule, dividend: &Value, at: &Node<Expr>) -> Halt {
    Diagnostic::error(at, "division by zero")
        .stuck(rule, format!("n2 ≠ 0, but got {} and 0", dividend.brief()))
        .help("a run-time error is no exception, so `try` cannot catch it: test the divisor first")
        .into()
}

#[cold]
pub(super) fn condition(v: &Value, at: &Node<Expr>) -> Halt {
    Diagnostic::error(at, format!("the condition is {}, not Boolean", v.type_of()))
        .stuck(Rule::IIfTrue, format!("true, and IIfFalse needs false, but got {}", v.brief()))
        .into()
}

#[cold]
pub(super) fn member(member: Member, v: &Value, at: &Node<Expr>) -> Halt {
    let (rule, wanted) = match member {
        Member::Proj(i) => (Rule::IProj, format!("a tuple of at least {}", counted(i, "item"))),
        Member::Head => (Rule::IHead, "a Cons".into()),
        Member::Tail => (Rule::ITail, "a Cons".into()),
        Member::IsEmpty | Member::Test(_) => (Rule::IIsEmptyNil, "Nil, and IIsEmptyCons needs a Cons".into()),
    };
    let what = match v {
        Value::Tuple(items) => format!("a tuple of {}", counted(items.len(), "item")),
        Value::List(items) if items.is_empty() => "the empty list".into(),
        _ => v.type_of().to_string(),
    };
    let error = Diagnostic::error(at, format!("cannot take `.{member}` of {what}"));
    error.stuck(rule, format!("{wanted}, but got {}", v.brief())).into()
}

#[cold]
pub(super) fn call(callee: &Value, given: usize, at: &Node<Expr>) -> Halt {
    let arguments = counted(given, "argument");
    let error = match callee {
        Value::Closure(function, _) => {
            let params = counted(function.params.len(), "parameter");
            Diagnostic::error(at, format!("a function of {params} is called with {arguments}"))
                .stuck(Rule::IAppFun, format!("a closure of exactly {}", counted(given, "parameter")))
                .label(function.span(), "the function is defined here")
        }
        Value::Continuation(_) => Diagnostic::error(at, format!("a continuation is called with {arguments}"))
            .stuck(Rule::IAppCont, "exactly 1 argument"),
        _ => Diagnostic::error(at, format!("cannot call {}: it is not a function", callee.type_of()))
            .stuck(Rule::IAppFun, format!("a closure, and IAppCont needs a continuation, but got {}", callee.brief())),
    };
    match &**at {
        Expr::Try(throw, _) => error
            .label(throw.span(), "thrown here")
            .help("what follows `catch` is called with the thrown value: write `catch e => ...`"),
        _ => error,
    }
    .into()
}

#[cold]
pub(super) fn uncaught(v: &Value, at: &Node<Expr>) -> Halt {
    Diagnostic::error(at, format!("uncaught exception: {}", v.brief()))
        .stuck(Rule::IThrow, "a handler, but there is none")
        .help("a function runs under its caller's handler, and a handler runs under the next `try` out")
        .into()
}
