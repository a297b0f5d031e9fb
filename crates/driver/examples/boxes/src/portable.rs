//! Portable programs, written in this language.

use semlab::portable::{Expr, Feature, Rendering, Stmt};

pub fn rendering() -> Rendering {
    use Feature::*;
    let features = [Functions, Closures, EarlyReturn, Assignment, MutableCaptures];
    Rendering::new(&features, |program| block(&program.body().statements, &expr(&program.body().result)))
}

/// `statements`, and then the value of `last`.
fn block(statements: &[Stmt], last: &str) -> String {
    statements.iter().map(|each| format!("let {} in\n", binding(each))).chain([last.into()]).collect()
}

fn binding(statement: &Stmt) -> String {
    match statement {
        Stmt::Let(x, value) if x.is_assigned() => format!("{x} = box({})", expr(value)),
        Stmt::Let(x, value) => format!("{x} = {}", expr(value)),
        Stmt::Assign(x, value) => format!("_ = set({x}, {})", expr(value)),
        Stmt::Eval(value) => format!("_ = {}", expr(value)),
        Stmt::If(test, yes, no) => format!("_ = if {} then {} else {}", expr(test), block(yes, "0"), block(no, "0")),
        Stmt::Return(value) => format!("_ = return({})", expr(value)),
        Stmt::Function(f) => {
            let parameters: String = f.parameters.iter().map(|x| format!("fun {x} -> ")).collect();
            let parameters = if parameters.is_empty() { "fun _ -> " } else { &parameters };
            format!("{} = {parameters}vcc return in {}", f.name, block(&f.body.statements, &expr(&f.body.result)))
        }
        _ => unreachable!("`{statement}` belongs to a feature that was not declared"),
    }
}

fn expr(expression: &Expr) -> String {
    match expression {
        Expr::Int(n) => n.to_string(),
        Expr::Variable(x) if x.is_assigned() => format!("get({x})"),
        Expr::Variable(x) => x.to_string(),
        Expr::Binary(op, a, b) => format!("({} {op} {})", expr(a), expr(b)),
        Expr::If(test, yes, no) => format!("(if {} then {} else {})", expr(test), expr(yes), expr(no)),
        Expr::Call(f, args) if args.is_empty() => format!("{f}(0)"),
        Expr::Call(f, args) => {
            args.iter().fold(expr(&Expr::Variable(*f)), |call, arg| format!("{call}({})", expr(arg)))
        }
        _ => unreachable!("`{expression}` belongs to a feature that was not declared"),
    }
}
