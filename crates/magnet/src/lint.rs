//! Warnings about surprises that can be seen in the text. They work on the desugared tree.

use semlab_core::state::Env;
use semlab_core::syntax::{Node, deep};
use semlab_core::{Diagnostic, Findings, Name, name};

use crate::desugar::FOR_OF;
use crate::syntax::Expr;
use crate::value::Control;

/// What to say of a name that is not in scope, both before the run and when it gets stuck there.
pub(crate) fn free_name_help(x: Name, in_scope: impl Iterator<Item = Name>, in_own_initialiser: bool) -> String {
    if in_own_initialiser {
        return format!(
            "a named function is not recursive, since `var` does not bind in its own initialiser: \
             declare first and assign later, as in `var {x} = undefined; {x} = n => ...`"
        );
    }
    match x.nearest(in_scope.chain([name!("true"), name!("false"), name!("undefined")])) {
        Some(nearest) => format!("did you mean `{nearest}`?"),
        None => format!("declare it before this point, with `var {x} = ...;`"),
    }
}

/// The message and the help for a jump that has no handler.
pub(crate) fn stray_jump(c: Control) -> (String, &'static str) {
    let (place, help) = match c {
        Control::Break | Control::Continue => {
            ("a loop", "a loop's condition is outside the loop, and so is a function that its body calls")
        }
        Control::Yield => ("a generator", "a function that a generator calls cannot yield; write `function*` or `=>*`"),
        _ => ("a function", "a program's value is that of its last item, with no `return`"),
    };
    (format!("`{}` outside {place}", c.word()), help)
}

pub(crate) fn lint(program: &Node<Expr>, findings: &mut Findings) {
    visit(program, &Place::default(), findings);
}

/// What surrounds an expression.
#[derive(Clone, Default)]
struct Place {
    scope: Env<()>,
    /// The variables whose initialisers it is in.
    defining: Env<()>,
    body: Option<Body>,
    innermost_loop: Option<Loop>,
    in_condition: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Body {
    Function,
    Generator,
}

#[derive(Clone, Copy, PartialEq)]
enum Loop {
    While,
    ForOf,
}

impl Place {
    fn binding(&self, names: &[Name]) -> Self {
        Self { scope: self.scope.clone().bind_all(names.iter().map(|x| (*x, ()))), ..self.clone() }
    }

    /// The place of the child of `expr` at `index`, in the order of [`Expr::children`].
    fn inside(&self, expr: &Node<Expr>, index: usize) -> Self {
        match (&**expr, index) {
            (Expr::Var(x, ..), 0) => Self { defining: self.defining.clone().bind(*x, ()), ..self.clone() },
            (Expr::Var(x, ..) | Expr::Try(_, x, _), 1) => self.binding(&[*x]),
            (Expr::If(..) | Expr::While(..), 0) => Self { in_condition: true, ..self.clone() },
            (Expr::While(..), _) => {
                let kind = if expr.expansion() == Some(&FOR_OF) { Loop::ForOf } else { Loop::While };
                Self { innermost_loop: Some(kind), ..self.clone() }
            }
            (Expr::Fun(f), _) => {
                let body = Some(if f.is_generator { Body::Generator } else { Body::Function });
                Self { body, innermost_loop: None, in_condition: false, ..self.binding(&f.params) }
            }
            _ => self.clone(),
        }
    }
}

fn visit(expr: &Node<Expr>, place: &Place, findings: &mut Findings) {
    if findings.has_enough_warnings() {
        return;
    }
    if let Some(warning) = surprise(expr, place) {
        findings.add(warning);
    }
    for (index, child) in expr.children().iter().enumerate() {
        deep(|| visit(child, &place.inside(expr, index), findings));
    }
}

fn surprise(expr: &Node<Expr>, place: &Place) -> Option<Diagnostic> {
    let stuck_here = |message| Diagnostic::warning(expr.span(), message).caption("the run gets stuck if it comes here");
    let stray = |c| {
        let (message, help) = stray_jump(c);
        stuck_here(message).help(help)
    };
    Some(match &**expr {
        Expr::Id(x) | Expr::Assign(x, _) if place.scope.get(*x).is_none() => {
            let in_scope = place.scope.iter().map(|(name, _)| name);
            stuck_here(format!("free identifier `{x}`")).help(free_name_help(*x, in_scope, place.defining.get(*x).is_some()))
        }
        Expr::Return(_) if place.body.is_none() => stray(Control::Return),
        Expr::Break if place.innermost_loop.is_none() => stray(Control::Break),
        Expr::Continue if place.innermost_loop.is_none() => stray(Control::Continue),
        Expr::Yield(_) if place.body != Some(Body::Generator) => stray(Control::Yield),
        Expr::Continue if place.innermost_loop == Some(Loop::ForOf) => {
            Diagnostic::warning(expr, "`continue` in for-of never advances the iterator")
                .caption("this skips the hidden call of `next`, so the same element comes again")
                .help("put the rest of the body under an `if` instead")
        }
        Expr::Yield(_) if place.in_condition => Diagnostic::warning(expr, "`yield` inside a condition")
            .caption("if the condition comes out true, the generator answers an earlier `next` again")
            .note("IJmpIfTrue restores H whole, stale yield handler included; `!`, `&&`, `||`, `!=`, `>` and `>=` hide conditions")
            .help("yield first and test afterwards: `var answer = yield e; if (answer) ...`"),
        Expr::While(_, body) if expr.is_written() && takes_the_rest(body, expr) => {
            Diagnostic::warning(body, "this `var` takes the rest of the sequence into the loop's body")
                .help("put `{ }` round the body to say where it ends")
        }
        _ => return None,
    })
}

/// Whether `body` is a `var` with no bracket between its end and that of the loop.
fn takes_the_rest(body: &Node<Expr>, whole: &Node<Expr>) -> bool {
    matches!(**body, Expr::Var(..)) && body.expansion().is_none() && body.span().end() == whole.span().end()
}
