//! The special cases of each rule. `semlab diff` blames a rule whose case sets the failing programs apart.

use semlab_core::syntax::Node;
use semlab_core::{Io, Machine, Name};
use semlab_portable::specimen::{Cases, Tree};

use crate::machine::{Frame, Handler, Scope, State};
use crate::rules::Rule;
use crate::syntax::{Expr, Function, Member};
use crate::value::{Continuation, Env, Value};

pub(super) fn observe(state: &State, cases: &mut Cases) {
    let operand = |depth| state.stack.peek(depth);
    match (state.cont.top(), operand(0)) {
        (Some(Frame::Eval(scope, expr)), _) => expression(expr, scope, cases),
        (Some(Frame::Operate(..)), Some(Value::Int(n2))) if let Some(Value::Int(n1)) = operand(1) => {
            cases.note_operands(n1, n2);
        }
        (Some(Frame::Select(Member::Test(ty), _)), Some(v)) => {
            cases.note(true, format_args!("it tests for {ty}"));
            cases.note(true, format_args!("the value is {}", kind(v).0));
        }
        (Some(&Frame::Select(Member::Proj(i), _)), _) => cases.note(i > 1, "the index is above 1"),
        (Some(Frame::Bind(scope, at)), _) if let Expr::Val(x, _, body) = &**at => {
            shadowing(&[*x], &scope.env, cases);
            going_on_with(body, scope, cases);
        }
        (Some(Frame::Branch(scope, at)), Some(&Value::Bool(holds))) if let Expr::If(_, a, b) = &**at => {
            going_on_with(if holds { a } else { b }, scope, cases);
        }
        (Some(Frame::Apply(n, handler, at)), _) => {
            cases.note(matches!(**at, Expr::Try(..)), "it calls a handler");
            match operand(*n) {
                Some(Value::Closure(function, env)) => call(function, env, handler.is_some(), cases),
                Some(Value::Continuation(saved)) => {
                    cases.note(handler.is_some(), "it jumps from inside a `try`");
                    cases.note_of(Rule::EVcc, true, "its continuation is called");
                    jump(state, saved, n + 1, cases);
                }
                _ => {}
            }
        }
        (Some(Frame::Raise(Some(handler), _)), _) => {
            throw(handler, cases);
            jump(state, &handler.resume, 1, cases);
        }
        (None, Some(result)) => printing(result, cases),
        _ => {}
    }
}

fn expression(expr: &Node<Expr>, scope: &Scope, cases: &mut Cases) {
    let env = &scope.env;
    match &**expr {
        Expr::Id(_) | Expr::Num(_) | Expr::Bool(_) => {}
        _ => cases.note_expansion(expr),
    }
    match &**expr {
        Expr::Num(n) => cases.note(n.bits() > 31, "the number is large"),
        Expr::Vcc(x, body) if expr.expansion().is_none() => {
            shadowing(&[*x], env, cases);
            going_on_with(body, scope, cases);
        }
        Expr::Val(x, a, _) => cases.note(mentions(a, |name| name == *x), "the name occurs in its own definition"),
        Expr::Fun(function) => cases.note(captures(function, env), "the body uses a name from outside"),
        Expr::Defs(defs, body) => {
            going_on_with(body, scope, cases);
            for (f, function) in defs {
                let is_sibling = |name| name != *f && defs.iter().any(|(g, _)| *g == name);
                cases.note(mentions(&function.body, |name| name == *f), "a function uses itself");
                cases.note(mentions(&function.body, is_sibling), "a function uses another of its group");
                cases.note(captures(function, env), "a body uses a name from outside");
                shadowing(&[*f], env, cases);
            }
        }
        _ => {}
    }
}

fn going_on_with(next: &Expr, scope: &Scope, cases: &mut Cases) {
    cases.note(scope.handler.is_some() && throws(next), "what follows may throw");
}

fn call(function: &Function, env: &Env, has_handler: bool, cases: &mut Cases) {
    cases.note(function.params.len() > 1, "there are several arguments");
    cases.note(function.params.is_empty(), "there are no arguments");
    cases.note(captures(function, env), "the body uses a name from outside");
    cases.note(has_handler && throws(&function.body), "the body may throw to the caller's handler");
    shadowing(&function.params, env, cases);
}

fn throw(Handler { catch, scope, .. }: &Handler, cases: &mut Cases) {
    let is_function = matches!(**catch, Expr::Fun(_));
    for rule in [Rule::ETry, Rule::IThrow] {
        cases.note_of(rule, throws(catch), "the handler may throw");
        cases.note_of(rule, !is_function, "the handler must first be computed");
        cases.note_of(rule, mentions(catch, |x| scope.env.get(x).is_some()), "the handler uses a name from outside");
        cases.note_of(rule, scope.handler.is_some(), "one `try` is inside another");
    }
    cases.note_of(Rule::ETry, true, "its body throws");
}

/// A jump to `target`, which takes `operands` values off the stack.
fn jump(state: &State, target: &Continuation, operands: usize, cases: &mut Cases) {
    cases.note(state.stack.len() != target.stack.len() + operands, "the stack has changed since it was saved");
    cases.note(!target.stack.is_empty(), "the saved stack holds values");
    let abandoned = state.cont.iter().take(state.cont.len().saturating_sub(target.cont.len())).skip(1);
    let mut skips_operand = false;
    for frame in abandoned {
        cases.note(true, "work is abandoned");
        match frame {
            Frame::Eval(..) => skips_operand = true,
            Frame::Operate(_, at)
            | Frame::Gather(_, at)
            | Frame::Apply(_, _, at)
            | Frame::Bind(_, at)
            | Frame::Branch(_, at)
            | Frame::Select(_, at)
            | Frame::Raise(_, at) => {
                let when =
                    if skips_operand { "an operand jumps before the next runs" } else { "its last operand jumps" };
                if let Ok(rule) = State::new(at).step(&mut Io::default()) {
                    cases.note_of(rule, true, when);
                }
                skips_operand = false;
            }
            Frame::Swap => {}
        }
    }
}

fn printing(value: &Value, cases: &mut Cases) {
    let (kind, maker) = kind(value);
    cases.note_of(maker, true, format_args!("{kind} is printed"));
    match value {
        Value::Tuple(items) => items.iter().for_each(|item| printing(item, cases)),
        Value::List(items) => items.iter().for_each(|item| printing(item, cases)),
        _ => {}
    }
}

/// What a value is, and the rule that makes such values.
fn kind(value: &Value) -> (&'static str, Rule) {
    match value {
        Value::Int(_) => ("an integer", Rule::ENum),
        Value::Bool(_) => ("a boolean", Rule::EBool),
        Value::Tuple(_) => ("a tuple", Rule::ITuple),
        Value::List(items) if items.is_empty() => ("Nil", Rule::ENil),
        Value::List(_) => ("a Cons", Rule::ICons),
        Value::Closure(..) => ("a closure", Rule::EFun),
        Value::Continuation(_) => ("a continuation", Rule::EVcc),
    }
}

fn shadowing(names: &[Name], env: &Env, cases: &mut Cases) {
    cases.note(names.iter().any(|x| env.get(*x).is_some()), "it shadows a name");
}

fn captures(function: &Function, env: &Env) -> bool {
    mentions(&function.body, |x| env.get(x).is_some() && !function.params.contains(&x))
}

fn mentions(expr: &Expr, is_wanted: impl Fn(Name) -> bool) -> bool {
    expr.contains(&|part| matches!(*part, Expr::Id(x) if is_wanted(x)))
}

fn throws(expr: &Expr) -> bool {
    expr.contains(&|part| matches!(part, Expr::Throw(_)))
}
