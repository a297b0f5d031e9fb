//! Why no rule applies, in a student's words.

use semlab_core::syntax::Node;
use semlab_core::text::Show;
use semlab_core::{Diagnostic, Halt, Name};

use crate::desugar::{DECREASE, SUB};
use crate::lint::{free_name_help, stray_jump};
use crate::rules::Rule;
use crate::syntax::{Expr, Field, Op};
use crate::value::{Control, Env, Value};

#[cold]
pub(super) fn free_name(x: Name, rule: Rule, at: &Node<Expr>, env: &Env, program: &Node<Expr>) -> Halt {
    let help = free_name_help(x, env.iter().map(|(name, _)| name), is_in_own_initialiser(x, at, program));
    Diagnostic::error(at, format!("free identifier `{x}`")).stuck(rule, format!("`{x}` to be in σ")).help(help).into()
}

fn is_in_own_initialiser(x: Name, at: &Node<Expr>, program: &Node<Expr>) -> bool {
    let mut unvisited = vec![program.clone()];
    while let Some(expr) = unvisited.pop() {
        if matches!(&*expr, Expr::Var(y, init, _) if *y == x && init.span().to(at.span()) == init.span()) {
            return true;
        }
        unvisited.extend(expr.children());
    }
    false
}

#[cold]
pub(super) fn operands(op: Op, v1: &Value, v2: &Value, at: &Node<Expr>) -> Halt {
    let (a, b) = (v1.kind(), v2.kind());
    let subtracts = at.expansion().is_some_and(|sugar| [&SUB, &DECREASE].contains(&sugar));
    let negates = matches!(&**at, Expr::Binary(_, _, factor) if !factor.is_written());
    let (rule, message) = match op {
        Op::Add if subtracts => (Rule::IAdd, format!("cannot subtract {b} from {a}")),
        Op::Add => (Rule::IAdd, format!("cannot add {a} and {b}")),
        Op::Mul if negates => (Rule::IMul, format!("cannot negate {a}")),
        Op::Mul => (Rule::IMul, format!("cannot multiply {a} and {b}")),
        Op::Div => (Rule::IDiv, format!("cannot divide {a} by {b}")),
        Op::Mod => (Rule::IMod, format!("cannot take the remainder of {a} by {b}")),
        Op::Lt | Op::Eq => (Rule::ILt, format!("cannot order {a} and {b}")),
    };
    let either = |test: fn(&Value) -> bool| test(v1) || test(v2);
    let help = if either(|v| matches!(v, Value::Result { .. })) {
        Some("`next` gives a result: take its `.value`")
    } else if either(|v| matches!(v, Value::Undefined)) {
        Some("a missing argument, a loop and a `yield` resumed by `next()` all give undefined")
    } else {
        (op == Op::Lt).then_some("only numbers are ordered, though `<=` and `>` accept any two equal values")
    };
    let premise = format!("two numbers, but got {} and {}", v1.brief(), v2.brief());
    Diagnostic::error(at, message).stuck(rule, premise).maybe_help(help).into()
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
    Diagnostic::error(at, format!("the condition is {}, not a boolean", v.kind()))
        .stuck(Rule::IJmpIfTrue, format!("true, and IJmpIfFalse needs false, but got {}", v.brief()))
        .into()
}

#[cold]
pub(super) fn no_handler(c: Control, v: &Value, at: &Node<Expr>) -> Halt {
    let rule = if c == Control::Yield { Rule::IYield } else { Rule::IJmp };
    let (message, help) = match c {
        Control::Throw => (format!("uncaught exception: {}", v.brief()), "catch it with `try ... catch (e) ...`"),
        _ => stray_jump(c),
    };
    Diagnostic::error(at, message).stuck(rule, format!("a handler for {} in H", c.word())).help(help).into()
}

#[cold]
pub(super) fn call(callee: &Value, at: &Node<Expr>) -> Halt {
    Diagnostic::error(at, format!("cannot call {}: it is not a function", callee.kind()))
        .stuck(Rule::ICallFun, format!("a function, and ICallGen needs a generator, but got {}", callee.brief()))
        .maybe_help(matches!(callee, Value::Iterator(_)).then_some("an iterator is advanced by `.next()`"))
        .into()
}

#[cold]
pub(super) fn next(v: &Value, at: &Node<Expr>) -> Halt {
    let is_generator = matches!(v, Value::Closure(function, _) if function.is_generator);
    Diagnostic::error(at, format!("cannot call `.next` on {}: it is not an iterator", v.kind()))
        .stuck(Rule::INext, format!("an iterator, but got {}", v.brief()))
        .maybe_help(is_generator.then_some("call the generator to get an iterator, as in `g().next()`"))
        .into()
}

#[cold]
pub(super) fn field(field: Field, v: &Value, at: &Node<Expr>) -> Halt {
    let rule = if field == Field::Value { Rule::IValueField } else { Rule::IDoneField };
    Diagnostic::error(at, format!("cannot take `.{field}` of {}", v.kind()))
        .stuck(rule, format!("an iterator result, but got {}", v.brief()))
        .maybe_help(matches!(v, Value::Iterator(_)).then(|| format!("ask for a result first: `.next().{field}`")))
        .into()
}
