//! MAGNET.

mod machine;
mod parse;

use super::Mistake;

pub fn interpret(source: &str) -> Option<String> {
    machine::run(parse::program(source)?)
}

#[rustfmt::skip]
pub const MISTAKES: &[Mistake] = &[
    ("floor-division", &["IDiv"], "`/` rounds down"),
    ("floor-remainder", &["IMod"], "`%` takes the divisor's sign"),
    ("remainder-by-zero", &["IMod"], "`n % 0` is `n`"),
    ("add-64-bits", &["IAdd"], "`+` wraps at 64 bits"),
    ("multiply-32-bits", &["IMul"], "`*` wraps at 32 bits"),
    ("function-equals-itself", &["IEq"], "a function equals itself"),
    ("undefined-unequal", &["IEq"], "`undefined` does not equal itself"),
    ("iterators-equal", &["IEq"], "any two iterators are equal"),
    ("results-ignore-done", &["IEq"], "results are compared by their values alone"),
    ("truthy-condition", &["IJmpIfTrue", "IJmpIfFalse"], "a number is a condition"),
    ("less-right-first", &["ELt"], "`<` runs its right operand first"),
    ("arguments-right-first", &["EApp"], "a call runs its last operand first"),
    ("next-argument-first", &["EIterNext2"], "`next` runs its argument first"),
    ("assignment-is-undefined", &["IWrite", "EAssign"], "an assignment gives `undefined`"),
    ("assignment-checks-late", &["EAssign", "IWrite"], "an unbound name is found only after the right side runs"),
    ("var-reuses-address", &["IDef", "EVar"], "a name that is bound again keeps its address"),
    ("arguments-dropped-in-front", &["ICallFun"], "surplus arguments are dropped from the front"),
    ("missing-arguments-fail", &["ICallFun"], "missing arguments are an error"),
    ("generator-arguments-reversed", &["ICallGen"], "a generator's parameters are bound in reverse"),
    ("call-keeps-loop", &["ICallFun"], "`break` and `continue` reach through a call"),
    ("call-keeps-yield", &["ICallFun"], "`yield` stays in the handlers of a call"),
    ("call-drops-throw", &["ICallFun"], "a function runs with no `throw` handler"),
    ("continue-breaks", &["EContinue"], "`continue` ends the loop"),
    ("loop-handlers-stay", &["EWhile"], "a loop's handlers are in force in its condition, and after it"),
    ("jump-keeps-stack", &["IJmp"], "a jump keeps the current stack, but for `return`"),
    ("jump-restores-yield", &["IJmp"], "a jump does not carry the `yield` handler"),
    ("branch-carries-yield", &["IJmpIfTrue"], "a true condition carries the `yield` handler"),
    ("try-stays", &["ETry"], "a `try` still catches after its body has ended"),
    ("catch-under-no-handler", &["ETry"], "a `catch` runs with no `throw` handler"),
    ("generator-does-not-catch", &["ICallGen"], "a throw in a generator is an error"),
    ("first-next-keeps-argument", &["ICallGen", "INext"], "the first `next` overwrites the last parameter"),
    ("next-drops-argument", &["INext", "EIterNext2"], "`next` always sends `undefined`"),
    ("next-keeps-handlers", &["INext"], "a generator resumes under its caller's handlers"),
    ("yield-drops-stack", &["EYield"], "`yield` does not save the stack"),
    ("yield-keeps-handlers", &["IYield"], "the caller resumes under the generator's handlers"),
    ("finished-gives-undefined", &["IReturn"], "a finished iterator gives `undefined`, and does not echo"),
    ("finished-runs-again", &["IReturn", "IYield"], "the end of a generator is not stored"),
    ("value-unchecked", &["IValueField"], "`value` of a non-result is `undefined`"),
    ("postfix-gives-new", &["EVar", "IDef", "EAssign", "IWrite"], "`x++` is `++x`"),
    ("at-most-runs-twice", &["EVar", "IDef", "ELt", "EEq"], "`<=` runs its operands twice"),
    ("for-captures", &["EVar", "IDef", "EId"], "`for` binds the plain names `t` and `u`"),
    ("for-advances-first", &["EWhile", "ESeq", "EContinue", "EIterNext1"], "`for` calls `next` before its body"),
    ("function-is-recursive", &["EVar", "IDef", "EFun", "EId"], "a named function sees itself"),
    ("equality-binds-tighter", &[], "`==` and `<` are on one level"),
    ("generator-printed", &["EGen"], "a generator prints as `<function>`"),
];
