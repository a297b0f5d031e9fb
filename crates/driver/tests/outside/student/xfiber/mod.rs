//! X-FIBER.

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
    ("less-or-equal", &["ILt"], "`<` holds of equal numbers"),
    ("equal-booleans", &["IEq"], "`==` accepts booleans"),
    ("cons-unchecked", &["ICons"], "`::` takes any tail"),
    ("tail-of-nil", &["ITail"], "`Nil.tail` is `Nil`"),
    ("empty-unchecked", &["IIsEmptyNil", "IIsEmptyCons"], "`isEmpty` of a non-list is false"),
    ("truthy-condition", &["IIfTrue", "IIfFalse"], "any condition but `false` is true"),
    ("continuation-is-no-function", &["ITest"], "a continuation fails the test for `Function`"),
    ("multiply-right-first", &["EMul"], "`*` runs its right operand first"),
    ("cons-right-first", &["ECons"], "`::` runs its right operand first"),
    ("tuple-right-first", &["ETuple"], "a tuple runs its last item first"),
    ("callee-last", &["EApp"], "the arguments run before the function"),
    ("add-checks-early", &["EAdd", "IAdd"], "`+` checks its left operand before the right one runs"),
    ("arguments-reversed", &["IAppFun"], "parameters are bound in reverse"),
    ("surplus-arguments", &["IAppFun"], "surplus arguments are dropped"),
    ("continuation-arity", &["IAppCont"], "a continuation takes several arguments"),
    ("dynamic-scope", &["IAppFun", "EFun"], "the caller's names hide the closure's"),
    ("parameter-under-closure", &["IAppFun"], "the closure's names hide the parameters"),
    ("no-mutual-recursion", &["EDefs"], "a `def` sees only itself and earlier ones"),
    ("lexical-handler", &["IAppFun", "EFun"], "a function runs under the handler where it was made"),
    ("call-drops-handler", &["IAppFun", "EApp"], "a function runs under no handler"),
    ("continuation-keeps-stack", &["IAppCont", "EVcc"], "calling a continuation keeps the current stack"),
    ("one-shot-continuation", &["IAppCont", "EVcc"], "a continuation can be called only once"),
    ("throw-keeps-stack", &["IThrow", "ETry"], "a throw keeps the current stack"),
    ("handler-under-itself", &["IThrow", "ETry"], "a handler runs under its own `try`"),
    ("handler-call-unguarded", &["IThrow"], "a handler function is called under no handler"),
    ("handler-in-throw-scope", &["IThrow", "ETry"], "a handler runs in the scope of the `throw`"),
    ("branch-drops-handler", &["EIf", "IIfTrue", "IIfFalse"], "the `else` branch runs under no handler"),
    ("val-drops-handler", &["EVal", "IVal"], "the body of a `val` runs under no handler"),
    ("greater-swaps", &["ELt", "ILt", "EVal"], "`a > b` is `b < a`"),
    ("at-most-captures", &["EVal", "IVal", "EId"], "`<=` binds the plain names `t` and `u`"),
    ("pattern-captures", &["EVal", "IVal", "EId"], "a pattern binds the plain name `t`"),
    ("and-checks-right", &["EIf", "IIfTrue", "IIfFalse"], "`&&` needs a boolean on its right"),
    ("def-without-return", &["EDefs", "EVcc"], "a `def` does not bind `return`"),
    ("minus-groups-right", &[], "`+` and `-` group to the right"),
    ("and-or-one-level", &[], "`&&` binds no tighter than or"),
    ("continuation-printed", &["EVcc"], "a continuation prints as `<function>`"),
];
