//! The model's meaning on small programs, and the promises of the generator and the shrinker.

use proptest::sample::subsequence;
use proptest::strategy::Strategy;
use proptest::test_runner::{TestCaseError, TestError};

use crate::Expr::Int;
use crate::Feature::*;
use crate::*;

#[rustfmt::skip]
const EVERY_FEATURE: &[Feature] = &[
    Operators, Division, Booleans, Words, Assignment, While, For, Break, Continue, Functions, Recursion, EarlyReturn,
    Closures, MutableCaptures, Exceptions, Finally, Output, Errors,
];

fn program(statements: Vec<Stmt>, result: Expr) -> Option<Program> {
    Program::new(Body { statements, result }, evaluate::FUEL)
}

fn answer(statements: Vec<Stmt>, result: Expr) -> String {
    program(statements, result).expect("the program is in the model").answer().to_string()
}

fn shown(number: i64) -> Expr {
    Expr::Print(Int(number).into())
}

fn print(number: i64) -> Stmt {
    Stmt::Eval(shown(number))
}

fn minus(number: i64) -> Expr {
    Expr::Negate(Int(number).into())
}

fn int(number: usize) -> Variable {
    Variable::new("x", number, Type::Int)
}

fn division_by_zero() -> Stmt {
    Stmt::Eval(Expr::binary(Op::Divide, Int(1), Int(0)))
}

#[test]
fn division_rounds_towards_zero() {
    assert_eq!(answer(vec![], Expr::binary(Op::Divide, minus(7), Int(2))), "-3");
    assert_eq!(answer(vec![], Expr::binary(Op::Remainder, minus(7), Int(2))), "-1");
    assert_eq!(answer(vec![], Expr::binary(Op::Remainder, Int(7), minus(2))), "1");
}

#[test]
fn only_the_wrapping_product_may_overflow() {
    let product = |op| Expr::binary(op, Int(8), Int(1 << 60));
    assert_eq!(answer(vec![], product(Op::WrappingMultiply)), "-9223372036854775808");
    assert_eq!(program(vec![], product(Op::Multiply)), None);
    assert_eq!(program(vec![], Expr::binary(Op::Add, Int(i32::MAX.into()), Int(1))), None);
}

#[test]
fn operands_go_from_left_to_right() {
    assert_eq!(answer(vec![], Expr::binary(Op::Subtract, shown(1), shown(2))), "1, 2, -1");
}

#[test]
fn a_cleanup_runs_on_the_way_out_and_its_jump_wins() {
    let guarded = Stmt::TryFinally(vec![Stmt::Throw(Int(1))], vec![print(2), Stmt::Continue]);
    assert_eq!(answer(vec![Stmt::For(int(1), 2, vec![guarded, print(3)])], Int(4)), "2, 2, 4");
}

#[test]
fn nothing_catches_a_division_by_zero() {
    let guarded = Stmt::TryCatch(vec![print(1), division_by_zero()], int(1), vec![print(2)]);
    assert_eq!(answer(vec![guarded], Int(3)), "1, error");
    assert_eq!(program(vec![Stmt::TryFinally(vec![division_by_zero()], vec![Stmt::Throw(Int(1))])], Int(3)), None);
}

#[test]
fn an_ill_formed_or_endless_tree_is_no_program() {
    assert_eq!(program(vec![], Expr::Variable(int(1))), None);
    assert_eq!(program(vec![], Expr::Bool(true)), None);
    assert_eq!(program(vec![Stmt::If(Expr::Bool(false), vec![Stmt::Break], vec![])], Int(0)), None);
    assert_eq!(program(vec![Stmt::If(Expr::Bool(false), vec![Stmt::Return(Int(0))], vec![])], Int(0)), None);
    assert_eq!(program(vec![Stmt::While(Expr::Bool(true), vec![])], Int(0)), None);
}

#[test]
fn a_language_without_output_gets_a_checksum_of_it() {
    let printing = program(vec![print(2)], Int(3)).unwrap();
    let rendered = |features| Rendering::new(features, Program::to_string).render(&printing);
    assert_eq!(rendered(&[Output]).unwrap().expected.to_string(), "2, 3");
    let digested = rendered(&digest::NEEDS).unwrap();
    assert_eq!(digested.expected.to_string(), ((31 + 2) * 31 + 3).to_string());
    assert!(!digested.source.contains("print"), "{}", digested.source);
    assert!(rendered(&[Functions, Assignment]).is_none());
}

#[test]
fn a_rendering_is_given_only_what_it_declares() {
    let declarations = subsequence(EVERY_FEATURE, 0..=EVERY_FEATURE.len());
    let checked = runner(0, 0).run(&(declarations, 0..u64::MAX), |(declared, seed)| {
        let allowed = declared.clone();
        let rendering = Rendering::new(&declared, move |program| {
            assert!(program.keeps_to(&allowed), "{:?} in {program}", program.features());
            String::new()
        });
        let program = Program::random(seed, rendering.features());
        assert!(program.smaller().take(5).chain([program]).all(|program| rendering.render(&program).is_some()));
        Ok(())
    });
    checked.unwrap();
}

#[test]
fn programs_are_varied_and_few_end_in_an_error() {
    let all: Vec<_> = (0..500).map(|seed| Program::random(seed, EVERY_FEATURE)).collect();
    for feature in EVERY_FEATURE {
        let uses = all.iter().filter(|program| program.features().contains(feature)).count();
        assert!(uses >= 15, "only {uses} programs use {feature:?}");
    }
    let values = all.iter().map(Program::answer).filter(|answer| !answer.is_error());
    let distinct: std::collections::BTreeSet<_> = values.map(Answer::to_string).collect();
    assert!(distinct.len() >= 350, "only {} different answers are no error", distinct.len());
}

#[test]
fn a_seed_gives_one_program_whatever_the_order_of_the_features() {
    let reversed: Vec<_> = EVERY_FEATURE.iter().rev().copied().collect();
    assert_eq!(Program::random(1, EVERY_FEATURE), Program::random(1, &reversed));
    assert_ne!(Program::random(1, EVERY_FEATURE), Program::random(2, EVERY_FEATURE));
}

#[test]
fn proptest_shrinks_a_failure_to_its_cause() {
    for seed in 0..5 {
        let mut runner = runner(seed, 0);
        let tree =
            programs(EVERY_FEATURE).prop_filter("", |it| it.features().contains(&Continue)).new_tree(&mut runner);
        let failure = runner.run_one(tree.unwrap(), |program| match program.features().contains(&Continue) {
            true => Err(TestCaseError::fail("it continues")),
            false => Ok(()),
        });
        let Err(TestError::Fail(_, smallest)) = failure else { panic!("{failure:?}") };
        assert_eq!(smallest.body().all_statements().count(), 2, "{smallest}");
    }
}
