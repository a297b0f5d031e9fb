//! Output for a language that has none: a checksum of what would have been printed becomes the program's value.

use crate::{Body, Expr, Feature, Function, Op, Program, Stmt, Type, Variable, evaluate};

/// What the rewritten program needs in place of [`Feature::Output`].
pub(crate) const NEEDS: [Feature; 3] = [Feature::Functions, Feature::Assignment, Feature::Division];

const MULTIPLIER: i64 = 31;
const MODULUS: i64 = 1_000_003;
/// A print costs the evaluator one step, and a call of `note` fewer than this.
const STEPS_TO_NOTE: u32 = 32;

/// `program`, with each print turned into a call of a function that adds to the checksum.
pub(crate) fn without_output(program: &Program) -> Program {
    let fresh = |stem, index, ty| Variable::new(stem, usize::MAX - index, ty);
    let (sum, note, noted) = (fresh("trace", 0, Type::Int), fresh("note", 1, Type::Function), fresh("n", 2, Type::Int));
    let mut body = program.body().clone();
    let result = std::mem::replace(&mut body.result, Expr::Variable(sum));
    body.statements.push(Stmt::Eval(Expr::Print(Box::new(result))));
    body.edit_expressions(|expr| {
        if let Expr::Print(operand) = expr {
            *expr = Expr::Call(note, vec![(**operand).clone()]);
        }
    });
    // Starting from 1 keeps a leading 0 from going unnoticed.
    body.statements.splice(..0, [Stmt::Let(sum, Expr::Int(1)), Stmt::Function(noting(note, noted, sum))]);
    Program::new(body, (evaluate::FUEL + 2) * STEPS_TO_NOTE).expect("the rewriting keeps a program in the model")
}

fn noting(name: Variable, noted: Variable, sum: Variable) -> Function {
    let reduced = |expr| Expr::binary(Op::Remainder, expr, Expr::Int(MODULUS));
    let shifted = Expr::binary(Op::Multiply, Expr::Variable(sum), Expr::Int(MULTIPLIER));
    let update = Stmt::Assign(sum, reduced(Expr::binary(Op::Add, shifted, reduced(Expr::Variable(noted)))));
    let body = Body { statements: vec![update], result: Expr::Variable(noted) };
    Function { name, parameters: vec![noted], returns: Type::Int, body }
}
