//! Warnings about surprises that can be seen in the text. They work on the desugared tree.

use semlab_core::state::Env;
use semlab_core::syntax::{Node, deep};
use semlab_core::{Diagnostic, Findings, Name, name};

use crate::syntax::{Expr, Function, Op};

pub(crate) const EQUALITY_HELP: &str = "`==`, `!=`, `<=` and `>` are for integers only: even `true == true` is stuck";

/// What to say of a name that is not in scope, both before the run and when it gets stuck there.
pub(crate) fn free_name_help(x: Name, in_scope: impl Iterator<Item = Name>) -> String {
    if x == name!("return") {
        return "`return` is a variable that each function body binds, so it is free outside a function".into();
    }
    match x.nearest(in_scope.chain([name!("true"), name!("false"), name!("Nil")])) {
        Some(nearest) => format!("did you mean `{nearest}`?"),
        None => "a `val` is not in scope in its own initialiser, and only adjacent `def`s see each other".into(),
    }
}

pub(crate) fn lint(program: &Node<Expr>, findings: &mut Findings) {
    Linter { findings }.visit(program, &Env::new());
}

struct Linter<'f> {
    findings: &'f mut Findings,
}

impl Linter<'_> {
    fn visit(&mut self, expr: &Node<Expr>, scope: &Env<()>) {
        if self.findings.has_enough_warnings() {
            return;
        }
        if let Some(warning) = surprise(expr, scope) {
            self.findings.add(warning);
        }
        deep(|| match &**expr {
            Expr::Val(x, a, b) => {
                self.visit(a, scope);
                self.visit(b, &scope.clone().bind(*x, ()));
            }
            Expr::Vcc(x, e) => self.visit(e, &scope.clone().bind(*x, ())),
            Expr::Fun(function) => self.visit_function(function, scope),
            Expr::Defs(defs, e) => {
                let scope = scope.clone().bind_all(defs.iter().map(|(f, _)| (*f, ())));
                defs.iter().for_each(|(_, function)| self.visit_function(function, &scope));
                self.visit(e, &scope);
            }
            other => {
                other.map(|child| {
                    self.visit(child, scope);
                    child.clone()
                });
            }
        });
    }

    fn visit_function(&mut self, function: &Function, scope: &Env<()>) {
        self.visit(&function.body, &scope.clone().bind_all(function.params.iter().map(|x| (*x, ()))));
    }
}

fn surprise(expr: &Node<Expr>, scope: &Env<()>) -> Option<Diagnostic> {
    let is_zero = |e: &Expr| matches!(e, Expr::Num(n) if n.is_zero());
    let is_data = |e: &Expr| matches!(e, Expr::Bool(_) | Expr::Nil | Expr::Tuple(_) | Expr::Binary(Op::Cons, ..));
    Some(match &**expr {
        Expr::Id(x) if scope.get(*x).is_none() => {
            let message = match *x == name!("return") {
                true => "`return` outside a function".into(),
                false => format!("free identifier `{x}`"),
            };
            let help = free_name_help(*x, scope.iter().map(|(name, _)| name));
            Diagnostic::warning(expr.span(), message).caption("the run gets stuck if it comes here").help(help)
        }
        Expr::Binary(Op::Eq, a, b) if is_data(a) || is_data(b) => {
            Diagnostic::warning(expr, "this compares something that is not an integer").help(EQUALITY_HELP)
        }
        Expr::Binary(Op::Div | Op::Mod, _, b) if is_zero(b) => {
            Diagnostic::warning(expr, "division by zero").help("this gets stuck, and `try` cannot catch that")
        }
        Expr::Try(_, handler) if is_data(handler) || matches!(**handler, Expr::Num(_)) => {
            Diagnostic::warning(handler, "this handler is not a function")
                .help("what follows `catch` is called with the thrown value: write `catch e => ...`")
        }
        _ => return None,
    })
}
