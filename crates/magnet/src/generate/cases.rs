//! The special cases of each rule. `semlab diff` blames a rule whose case sets the failing programs apart.

use semlab_core::Name;
use semlab_core::state::Shared;
use semlab_core::syntax::Node;
use semlab_portable::specimen::{Cases, Tree};

use crate::machine::{Frame, State};
use crate::rules::Rule;
use crate::syntax::{Expr, Function, Op};
use crate::value::{Continuation, Control, Env, Value};

pub(super) fn observe(state: &State, cases: &mut Cases) {
    let operand = |depth| state.stack.peek(depth);
    match (state.cont.top(), operand(0)) {
        (Some(Frame::Eval(env, expr)), _) => expression(expr, env, state, cases),
        (Some(Frame::Operate(op, _)), Some(v2)) => match (operand(1), v2) {
            (Some(Value::Int(n1)), Value::Int(n2)) => cases.note_operands(n1, n2),
            (Some(v1), _) if *op == Op::Eq => {
                cases.note(v1.kind() == v2.kind(), format_args!("it compares {} with another", v1.kind()));
                cases.note(v1.kind() != v2.kind(), "the values are of different kinds");
                cases.note(true, "a value is no number");
            }
            _ => {}
        },
        (Some(Frame::Def(xs, env, body)), _) => {
            let xs = xs.as_slice();
            cases.note(xs.len() > 1, "it binds several names");
            cases.note(xs.iter().any(|x| env.get(*x).is_some()), "it shadows a name");
            cases.note(assigns(body, xs), "the new variable is assigned to");
        }
        (Some(Frame::Write(..)), _) => cases.note(is_used(state), "its value is used"),
        (Some(Frame::JmpIf(target, _)), _) => {
            cases.note(has_other_yield(state, target), "the yield handler has changed since it was saved");
        }
        (Some(&Frame::Jmp(c, _)), _) if let Some(target) = state.handlers.get(c) => jump(state, c, target, cases),
        (Some(&Frame::Call(n, _)), _) if let Some(Value::Closure(function, env)) = operand(n) => {
            call(function, env, n, cases);
            escapes(&function.body, state, cases);
            surroundings(state, cases);
        }
        (Some(Frame::Return(_)), _) => {
            cases.note(state.handlers.get(Control::Yield).is_some(), "it ends a generator");
            cases.note(state.stack.len() > 1, "other values are on the stack");
        }
        (Some(Frame::Next(_)), Some(v)) => next(state, v, cases),
        (Some(Frame::Yield(_)), _) => {
            cases.note(matches!(operand(1), Some(Value::Bool(true))), "the generator has ended");
            cases.note(matches!(operand(1), Some(Value::Bool(false))), "the generator pauses");
        }
        (None, Some(result)) => printing(result, cases),
        _ => {}
    }
}

fn expression(expr: &Node<Expr>, env: &Env, state: &State, cases: &mut Cases) {
    match &**expr {
        Expr::Id(_) | Expr::Num(_) | Expr::Bool(_) => {}
        _ => cases.note_expansion(expr),
    }
    match &**expr {
        Expr::Num(n) => cases.note(n.bits() > 31, "the number is large"),
        Expr::Binary(..) | Expr::App(..) | Expr::Next(..) => {
            let effects = expr.children().iter().filter(|operand| has_effect(operand)).count();
            cases.note(effects > 0, "an operand has an effect");
            cases.note(effects > 1, "several operands have effects");
        }
        Expr::Var(x, a, _) => {
            cases.note(env.get(*x).is_some(), "it shadows a name");
            cases.note(mentions(a, |name| name == *x), "the name occurs in its own initialiser");
            cases.note(matches!(**a, Expr::Id(_)), "it copies a variable");
        }
        Expr::Fun(function) => cases.note(captures(function, env), "the body uses a name from outside"),
        Expr::While(c, _) => {
            cases.note(is_used(state), "its value is used");
            cases.note(c.contains(&|part| matches!(part, Expr::Break | Expr::Continue)), "its condition may jump");
            surroundings(state, cases);
        }
        Expr::Break | Expr::Continue | Expr::Try(..) | Expr::Throw(_) | Expr::Return(_) | Expr::Yield(_) => {
            cases.note(!state.stack.is_empty(), "values are on the stack");
            surroundings(state, cases);
        }
        _ => {}
    }
}

fn surroundings(state: &State, cases: &mut Cases) {
    for (c, place) in [(Control::Break, "a loop"), (Control::Throw, "a `try`"), (Control::Yield, "a generator")] {
        cases.note(state.handlers.get(c).is_some(), format_args!("it is inside {place}"));
    }
}

fn jump(state: &State, c: Control, target: &Continuation, cases: &mut Cases) {
    let stack_has_changed = state.stack.len() != target.stack.len() + 1;
    cases.note(stack_has_changed, "the stack has changed since it was saved");
    if has_other_yield(state, target) {
        let carries = state.handlers.get(Control::Yield).is_some();
        cases.note(carries, "it carries a newer yield handler");
        cases.note(!carries, "it restores an older yield handler");
        cases.note_of(Rule::ICallFun, !carries && c == Control::Throw, "the body throws into a generator");
    }
    let (maker, when) = match c {
        Control::Break => (Rule::EWhile, "its body breaks"),
        Control::Continue => (Rule::EWhile, "its body runs to the end, or continues"),
        Control::Throw => (Rule::ETry, "its body throws"),
        Control::Finally => (Rule::ETry, "its body ends normally"),
        Control::Return | Control::Yield => (Rule::ICallFun, "its body returns"),
    };
    cases.note(true, format_args!("it goes to the {} handler", c.word()));
    cases.note_of(maker, true, when);
    cases.note_of(maker, stack_has_changed, format_args!("{when} with values on the stack"));
    let is_generator_body =
        matches!(target.cont.iter().next(), Some(Frame::Def(xs, ..)) if xs.as_slice().iter().any(|x| x.is_temporary()));
    cases.note_of(Rule::ICallGen, c == Control::Throw && is_generator_body, "the body throws");
}

fn call(function: &Function, env: &Env, given: usize, cases: &mut Cases) {
    cases.note(given < function.params.len(), "arguments are missing");
    cases.note(given > function.params.len(), "there are too many arguments");
    cases.note(given != function.params.len(), "arguments and parameters differ in number");
    cases.note(function.params.len() > 1, "there are several parameters");
    cases.note(captures(function, env), "the body uses a name from outside");
    cases.note(assigns(&function.body, &function.params), "the body assigns to a parameter");
}

/// The jumps in a function's body for which its caller has a handler.
fn escapes(body: &Expr, state: &State, cases: &mut Cases) {
    for c in Control::ALL.into_iter().filter(|&c| state.handlers.get(c).is_some()) {
        let jumps = body.contains(&|part| match part {
            Expr::Break => c == Control::Break,
            Expr::Continue => c == Control::Continue,
            Expr::Throw(_) => c == Control::Throw,
            Expr::Yield(_) => c == Control::Yield,
            _ => false,
        });
        cases.note(jumps, format_args!("the body has a `{}`, and the caller a handler for it", c.word()));
    }
}

fn next(state: &State, sent: &Value, cases: &mut Cases) {
    let Some(&Value::Iterator(a)) = state.stack.peek(1) else { return };
    let Value::Continuation(paused) = &state.memory[a] else { return };
    let stage = match paused.cont.iter().take(2).collect::<Vec<_>>()[..] {
        [Frame::Pop, Frame::Def(..)] => "has not started",
        [Frame::Return(_)] if paused.handlers.get(Control::Yield).is_none() => "has ended",
        _ => "has paused",
    };
    cases.note(true, format_args!("the generator {stage}"));
    cases.note(!matches!(sent, Value::Undefined), format_args!("it sends a value to a generator that {stage}"));
    cases.note_of(Rule::IReturn, stage == "has ended", "the generator is resumed after its end");
    for rule in [Rule::EYield, Rule::IYield] {
        cases.note_of(rule, stage == "has paused", "the generator is resumed");
    }
    cases.note_of(Rule::EYield, stage == "has paused" && !paused.stack.is_empty(), "it is resumed with values saved");
    surroundings(state, cases);
}

fn printing(value: &Value, cases: &mut Cases) {
    let maker = match value {
        Value::Undefined => Rule::EUndef,
        Value::Bool(_) => Rule::EBool,
        Value::Closure(function, _) if function.is_generator => Rule::EGen,
        Value::Closure(..) => Rule::EFun,
        Value::Iterator(_) => Rule::ICallGen,
        Value::Result { value, .. } => {
            printing(value, cases);
            Rule::IYield
        }
        Value::Int(_) | Value::Continuation(_) => return,
    };
    cases.note_of(maker, true, format_args!("{} is printed", value.kind()));
}

fn has_other_yield(state: &State, target: &Continuation) -> bool {
    match (state.handlers.get(Control::Yield), target.handlers.get(Control::Yield)) {
        (Some(current), Some(saved)) => !Shared::ptr_eq(current, saved),
        (current, saved) => current.is_some() != saved.is_some(),
    }
}

/// Whether the value of the first instruction is not simply thrown away.
fn is_used(state: &State) -> bool {
    !matches!(state.cont.peek(1), Some(Frame::Pop))
}

fn has_effect(expr: &Expr) -> bool {
    use Expr::*;
    let is_effect = |part: &Expr| matches!(part, Assign(..) | Throw(_) | Return(_) | Yield(_) | Break | Continue);
    !matches!(expr, Fun(_)) && expr.contains(&|part| is_effect(part) || matches!(part, App(..) | Next(..)))
}

fn captures(function: &Function, env: &Env) -> bool {
    mentions(&function.body, |x| env.get(x).is_some() && !function.params.contains(&x))
}

fn mentions(expr: &Expr, is_wanted: impl Fn(Name) -> bool) -> bool {
    expr.contains(&|part| matches!(*part, Expr::Id(x) | Expr::Assign(x, _) if is_wanted(x)))
}

fn assigns(expr: &Expr, names: &[Name]) -> bool {
    expr.contains(&|part| matches!(part, Expr::Assign(x, _) if names.contains(x)))
}
