//! The smaller variants of a program. They may be ill formed: the caller checks each.

use crate::{Body, Expr, Function, Op, Stmt, Type, Variable};

/// Makes the variants of one kind, all at once.
type Cut = fn(&Body) -> Vec<Body>;
/// Applies a change to each `T` in a body.
type Editor<T> = fn(&mut Body, &mut dyn FnMut(&mut T));

/// The variants of `body` that weigh less, the boldest kinds first.
pub(crate) fn variants(body: Body) -> impl Iterator<Item = Body> {
    let cuts: [Cut; 8] = [
        as_one_expression,
        with_a_simpler_result,
        without_statements,
        with_a_statement_opened,
        with_a_call_inlined,
        with_a_variable_inlined,
        without_a_parameter,
        with_a_simpler_expression,
    ];
    let limit = weight(&body);
    cuts.into_iter().flat_map(move |cut| cut(&body)).filter(move |variant| weight(variant) < limit)
}

/// The size of the tree, and then of its numbers.
fn weight(body: &Body) -> (usize, u128) {
    let (mut nodes, mut numbers) = (0, 0);
    for statement in body.all_statements() {
        nodes += if let Stmt::Function(function) = statement { 4 + 2 * function.parameters.len() } else { 2 };
        if let Stmt::For(_, times, _) = statement {
            numbers += u128::from(times.unsigned_abs());
        }
    }
    for expr in body.expressions() {
        nodes += if matches!(expr, Expr::Int(_) | Expr::Bool(_)) { 1 } else { 2 };
        if let Expr::Int(number) = expr {
            numbers += u128::from(number.unsigned_abs());
        }
    }
    (nodes, numbers)
}

/// One variant for each replacement that `options` offers for each of the places that `edit` goes over.
fn replacing<T>(body: &Body, edit: Editor<T>, options: impl Fn(&T) -> Vec<T>) -> Vec<Body> {
    let mut offers = Vec::new();
    edit(&mut body.clone(), &mut |place| offers.push(options(place)));
    let replaced = |wanted: usize, replacement: T| {
        let (mut variant, mut index, mut replacement) = (body.clone(), 0, Some(replacement));
        edit(&mut variant, &mut |place| {
            if let Some(replacement) = replacement.take_if(|_| index == wanted) {
                *place = replacement;
            }
            index += 1;
        });
        variant
    };
    let numbered = offers.into_iter().enumerate().flat_map(|(index, all)| all.into_iter().map(move |one| (index, one)));
    numbered.map(|(index, replacement)| replaced(index, replacement)).collect()
}

fn replacing_lists(body: &Body, options: impl Fn(&[Stmt]) -> Vec<Vec<Stmt>>) -> Vec<Body> {
    replacing(body, |body, change| body.edit_lists(change), |list| options(list))
}

/// Each operation as a program by itself, in case it mentions no variable.
fn as_one_expression(body: &Body) -> Vec<Body> {
    let alone = body.expressions().filter_map(|expr| match expr {
        Expr::Binary(op, ..) if op.signature().1 == Type::Int => Some(expr.clone()),
        Expr::Binary(..) | Expr::Not(_) => Some(Expr::conditional(expr.clone(), Expr::Int(1), Expr::Int(0))),
        _ => None,
    });
    alone.map(|result| Body { statements: Vec::new(), result }).collect()
}

/// The result's parts, and the program cut off at each value that it computes on the way.
fn with_a_simpler_result(body: &Body) -> Vec<Body> {
    let cut_off = body.statements.iter().enumerate().filter_map(|(index, statement)| {
        let (Stmt::Let(_, value) | Stmt::Eval(value) | Stmt::Assign(_, value)) = statement else { return None };
        Some(Body { statements: body.statements[..index].to_vec(), result: value.clone() })
    });
    let results = simpler(&body.result).into_iter().map(|result| Body { result, ..body.clone() });
    cut_off.chain(results).collect()
}

fn without_statements(body: &Body) -> Vec<Body> {
    replacing_lists(body, |list| {
        let tails = (0..list.len().saturating_sub(1)).map(|kept| list[..kept].to_vec());
        tails.chain((0..list.len()).rev().map(|index| [&list[..index], &list[index + 1..]].concat())).collect()
    })
}

fn with_a_statement_opened(body: &Body) -> Vec<Body> {
    replacing_lists(body, |list| {
        let opened = |index: usize| {
            let splice = move |inner: Vec<Stmt>| [&list[..index], &inner, &list[index + 1..]].concat();
            contents(&list[index]).into_iter().map(splice)
        };
        (0..list.len()).flat_map(opened).collect()
    })
}

/// The lists that may stand in the place of `statement`.
fn contents(statement: &Stmt) -> Vec<Vec<Stmt>> {
    let with_zero = |variable, rest: &[Stmt]| [&[Stmt::Let(variable, Expr::Int(0))], rest].concat();
    let (expr, lists) = statement.parts();
    let mut options: Vec<_> = lists.iter().map(|list| list.to_vec()).collect();
    match statement {
        Stmt::For(counter, times, body) => {
            options.extend([with_zero(*counter, body), vec![Stmt::For(*counter, (times - 1).max(0), body.clone())]]);
        }
        Stmt::TryCatch(_, caught, handler) => options.push(with_zero(*caught, handler)),
        Stmt::TryFinally(..) => options.push(lists.concat()),
        _ => {}
    }
    options.extend(expr.map(|expr| vec![Stmt::Eval(expr.clone())]));
    options
}

fn with_a_variable_inlined(body: &Body) -> Vec<Body> {
    let inlined = |variable: Variable, value: &Expr| {
        let mut variant = body.clone();
        variant.edit_lists(|list| list.retain(|statement| !matches!(statement, Stmt::Let(x, _) if *x == variable)));
        substitute(&mut variant, variable, value);
        variant
    };
    let variants = body.all_statements().filter_map(|statement| match statement {
        Stmt::Let(variable, value) => Some([value, &Expr::Int(1)].map(|value| inlined(*variable, value))),
        _ => None,
    });
    variants.flatten().collect()
}

fn substitute(body: &mut Body, variable: Variable, value: &Expr) {
    body.edit_expressions(|expr| match (&mut *expr, value) {
        (Expr::Variable(read), _) if *read == variable => *expr = value.clone(),
        (Expr::Call(callee, _), Expr::Variable(other)) if *callee == variable => *callee = *other,
        _ => {}
    });
}

fn functions(body: &Body) -> impl Iterator<Item = &Function> {
    body.all_statements()
        .filter_map(|statement| if let Stmt::Function(function) = statement { Some(function) } else { None })
}

fn without_a_parameter(body: &Body) -> Vec<Body> {
    let without = |name: Variable, index: usize| {
        let mut variant = body.clone();
        variant.edit_statements(|statement| match statement {
            Stmt::Function(function) if function.name == name => _ = function.parameters.remove(index),
            _ => {}
        });
        variant.edit_expressions(|expr| match expr {
            Expr::Call(callee, arguments) if *callee == name => _ = arguments.remove(index),
            _ => {}
        });
        variant
    };
    functions(body)
        .flat_map(|function| (0..function.parameters.len()).map(|index| without(function.name, index)))
        .collect()
}

/// A function that is called in one place, with its body moved there.
fn with_a_call_inlined(body: &Body) -> Vec<Body> {
    functions(body).filter_map(|function| inline(body, function)).collect()
}

fn inline(body: &Body, function: &Function) -> Option<Body> {
    let mentions = |expr: &Expr| expr.variable() == Some(function.name);
    let [Expr::Call(_, arguments)] = body.expressions().filter(|expr| mentions(expr)).collect::<Vec<_>>()[..] else {
        return None;
    };
    let bound = function.parameters.iter().zip(arguments).map(|(name, value)| Stmt::Let(*name, value.clone()));
    let moved: Vec<_> = bound.chain(function.body.statements.iter().cloned()).collect();
    let calls = |expr: &Expr| expr.expressions().any(mentions);

    let mut variant = body.clone();
    variant.edit_lists(|list| {
        list.retain(|statement| !matches!(statement, Stmt::Function(other) if other.name == function.name));
        match list.iter().position(|statement| statement.parts().0.is_some_and(calls)) {
            Some(index) if let Stmt::Function(caller) = &mut list[index] => {
                caller.body.statements.extend(moved.clone())
            }
            Some(index) => _ = list.splice(index..index, moved.clone()),
            None => {}
        }
    });
    if calls(&variant.result) {
        variant.statements.extend(moved);
    }
    variant.edit_expressions(|expr| {
        if mentions(expr) {
            *expr = function.body.result.clone();
        }
    });
    Some(variant)
}

fn with_a_simpler_expression(body: &Body) -> Vec<Body> {
    let mut variants = replacing(body, |body, change| body.edit_expressions(change), simpler);
    // An expression is edited after its operands, but replacing it is the bolder cut.
    variants.sort_by_cached_key(weight);
    variants
}

fn simpler(expr: &Expr) -> Vec<Expr> {
    let truths = [Expr::Bool(false), Expr::Bool(true)];
    let constants = match expr {
        Expr::Int(number) => {
            // Counting down from a large number would take for ever.
            let mut numbers = vec![0, 1, 2, number / 2, number - 1 - number / 8];
            numbers.dedup();
            return numbers.into_iter().filter(|smaller| (0..*number).contains(smaller)).map(Expr::Int).collect();
        }
        Expr::Not(_) => truths.to_vec(),
        Expr::Binary(op, ..) if op.signature().1 == Type::Bool => {
            let compared = [0, 1].map(|right| Expr::binary(Op::Less, Expr::Int(0), Expr::Int(right)));
            [truths, compared].concat()
        }
        Expr::Binary(..) | Expr::Negate(_) | Expr::Print(_) => [0, 1, 2].map(Expr::Int).to_vec(),
        _ => [0, 1, 2].map(Expr::Int).into_iter().chain(truths).collect(),
    };
    constants.into_iter().chain(expr.operands().into_iter().cloned()).collect()
}
