//! A rendering of a few features, in X-FIBER's syntax.

use semlab_portable::{Expr, Feature, Program, Rendering, Stmt};

/// The ability to pass to `Lang::with`.
pub fn rendering() -> Rendering {
    let features = [Feature::Division, Feature::Functions, Feature::Recursion, Feature::Closures, Feature::EarlyReturn];
    Rendering::new(&features, |program| block(&program.body().statements, &expr(&program.body().result)))
}

/// `statements`, and then the value of `last`.
fn block(statements: &[Stmt], last: &str) -> String {
    statements.iter().map(|each| statement(each) + ";\n").chain([last.to_owned()]).collect()
}

fn statement(statement: &Stmt) -> String {
    match statement {
        Stmt::Let(name, value) => format!("val {name} = {}", expr(value)),
        Stmt::Eval(value) => format!("val _ = {}", expr(value)),
        Stmt::If(test, yes, no) => {
            format!("val _ = if ({}) ({}) else ({})", expr(test), block(yes, "0"), block(no, "0"))
        }
        Stmt::Function(function) => {
            let body = block(&function.body.statements, &expr(&function.body.result));
            format!("def {}({}) = ({body})", function.name, list(&function.parameters, ToString::to_string))
        }
        Stmt::Return(value) => format!("val _ = return {}", expr(value)),
        _ => unreachable!("`{statement}` belongs to a feature that was not declared"),
    }
}

fn expr(expression: &Expr) -> String {
    match expression {
        Expr::Int(number) => number.to_string(),
        Expr::Variable(name) => name.to_string(),
        Expr::Binary(op, left, right) => format!("({} {op} {})", expr(left), expr(right)),
        Expr::If(test, yes, no) => format!("(if ({}) {} else {})", expr(test), expr(yes), expr(no)),
        Expr::Call(function, arguments) => format!("{function}({})", list(arguments, expr)),
        _ => unreachable!("`{expression}` belongs to a feature that was not declared"),
    }
}

fn list<T>(items: &[T], write: impl Fn(&T) -> String) -> String {
    items.iter().map(write).collect::<Vec<_>>().join(", ")
}

fn main() {
    let rendering = rendering();
    let program = Program::random(7, rendering.features());
    let rendered = rendering.render(&program).expect("the program keeps to the declared features");
    println!("{}\n// {}", rendered.source, rendered.expected);
}
